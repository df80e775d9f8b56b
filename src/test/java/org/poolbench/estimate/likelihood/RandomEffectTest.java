package org.poolbench.estimate.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;

class RandomEffectTest {
    /** A unit's log likelihood by the midpoint rule on a fixed, fine grid. */
    private static double integrated(Link link, double[] index, double[] y, double sigma, double step) {
        double sum = 0;
        for (double z = -9 + step / 2; z < 9; z += step) {
            double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            for (int t = 0; t < y.length; t++) {
                density *= link.probability((2 * y[t] - 1) * (index[t] + sigma * z));
            }
            sum += step * density;
        }
        return Math.log(sum);
    }

    @ParameterizedTest
    @CsvSource({
        "LOGIT, 0.5",
        "LOGIT, 3",
        "LOGIT, 12",
        "LOGIT, 30",
        "PROBIT, 0.5",
        "PROBIT, 2",
        "PROBIT, 7",
        "PROBIT, -15"
    })
    void quadratureHoldsHoweverLargeTheEffects(Link link, double sigma) {
        double[] index = {-2, -1.5, -3, -2.5, -1, -2, -4};
        double[][] x =
                Arrays.stream(index).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
        for (double[] y : new double[][] {{0, 0, 0, 0, 0, 0, 0}, {1, 1, 1, 1, 1, 1, 1}, {0, 1, 0, 0, 1, 1, 0}}) {
            assertThat(new RandomEffect(link)
                            .of(new Likelihood.Rows(x, y, Vectors.filled(y.length, 1)), new double[] {1, sigma})
                            .value())
                    .isCloseTo(integrated(link, index, y, sigma, 0.002), within(1e-8));
        }
    }

    /** Few workers ever join or leave a union, so the effects are huge and the likelihood is hard to integrate. */
    @Test
    void unionMembershipConvergesToTheMaximum() {
        CommandRunner runner = CommandRunner.on("wages", Run.REFERENCE);
        Run run = runner.output("logit(cx=r) union exper wks");
        Panel panel = runner.workspace().panel();
        double[] found = {
            run.number("coefficients", "c", "estimate"),
            run.number("coefficients", "exper", "estimate"),
            run.number("coefficients", "wks", "estimate"),
            run.number("components", "crossSection", "sd")
        };
        double highest = unionLikelihood(panel, found);

        assertThat(run.number("statistics", "logLikelihood")).isCloseTo(highest, within(1e-6));
        for (int j = 0; j < found.length; j++) {
            for (double factor : new double[] {0.99, 1.01}) {
                double[] nearby = found.clone();
                nearby[j] *= factor;
                assertThat(unionLikelihood(panel, nearby)).isLessThan(highest);
            }
        }
    }

    private static double unionLikelihood(Panel panel, double[] parameters) {
        int years = panel.index().timeline().size();
        double[] experience = Panels.values(panel, "exper");
        double[] weeks = Panels.values(panel, "wks");
        double[] union = Panels.values(panel, "union");
        return IntStream.range(0, panel.index().units().size())
                .mapToDouble(unit -> integrated(
                        Link.LOGIT,
                        IntStream.range(unit * years, (unit + 1) * years)
                                .mapToDouble(row ->
                                        parameters[0] + parameters[1] * experience[row] + parameters[2] * weeks[row])
                                .toArray(),
                        Arrays.copyOfRange(union, unit * years, (unit + 1) * years),
                        parameters[3],
                        0.04))
                .sum();
    }
}
