package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.workfile.format.WorkfileReader;

class WorkingTest extends WindowTest {
    @Test
    void anEditOutdatesTheEquationAndUndoTakesItBack() {
        openGrunfeld();
        estimateGrunfeld("fixed");
        see("0.110124");
        setFirstValue("9000");
        see("out of date");

        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        see("3078.5");
        assertThat(onScreen(this::texts)).noneMatch(text -> text.contains("out of date"));
        robot.push(KeyCode.SHORTCUT, KeyCode.Y);
        see("9000", "out of date");
    }

    @Test
    void theLogOfClicksReplaysToTheSameNumbers() throws IOException {
        openGrunfeld();
        setFirstValue("9000");
        estimateGrunfeld("random");
        see("Variance components");
        String shown = Files.readString(export("csv", "eq01-output"));

        robot.push(KeyCode.SHORTCUT, KeyCode.L);
        click("#window-save-program");
        Path program = folder.resolve("grunfeld.prg");
        await("the program", () -> Files.exists(program));

        Run replay =
                Run.arguments(folder, "run", program.toString(), "-e", "eq01.output", "-e", "export \"again.csv\"");
        assertThat(replay.err()).isEmpty();
        assertThat(folder.resolve("again.csv")).hasContent(shown);
    }

    @Test
    void enterOnTheQuestionOfUnsavedWorkSavesIt() {
        openGrunfeld();
        setFirstValue("9000");
        robot.push(KeyCode.SHORTCUT, KeyCode.Q);
        node("#window-discard");
        await("the focus on Save", () -> nodes("#window-save").get(0).isFocused());
        robot.push(KeyCode.ENTER);
        await("the workfile", () -> Files.exists(folder.resolve("grunfeld.pool")));
    }

    @Test
    void aTypedImportAsksAboutUnsavedWorkAndSavesIt() {
        openGrunfeld();
        setFirstValue("9000");

        type("import \"" + Run.data("electricity") + "\"");
        see("has changes that are not saved");
        click("#window-save");
        see("3 cross-sections");

        assertThat(
                        Panels.values(
                                WorkfileReader.load(folder.resolve("grunfeld.pool"), "")
                                        .panel(),
                                "value")[0])
                .isEqualTo(9000);
    }

    @Test
    void exportingTheTabOfACommandDoesNotRunItAgain() throws IOException {
        openGrunfeld();
        type("equation gone.ls inv c value\ndelete gone");
        see("Dependent variable");

        assertThat(Files.readString(export("csv", "grunfeld-ls"))).contains("VALUE?");
        assertThat(onScreen(() -> shell.context().workspace().equations())).isEmpty();
    }

    private void type(String commands) {
        robot.interact(
                () -> shell.context().runWritten(interpreter -> interpreter.run(commands), shell.context()::fail));
    }

    private void setFirstValue(String value) {
        selectTab("Data");
        doubleClick("#data-sheet", "3078.5");
        node("#cell-editor");
        robot.write(value).push(KeyCode.ENTER);
        await("the edit", () -> shell.context().session().hasUnsavedWork() && texts().contains(value));
    }
}
