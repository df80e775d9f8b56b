package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

class ProgramEditorTest extends WindowTest {
    private static final String EDITOR = "#program-text";

    @Test
    void aProgramThatFailsOrIsStoppedLeavesTheWorkAsItWas() {
        openGrunfeld();
        List<String> before = log();
        click("#window-file", "#window-new-program-item");
        assertThat(offers("#program-stop")).isFalse();

        fill(EDITOR, "genr rate = inv / capital\n  ls rate c valeu\ndescribe");
        click("#program-run");
        see("untitled.prg, line 2, column 13", "“valeu”", "Line 2, column 13");
        TextArea editor = (TextArea) node(EDITOR);
        assertThat(onScreen(editor::getSelectedText)).isEqualTo("valeu");
        assertThat(log()).isEqualTo(before);

        fill(EDITOR, "genr rate = inv / capital\nsave \"" + folder.resolve("begun") + "\"\nwhile 1\nwend");
        click("#program-run");
        await("the loop", () -> Files.exists(folder.resolve("begun.pool")));
        assertThat(offers("#program-run")).isFalse();
        click("#program-stop");
        see("Stopped. The open work is as it was");
        assertThat(log()).isEqualTo(before);
        assertThat(onScreen(this::texts)).doesNotContain("rate");

        String program = "genr rate = inv / capital\nequation fe.ls(cx=f) rate c value";
        fill(EDITOR, program);
        click("#program-run");
        seeCoefficients(Run.on("grunfeld", program));
        assertThat(tabs()).containsExactly("Data", "untitled.prg*", "fe");
        selectTab("untitled.prg*");
        node(EDITOR);
        assertThat(offers("#program-problem")).isFalse();
    }

    @Test
    void unsavedTextIsAskedAboutAndSavedTextOpensAgain() {
        click("#window-file", "#window-new-program-item");
        fill(EDITOR, "show 6 * 7 ' 投資");
        click("#window-file", "#window-quit-item");
        see("A program has changes that are not saved");
        click("#window-cancel");
        closeTab("untitled.prg*");
        see("A program has changes that are not saved");
        click("#window-cancel");

        Path file = folder.resolve("mine.prg");
        fileToSave = Optional.of(file);
        click("#program-save");
        see("Saved to " + file);
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo("show 6 * 7 ' 投資");
        assertThat(tabs()).endsWith("mine.prg");

        fileToSave = Optional.empty();
        fill(EDITOR, "show 6 * 8");
        click("#program-save");
        assertThat(file).hasContent("show 6 * 8");

        fill(EDITOR, "show 6 * 9");
        closeTab("mine.prg*");
        click("#window-discard");
        seeNo("mine.prg*");
        fileToOpen = file;
        click("#window-open");
        assertThat(textOf(EDITOR)).isEqualTo("show 6 * 8");
        closeTab("mine.prg");
        assertThat(tabs()).containsExactly("Data");
    }
}
