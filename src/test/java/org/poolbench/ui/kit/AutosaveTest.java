package org.poolbench.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.message.Translator;

class AutosaveTest {
    @TempDir
    Path home;

    private final Session session = session();
    private final List<ProgramText> programs = new ArrayList<>();
    private Autosave autosave;

    @BeforeEach
    void importData() {
        autosave = new Autosave(new Settings(home), session, () -> List.copyOf(programs), Background.immediate());
        run(session, "import \"" + Run.data("grunfeld") + "\"");
    }

    @Test
    void onlyUnsavedWorkHasACopy() {
        assertThat(copiesAfterAutosave()).isEmpty();

        run(session, "ls inv c value");
        assertThat(copiesAfterAutosave()).hasSize(1);
        assertThat(autosave.leftover()).as("the copy of a running Poolbench").isEmpty();

        run(session, "save \"" + home.resolve("work") + "\"");
        assertThat(copiesAfterAutosave()).isEmpty();
    }

    @Test
    void theCopyOfACrashedPoolbenchIsRecoveredWhole() throws IOException {
        run(session, "genr rate = inv / capital\nls(cx=f) rate c value\nfixedtest");
        Path copy = copiesAfterAutosave()[0].toPath();
        // This process has that number, but another start.
        Files.move(copy, copy.resolveSibling(ProcessHandle.current().pid() + "-1-grunfeld.pool"));

        Session restarted = session();
        Autosave again = new Autosave(new Settings(home), restarted, List::of, Background.immediate());
        Autosave.Leftover leftover = again.leftover().orElseThrow();
        run(restarted, "load \"" + leftover.workfile().orElseThrow() + "\"");
        again.adopt(leftover);

        assertThat(CommandRunner.contents(restarted.workspace()))
                .isEqualTo(CommandRunner.contents(session.workspace()));
        assertThat(restarted.workspace().name()).isEqualTo("grunfeld");
        assertThat(restarted.hasUnsavedWork()).isTrue();
        assertThat(again.leftover()).isEmpty();
        assertThat(copy).exists();
    }

    @Test
    void unsavedProgramsAreRecoveredEvenWhenTheWorkIsSaved() throws IOException {
        programs.add(new ProgramText(Optional.empty(), "ls inv c value ' 投資", ""));
        programs.add(new ProgramText(Optional.of(home.resolve("mine.prg")), "describe\ncor", "describe"));
        Path copy = copiesAfterAutosave()[0].toPath();
        Files.copy(copy, copy.resolveSibling(ProcessHandle.current().pid() + "-1-programs.json"));
        Files.createFile(
                copy.resolveSibling(".poolbench-" + ProcessHandle.current().pid() + "-1-ab.part"));

        Autosave.Leftover leftover = autosave.leftover().orElseThrow();
        assertThat(leftover.programs()).isEqualTo(programs);
        assertThat(leftover.workfile()).isEmpty();

        autosave.discard(leftover.owner());
        programs.clear();
        assertThat(copiesAfterAutosave()).isEmpty();
    }

    private File[] copiesAfterAutosave() {
        autosave.update(AutosaveTest::fail);
        return new Settings(home).folder("recovery").toFile().listFiles();
    }

    private static Session session() {
        return new Session(Background.immediate(), () -> Translator.ENGLISH, Answers::new);
    }

    private static void run(Session session, String commands) {
        session.run(interpreter -> interpreter.run(commands), result -> {}, AutosaveTest::fail);
    }

    private static void fail(Throwable failure) {
        throw new AssertionError(failure);
    }
}
