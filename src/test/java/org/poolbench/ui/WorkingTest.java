package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.poolbench.Panels;
import org.poolbench.Run;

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

        robot.push(KeyCode.SHORTCUT, KeyCode.K);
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
    void aTypedImportSaysHowToGetUnsavedWorkBack() {
        openGrunfeld();
        setFirstValue("9000");

        robot.interact(() -> shell.desk()
                .runWritten(
                        interpreter -> interpreter.run("import \"" + Run.data("electricity") + "\""),
                        shell.desk()::fail));
        see("Undo brings back your unsaved work");
        robot.interact(shell.desk().session()::undo);

        assertThat(onScreen(() -> Panels.values(shell.desk().workspace().panel(), "value")[0]))
                .isEqualTo(9000);
    }

    private void setFirstValue(String value) {
        robot.interact(() -> robot.lookup(".tab-pane")
                .queryAs(TabPane.class)
                .getSelectionModel()
                .selectFirst());
        doubleClick("#data-sheet", "3078.5");
        node("#cell-editor");
        robot.write(value).push(KeyCode.ENTER);
        await("the edit", () -> shell.desk().session().hasUnsavedWork() && texts().contains(value));
    }
}
