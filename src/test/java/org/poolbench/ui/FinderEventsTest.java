package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

class FinderEventsTest extends WindowTest {
    @Test
    void aFileFromTheFinderArrivesWithoutTheWordsOfTheCommandLine() throws Exception {
        CompletableFuture<List<Path>> opened = new CompletableFuture<>();
        onScreen(() -> {
            Application glass = Application.GetApplication();
            Application.EventHandler before = glass.getEventHandler();
            FinderEvents.listen(opened::complete);
            glass.getEventHandler().handleOpenFilesAction(glass, 0, new String[] {
                "org.poolbench.Main", Run.data("grunfeld").toString()
            });
            glass.setEventHandler(before);
            return glass;
        });
        assertThat(opened.get(30, TimeUnit.SECONDS)).containsExactly(Run.data("grunfeld"));
    }
}
