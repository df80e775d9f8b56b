package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.CommandRunner;
import org.poolbench.Mutations;
import org.poolbench.Run;
import org.poolbench.command.script.ProgramError;
import org.poolbench.document.Report;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.render.JsonRenderer;
import org.poolbench.render.TextRenderer;
import org.poolbench.workfile.Workspace;

/** Mistyped commands give a result or a message for the user. None of the originals touches a file or loops without bound. */
class MutatedCommandsTest {
    private static final String ALPHABET = " ()\",=.?@!%{}-+*/^_'019ecx<\n投";

    private static final List<String> COMMANDS = List.of(
            "genr z? = @recode(inv > 50, log(value(-1)), na)",
            "smpl 1937 @last if value > 100 and firm <> \"GM\"",
            "set inv \"GM\" 1936 12.5, value GE 1937 NA",
            "rename value worth",
            "label inv \"Investment\"",
            "delete capital e p v",
            "sheet(layout=wide) inv d(value)",
            "describe(c) inv dlog(value)",
            "cor inv value",
            "line(m, page=1, find=\"G\") inv value",
            "boxplot(t) inv",
            "hist inv/value",
            "scat value inv",
            "missing inv(-1)",
            "equation f.ls(cx=f, per=f, cov=dk, lag=1) inv c value @cxreg capital",
            "p.ls(f,w) inv? value? @ capital?",
            "ls inv c value ar(1) @expand(up, @dropfirst)",
            "tsls(cx=r) inv c value @inst c capital",
            "gmm(steps=2, system, collapse) inv c inv(-1) @inst @dyn(inv, -2, -3)",
            "htaylor inv c value capital @endog value",
            "logit(cx=f) up value",
            "probit up c d(value)",
            "uroot(lag=0, exog=trend, dif=1) inv",
            "e.wald c(2) + c(3) = 1, value = 0",
            "testadd inv(-1)",
            "hausman e p",
            "compare(t, dec=2) e p",
            "makeresids r?",
            "pool q GM _GE",
            "workfile w q 2001Q1 2002Q4");

    private static final List<String> PROGRAMS = List.of(
            "for !i = 1 to 3 step 2\n genr x{!i} = inv(-!i)\nnext",
            "for %a %b inv value\n show {%a}\n statusline %b done\nnext",
            "if e.@r2 > 0.5 then\n scalar s = 1 - @cchisq(v(1), 2)\nelse\n stop\nendif",
            "if @rows(v) = 3 then !x = 1 else !x = 2 endif",
            "matrix k = @transpose(v) * _\n @inverse(m) * v ' the form\nshow k",
            "matrix(2, 2) k\nk(1, 2) = -e.@coefs(2)\nshow k + @subextract(m, 2, 2, 3, 3)",
            "vector(3) w = 1\nw = w - p.@effects\nshow w * 2",
            "table(2, 2) u\nsetcell(u, 3, 1, @cfdist(1, 2, 3), \"r\", 2)\nsetline(u, 2)\nsetcolwidth(u, 1, 9)\nshow u",
            "%t = \"n\" + @str(@ctdist(1, 5))\nstatusline %t\ngenr y = inv * v(2) + e.@se");

    private static final Workspace START = CommandRunner.on("grunfeld", Run.REFERENCE)
            .run(
                    "smpl 1935 1944",
                    "genr up = d(inv) > 0",
                    "pool p GM GE CH",
                    "p.ls(f) inv? value? capital?",
                    "equation e.ls inv c value capital",
                    "vector v = e.@coefs",
                    "matrix m = e.@cov")
            .workspace();

    @TempDir
    Path folder;

    /** Output is rendered too, since reports work out their cells only when read. */
    private void attempt(String text) {
        Interpreter interpreter = new Interpreter(
                START, Optional.empty(), new Environment(folder, Translator.ENGLISH, Progress.UNWATCHED), output -> {
                    Report report = output.report();
                    try {
                        TextRenderer.write(report, Translator.ENGLISH, new StringWriter());
                        JsonRenderer.write(report, Translator.ENGLISH, new StringWriter());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
        try {
            interpreter.runProgram(folder.resolve("typed.prg"), text);
        } catch (ProgramError located) {
            assertThat(located.line()).as(text).isBetween(1, (int) text.lines().count());
            throw located;
        } catch (RuntimeException e) {
            throw new AssertionError(e + " from: " + text, e);
        }
    }

    private void assertOnlyClearErrors(List<String> originals, int attempts) {
        originals.forEach(this::attempt);
        Random random = new Random(3);

        assertThat(Mutations.successes(attempts, i -> () -> attempt(Mutations.of(originals, ALPHABET, random))))
                .isBetween(attempts / 50, attempts / 2);
    }

    @Test
    void commands() {
        assertOnlyClearErrors(COMMANDS, 2000);
    }

    @Test
    void programs() {
        assertOnlyClearErrors(PROGRAMS, 2000);
    }
}
