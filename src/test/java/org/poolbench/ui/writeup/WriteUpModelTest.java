package org.poolbench.ui.writeup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.CommandRunner;
import org.poolbench.chapter.ChapterOutline;
import org.poolbench.chapter.ChapterSection;
import org.poolbench.expr.Term;
import org.poolbench.message.Language;

class WriteUpModelTest {
    @TempDir
    Path folder;

    private WriteUpModel model() {
        return new WriteUpModel(
                CommandRunner.on("grunfeld", folder)
                        .run("ls inv c value", "ls value c capital", "ls(cx=f) log(inv) c value capital")
                        .workspace(),
                Language.ENGLISH);
    }

    private static String command(WriteUpModel model) {
        return model.command(Optional.empty()).orElseThrow().text();
    }

    @Test
    void itStartsWithTheEquationsOfTheLatestOutcome() {
        assertThat(command(model())).isEqualTo("writeup eq01 eq03");
    }

    @Test
    void everyChoiceIsInTheCommand() {
        WriteUpModel model = model();
        model.choose(ChapterOutline.BASELINE);
        Stream.of(ChapterSection.SUBGROUPS, ChapterSection.MECHANISM, ChapterSection.RESULTS)
                .forEach(section -> model.tick(section, false));
        model.tick(ChapterSection.CHECKS, true);
        model.move(ChapterSection.MODEL, -1);
        model.focusOn(Term.parse("capital"));

        assertThat(command(model))
                .isEqualTo(
                        "writeup(outline=baseline, parts=\"model data baseline robustness checks references\", focus=capital) eq01 eq03");
        model.makeMain(model.all().get(0));
        assertThat(command(model)).contains("main=eq01").doesNotContain("focus");
    }
}
