package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.expr.Sample;
import org.poolbench.model.ModelSpec;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

class AdvancedRefusalsTest {
    private final CommandRunner runner = CommandRunner.on("grunfeld", Run.REFERENCE)
            .run(
                    "genr up = d(inv) > 0",
                    "genr high = inv > 60",
                    "genr rare = up and value > 3000",
                    "genr size = @mean(value)",
                    "genr big = size > 1000");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "tsls inv c value capital @inst c value; under-identified: it has 2 usable instruments for 3",
                "tsls inv c value capital @inst c value 2*value; under-identified",
                "tsls(cx=f) inv c value @inst c size; under-identified",
                "tsls inv c value; no instruments",
                "gmm inv inv(-1) value capital @inst value; under-identified",
                "gmm(smpl=\"1935 1936\") inv inv(-1) @inst @dyn(inv, -2); too few consecutive periods",
                "tsls(ah, smpl=\"1935 1936\") inv inv(-1); no period to take a lag",
                "gmm inv inv(-1) @inst @dyn(inv, 2); nearest lag",
                "htaylor inv c value size @endog value size; under-identified",
                "htaylor inv c value @endog capital; must also be a regressor",
                "logit inv c value; “inv” must be 0 or 1, and it takes the value 317.6",
                "logit high c inv capital; separation: inv",
                "probit high c inv; separation: inv",
                "logit(cx=f) high inv; separation: inv",
                "logit(cx=r) high c inv; separation: inv",
                "logit up c rare value; separation: rare",
                "logit(cx=f) up rare value; separation: rare",
                "probit up c rare value; separation: rare",
                "logit(cx=f) big capital; never changes within any cross-section",
                "probit(cx=r) big c capital; never changes within any cross-section",
                "probit(cx=f) up value; no consistent fixed effects probit",
                "uroot(lag=12) inv; consecutive periods",
                "uroot size; a series is constant"
            })
    void theCauseIsNamedAndNoEquationIsKept(String command, String cause) {
        assertThat(runner.refusal(command)).contains(cause);
        assertThat(runner.workspace().equations()).isEmpty();
    }

    @Test
    void iterationsShowProgressAndCanBeCancelled() {
        ModelSpec spec = ModelSyntax.read(Statement.parse("logit(cx=r) up c dlog(value)"), Sample.ALL);
        List<Double> heard = new ArrayList<>();
        try {
            assertThatThrownBy(() -> Estimators.estimate(runner.workspace().panel(), spec, fraction -> {
                        heard.add(fraction);
                        if (heard.size() == 3) {
                            Thread.currentThread().interrupt();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(heard).hasSize(3).allSatisfy(fraction -> assertThat(fraction).isBetween(0.0, 1.0));
    }
}
