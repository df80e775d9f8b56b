package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.poolbench.workfile.Workspace;

class RehearsalTest extends WindowTest {
    @Test
    void everyStepRunsAndNoneOfItIsSeenOrKept() throws Exception {
        CompletableFuture<Workspace> rehearsed = new CompletableFuture<>();
        onScreen(() -> {
            Rehearsal.start(shell.context(), rehearsed::complete);
            return rehearsed;
        });
        assertThat(rehearsed.get(60, TimeUnit.SECONDS).log()).hasSize(5);
        assertThat(onScreen(() -> Window.getWindows().size())).isEqualTo(1);
        assertThat(shell.context().workspace().data()).isEmpty();
        assertThat(shell.context().settings().recentFiles()).isEmpty();
    }
}
