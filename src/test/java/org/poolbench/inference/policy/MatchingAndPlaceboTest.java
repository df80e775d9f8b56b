package org.poolbench.inference.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.estimate.policy.PolicyWorld;
import org.poolbench.workfile.Workspace;

class MatchingAndPlaceboTest {
    @TempDir
    Path folder;

    private CommandRunner estimated(PolicyWorld world, int units, int treated) {
        return new CommandRunner(folder, Workspace.EMPTY.with(world.draw(new Random(1), units, 8, treated)))
                .run("did y @treat d");
    }

    @Test
    void matchingRemovesTheBiasOfACovariateThatDrivesTrends() {
        CommandRunner runner = estimated(new PolicyWorld(1, 0, 0, 0, 0.5), 900, 200);
        assertThat(runner.output("output").number("coefficients", "d", "estimate"))
                .isGreaterThan(0.7);
        for (String command : List.of("match w", "match(replace, neighbours=3) w")) {
            Run matched = runner.output(command);
            assertThat(matched.number("balance", "w", "before")).isGreaterThan(0.35);
            assertThat(matched.number("balance", "w", "after")).isCloseTo(0, within(0.05));
            assertThat(matched.number("coefficients", "d", "estimate")).isCloseTo(0, within(0.25));
        }
    }

    @Test
    void theScoresAreThoseOfALogitAndNoControlIsUsedTwice() {
        CommandRunner runner = estimated(PolicyWorld.nothing(1), 80, 25);
        List<JsonObject> matches = runner.output("match w").at("matches").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        Run logit = runner.output("genr g = @crossid <= 25", "smpl 2001 2001", "logit g c w");
        double[] w = Panels.values(runner.workspace().panel(), "w");
        assertThat(matches).hasSizeGreaterThan(15).allSatisfy(match -> {
            double index = logit.number("coefficients", "c", "estimate")
                    + logit.number("coefficients", "w", "estimate")
                            * w[
                                    8
                                            * Integer.parseInt(match.get("treated")
                                                    .getAsString()
                                                    .substring(1))];
            assertThat(match.get("score").getAsDouble()).isCloseTo(1 / (1 + Math.exp(-index)), within(1e-6));
        });
        assertThat(matches)
                .extracting(match -> match.get("control").getAsString())
                .doesNotHaveDuplicates();
    }

    @Test
    void groupsThatDoNotOverlapAreRefused() {
        assertThat(estimated(PolicyWorld.nothing(1), 40, 20).refusal("match @crossid"))
                .contains("do not overlap");
    }

    @Test
    void thePlaceboFollowsItsSeed() {
        CommandRunner runner = estimated(PolicyWorld.nothing(3), 40, 20);
        double first = runner.output("placebo(draws=100)").number("mean");
        assertThat(runner.output("placebo(draws=100)").number("mean")).isEqualTo(first);
        assertThat(runner.output("placebo(draws=100, seed=7)").number("mean")).isNotEqualTo(first);
    }

    @Test
    void withTooFewArrangementsThePlaceboGivesNoVerdict() {
        Run placebo = estimated(new PolicyWorld(1, 50, 0, 0, 0), 10, 1).output("placebo");
        assertThat(placebo.number("share")).isCloseTo(0.1, within(0.03));
        assertThat(placebo.at("rejected").isJsonNull()).isTrue();
    }
}
