package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Mutations;
import org.poolbench.Run;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** The result of every method is an equation like any other. */
class AdvancedEquationsTest {
    private static final Workspace EVERYTHING = CommandRunner.everything();

    @ParameterizedTest
    @CsvSource({
        "twostage, value",
        "hsiao, d(value)",
        "bond, value",
        "blundell, 投資(-1)",
        "taylor, size",
        "pooled, dlog(value)",
        "conditional, dlog(value)",
        "mixed, dlog(value)"
    })
    void itIsWaldTestedAndCompared(String name, String term) {
        CommandRunner runner = new CommandRunner(Run.REFERENCE, EVERYTHING);
        Run estimate = runner.output(name + ".output");
        int position = List.copyOf(estimate.at("coefficients").getAsJsonObject().keySet())
                        .indexOf(term)
                + 1;
        double z = (estimate.number("coefficients", term, "estimate") - 0.5)
                / estimate.number("coefficients", term, "stdError");

        assertThat(runner.output(name + ".wald c(" + position + ") = 0.5").number("tests", "chi2", "statistic"))
                .isCloseTo(z * z, withinPercentage(1e-8));
        assertThat(runner.output("compare fixed " + name).at("equations", name, "coefficients"))
                .isEqualTo(estimate.at("coefficients"));
    }

    @Test
    void everyViewOfEveryMethodShowsOrExplainsItself() {
        List<String> views = Stream.concat(
                        Stream.of("resids(g)", "makeresids r", "ranhaus(aux)", "testadd growth", "testdrop value"),
                        Commands.ALL.stream()
                                .filter(command -> command.kind().addressesEquation())
                                .map(Command::verb))
                .toList();
        for (Equation equation : EVERYTHING.equations()) {
            int shown = Mutations.successes(
                    views.size(),
                    view -> () ->
                            new CommandRunner(Run.REFERENCE, EVERYTHING).run(equation.name() + "." + views.get(view)));

            assertThat(shown).as(equation.name()).isPositive();
        }
    }
}
