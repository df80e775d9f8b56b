package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.workfile.Workspace;

class ReplayTest {
    @TempDir
    Path folder;

    private static void assertReplays(Path folder, Workspace workspace) {
        Workspace replayed = new CommandRunner(folder)
                .run(String.join("\n", workspace.log()))
                .workspace();
        assertThat(CommandRunner.contents(replayed)).isEqualTo(CommandRunner.contents(workspace));
    }

    @Test
    void theLogOfEverythingGivesTheSameNumbers() {
        assertReplays(Run.REFERENCE.resolve("data"), CommandRunner.everything());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for !i = 1 to 3\nif !i <> 2 then\ngenr lag{!i} = inv(-!i)\nelse\nls inv c lag1\nendif\nnext",
                "!n = 0\nwhile !n < 2\n!n = !n + 1\ngenr inv = inv / 3\nwend",
                "ls inv c value\ngenr fitted = eq01.@coefs(1) + eq01.@coefs(2) * value\nmakeresids r",
                "ls inv c value\nrename value worth\nrename eq01 first\nls inv c capital\ndelete capital",
                "label inv \"the firm's own\"\nset inv \"GM\" 1940 -1.5",
                "for !i = 1 to 5\ngenr inv = inv + 1\nif !i = 2 then exitloop endif\nnext"
            })
    void loopsAndEditsReplay(String commands) {
        assertReplays(folder, CommandRunner.on("grunfeld", folder).run(commands).workspace());
    }

    @Test
    void aLogThatSpansASaveNeitherNeedsNorWritesTheWorkfile() throws IOException {
        CommandRunner.on("grunfeld", folder).run("genr ratio = inv / value", "save work");
        Workspace resumed = new CommandRunner(folder)
                .run("load work", "ls ratio c capital", "save work")
                .workspace();
        Files.delete(folder.resolve("work.pool"));

        assertReplays(folder, resumed);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSavedLogRunsFromTheCommandLine() throws IOException {
        CommandRunner runner = CommandRunner.on("grunfeld", folder);
        Run shown = runner.output("smpl 1940 @last", "ls(cx=r) inv c value capital", "ranhaus");
        runner.refusal("ls inv c nothing");
        Files.write(folder.resolve("log.prg"), runner.workspace().log());

        assertThat(Run.arguments(folder, "run", "--format", "json", "log.prg").last())
                .isEqualTo(shown.last());
    }
}
