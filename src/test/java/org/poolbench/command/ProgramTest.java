package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.command.script.ProgramError;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.workfile.Workspace;

class ProgramTest {
    @TempDir
    Path folder;

    /** Bars stand for line ends. */
    private static String lines(String program) {
        return program.replace('|', '\n');
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "!s = 0|for !i = 1 to 4|!s = !s + !i|next|show !s; 10",
                "!s = 0|for !i = 10 to 1 step -3|!s = 100 * !s + !i|next|show !s; 10070401",
                "!s = 7|for !i = 2 to 1|!s = 0|next|show !s; 7",
                "!s = 1|while !s < 100|!s = 3 * !s|wend|show !s; 243",
                "for !i = 1 to 9|if !i * !i > 20 then exitloop endif|next|show !i; 5",
                "for %n a b|scalar {%n}_1 = 2|next|show a_1 + b_1; 4",
                "if 1 > 2 then|!x = 1|else|if 2 > 1 then !x = 2 else !x = 3 endif|endif|show !x; 2",
                "scalar s = 1 + _|2 ' + 4|show s|stop|show 0; 3",
                "matrix(2, 2) m|m(1, 1) = 2|m(1, 2) = 1|m(2, 2) = 4|matrix k = @inverse(m)|show k(1, 2); -0.125",
                "vector(2) v|v(1) = 3|v(2) = 4|matrix m = v * @transpose(v)|matrix k = @subextract(m + m, 2, 1, 2, 2)|show k(1, 2) + @rows(k) / @columns(k); 32.5",
                "vector(2) v|vector w = v|v(1) = 5|show w(1); 0",
                "show @cchisq(2 * log(4), 2); 0.75",
                "show @ctdist(1, 1); 0.75",
                "show @cfdist(3, 2, 2); 0.75",
                "show @cnorm(-1) + @cnorm(1); 1"
            })
    void programsCompute(String program, double expected) {
        assertThat(new CommandRunner(folder).output(lines(program)).number("value"))
                .isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"@ssr, ssr", "@r2, r2", "@se, seRegression", "@regobs, observations", "@ncross, crossSections"})
    void aPoolGivesItsResults(String member, String statistic) {
        CommandRunner runner = CommandRunner.on("grunfeld", folder);
        double expected =
                runner.output("pool p GM GE CH", "p.ls(f) inv? value?").number("statistics", statistic);

        assertThat(runner.output("show p." + member).number("value")).isEqualTo(expected);
    }

    @Test
    void aTableGrowsToHoldItsCells() {
        assertThat(new CommandRunner(folder)
                        .table(
                                "table(1, 1) t",
                                "setcell(t, 1, 1, \"n = \" + @str(5))",
                                "setcell(t, 2, 3, 1 / 8, \"r\", 3)",
                                "show t"))
                .containsExactly("n = 5||", "||0.125");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "' a comment||ls inv c valu; 3; 10; value",
                "ls inv c _|  value capitol; 2; 9; capital",
                "for !i = 1 to 2|  genr x = inv + !j|next; 2; 18; !j",
                "genr x = 1|  lss inv c value; 2; 3; no command “lss”",
                "genr x = 1|if 1 then|genr y = 2; 2; 1; never closed",
                "genr x = 1|next; 2; 1; closes nothing",
                "vector(2) v|matrix m = v * v; 2; 14; sizes do not fit",
                "matrix(2, 2) m|matrix k = @inverse(m); 2; 12; singular",
                "genr x = 1|  freeze(t) eq1.output; 2; 3; “freeze” is an EViews command"
            })
    void anErrorGivesItsFileLineColumnAndCause(String program, int line, int column, String cause) throws IOException {
        Files.writeString(folder.resolve("lesson.prg"), lines(program) + "\nsave result");

        assertThat(Run.arguments(folder, "run", "--data", Run.data("grunfeld").toString(), "lesson.prg")
                        .refusal())
                .contains("lesson.prg, line " + line + ", column " + column + ":", cause);
        assertThat(folder.resolve("result.pool")).doesNotExist();
    }

    /** The window goes back to the workspace that it started from, so no command may change that one in place. */
    @Test
    void aFailedProgramLeavesTheWorkspaceItStartedFrom() {
        Workspace start = CommandRunner.everything();
        List<String> before = CommandRunner.contents(start);
        String program = lines(
                "genr inv = 0|set value GM 1940 1, ticker GM 1940 x|slopes(1) = 0|spread(1, 1) = 0|setcell(summary, 1, 1, 0)|third = 0|fixed.cdtest|rename capital k|delete random three|smpl 1940 1941|ls inv c nothing");

        assertThatThrownBy(() -> new CommandRunner(folder, start).runProgram(folder.resolve("lesson.prg"), program))
                .isInstanceOfSatisfying(
                        ProgramError.class, error -> assertThat(error.line()).isEqualTo(11));
        assertThat(CommandRunner.contents(start)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "eq01.facbreak 1945; facbreak",
                "var v.ls 1 2 inv value; var",
                "garch inv value; garch",
                "subroutine mine; subroutine",
                "pagestack p; pagestack",
                "equation e.liml inv c value; liml",
                "freeze(t) eq01.output; freeze"
            })
    void eviewsCommandsThatWeLackAreNamed(String command, String name) {
        assertThat(CommandRunner.on("grunfeld", folder).run("ls inv c value").refusal(command))
                .contains("“" + name + "” is an EViews command", "not support");
    }

    @ParameterizedTest
    @ValueSource(strings = {"while 1|wend", "for !i = 1 to 1e15|next", "while 1|if 0 then|!x = 1|endif|wend"})
    void aRunawayLoopStopsOnInterrupt(String loop) throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        Interpreter interpreter = new Interpreter(
                Workspace.EMPTY,
                Optional.empty(),
                new Environment(folder, Translator.ENGLISH, Progress.UNWATCHED),
                output -> started.countDown());
        FutureTask<Boolean> running =
                new FutureTask<>(() -> interpreter.run(lines("statusline started|" + loop)), true);
        Thread thread = new Thread(running);
        thread.setDaemon(true);
        thread.start();
        assertThat(started.await(1, TimeUnit.MINUTES)).isTrue();

        thread.interrupt();

        assertThatThrownBy(() -> running.get(1, TimeUnit.MINUTES)).hasCauseInstanceOf(CancellationException.class);
    }
}
