package org.poolbench.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Run;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.format.WorkfileReader;

class SessionTest {
    @TempDir
    Path folder;

    private final Answers user = new Answers();
    private final Deque<Runnable> threads = new ArrayDeque<>();
    private final List<Throwable> failures = new ArrayList<>();
    private final Session session =
            new Session(new Background(threads::add, Runnable::run), () -> Translator.ENGLISH, () -> user);

    @BeforeEach
    void importData() throws IOException {
        Files.copy(Run.data("grunfeld"), folder.resolve("mine.csv"));
        run("import \"mine.csv\"");
    }

    @CanIgnoreReturnValue
    private Runnable submit(String program) {
        return session.run(
                interpreter -> interpreter.runProgram(folder.resolve("test.prg"), program),
                result -> {},
                failures::add);
    }

    private void finish() {
        while (!threads.isEmpty()) {
            threads.remove().run();
        }
    }

    private void run(String program) {
        submit(program);
        finish();
    }

    private Panel savedData() {
        return WorkfileReader.load(folder.resolve("work.pool"), "").panel();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"load work", "import \"mine.csv\"", "workfile w a 2000 2001", "for %c load\n{%c} work\nnext"})
    void openingOtherDataAsksAboutUnsavedWorkAndCancelKeepsIt(String command) {
        run("save work\ngenr extra = 1");
        user.cancels = true;

        run(command);

        assertThat(user.asked).containsExactly("unsaved work");
        assertThat(session.workspace().panel().has("extra")).isTrue();
        assertThat(failures).isEmpty();
    }

    @Test
    void savingOverTheFileThatIsBeingLoadedLoadsWhatWasSaved() {
        run("save work\ngenr extra = 1");
        user.saveTo = session.workfile();

        run("load work");

        assertThat(savedData().has("extra")).isTrue();
        assertThat(session.workspace().panel().has("extra")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load absent",
                "import(merge) \"mine.csv\"",
                "save other\nimport \"mine.csv\"\ngenr own = 1\nload other"
            })
    void nothingIsAskedWhenNoEarlierWorkWouldBeLost(String program) {
        run("genr extra = 1");
        run(program);

        assertThat(user.asked).isEmpty();
    }

    @Test
    void aProgramThatSavesAndThenFailsLeavesTheWorkUnsaved() {
        run("save work");
        run("delete value\nsave work\nnonsense");

        assertThat(failures).hasSize(1);
        assertThat(savedData().has("value")).isFalse();
        assertThat(session.workspace().panel().has("value")).isTrue();
        assertThat(session.hasUnsavedWork()).isTrue();
    }

    @Test
    void undoKnowsThatItsFileWasSavedOver() {
        run("genr extra = 1\nsave work");
        run("import \"mine.csv\"\nsave work");

        session.undo();

        assertThat(session.workspace().panel().has("extra")).isTrue();
        assertThat(session.hasUnsavedWork()).isTrue();
    }

    @Test
    void cancelLeavesAWaitingSaveInLine() {
        run("genr extra = 1");
        submit("genr slow = 1");
        submit("save work");

        session.cancel();
        finish();

        assertThat(savedData().columnNames()).contains("extra").doesNotContain("slow");
        assertThat(session.hasUnsavedWork()).isFalse();
    }

    @Test
    void neitherAClosedDialogNorUndoCancelsASave() {
        run("genr extra = 1");
        submit("save work");
        Runnable closeDialog = submit("genr unwanted = 1");

        closeDialog.run();
        session.undo();
        finish();

        assertThat(savedData().has("extra")).isTrue();
        assertThat(session.workspace().panel().columnNames()).doesNotContain("extra", "unwanted");
    }

    @Test
    void anExportOverTheDataFileAsksFirst() {
        user.cancels = true;

        run("describe\nexport \"mine.csv\"");

        assertThat(user.asked).containsExactly("replace mine.csv");
        assertThat(folder.resolve("mine.csv")).hasSameBinaryContentAs(Run.data("grunfeld"));
        assertThat(folder.toFile().list()).containsExactly("mine.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"load work", "report \"x.txt\"", "ls inv c value", "genr x = 1"})
    void aViewRefusesACommandThatChangesSomething(String command) {
        assertThatThrownBy(() -> session.view(Statement.parse(command)).apply(Progress.UNWATCHED))
                .hasMessageContaining("Not a view");
    }
}
