package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.command.data.SetCommand;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

class EditCommandsTest {
    private final CommandRunner runner =
            CommandRunner.on("grunfeld", Run.REFERENCE).run("equation fit.ls(cx=f) inv c log(value)");

    private boolean isOutOfDate() {
        return runner.workspace().equation("fit").isOutOfDate(runner.workspace().panel());
    }

    @Test
    void setChangesOnlyTheCellsNamed() {
        List<String> expected =
                new ArrayList<>(runner.output("sheet inv capital").rows());
        expected.set(0, "GM|1935|-2.5|NA");
        expected.set(21, "US|1936|355.3|0.125");

        assertThat(runner.output(
                                "set inv GM 1935 -2.5, capital \"GM\" 1935 NA, capital US 1936 \"12.5%\"",
                                "sheet inv capital")
                        .rows())
                .isEqualTo(expected);
    }

    @Test
    void textFromTheSheetIsSetAsTyped() {
        String typed = "say \"hi\", it's {!x}";
        runner.run("genr note = firm");
        Statement edit =
                SetCommand.setting(runner.workspace().panel().index(), List.of(new SetCommand.Edit("note", 0, typed)));
        Interpreter interpreter = new Interpreter(
                runner.workspace(),
                Optional.empty(),
                new Environment(Run.REFERENCE, Translator.ENGLISH, Progress.UNWATCHED),
                output -> {});
        interpreter.run(edit);

        assertThat(new CommandRunner(Run.REFERENCE, interpreter.workspace())
                        .output("sheet note")
                        .rows())
                .startsWith("GM|1935|" + typed);
    }

    @Test
    void anEquationIsOutOfDateFromAChangeToItsDataUntilItIsEstimatedAgain() {
        runner.run("set capital GM 1935 1", "label value \"Market value\"", "smpl 1940 1950");
        assertThat(isOutOfDate()).isFalse();
        assertThat(runner.workspace().panel().get("value").label()).isEqualTo("Market value");

        runner.run("set value GM 1941 1");
        assertThat(runner.output("fit.output").noteCodes()).contains("out-of-date");

        runner.run("equation fit.ls(cx=f) inv c log(value)");
        assertThat(isOutOfDate()).isFalse();
    }

    @Test
    void aNewNameReachesEquationsTestsResultsAndTheSample() {
        double slope = runner.output("fit.output").number("coefficients", "log(value)", "estimate");
        runner.run("testadd value", "describe value", "smpl @all if value > 100", "rename value worth");

        assertThat(runner.output("fit.output").number("coefficients", "log(worth)", "estimate"))
                .isEqualTo(slope);
        assertThat(isOutOfDate()).isFalse();
        assertThat(runner.workspace().equation("fit").tests()).containsExactly("testadd worth");
        assertThat(runner.workspace().results()).containsExactly("describe worth");
        assertThat(runner.workspace().sample().text()).isEqualTo("@all if worth > 100");
    }

    @Test
    void anEquationCanBeRenamed() {
        runner.run("compare fit", "rename fit within");

        assertThat(runner.workspace().equations()).extracting(Equation::name).containsExactly("within");
        assertThat(runner.workspace().results()).containsExactly("compare within");
    }

    @Test
    void deleteTakesEveryKindOfObject() {
        Workspace rest = runner.run("pool p", "scalar s = 1", "hist inv", "delete capital fit p s \"hist inv\"")
                .workspace();

        assertThat(rest.panel().columnNames()).containsExactly("firm", "year", "inv", "value");
        assertThat(rest.equations()).isEmpty();
        assertThat(rest.pools()).isEmpty();
        assertThat(rest.variables()).isEmpty();
        assertThat(rest.results()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "set inv GM 1935 1, inv GM 1936 many; “many” is not a clear number",
                "set inv GM 1935 \"1,234\"; not a clear number",
                "set inv GM 1900 1; no row for GM in 1900",
                "set inv Ford 1935 1; Ford",
                "set inv GM 1935; Write set",
                "rename inv VALUE; is taken",
                "rename inv year; is taken",
                "rename inv 2x; 2x",
                "label inv; Write label",
                "delete inv valu; value",
                "delete capital; The sample depends on “capital”"
            })
    void aRefusedEditChangesNothing(String command, String cause) {
        List<String> before =
                CommandRunner.contents(runner.run("smpl @all if capital > 5").workspace());

        assertThat(runner.refusal(command)).contains(cause);
        assertThat(CommandRunner.contents(runner.workspace())).isEqualTo(before);
    }
}
