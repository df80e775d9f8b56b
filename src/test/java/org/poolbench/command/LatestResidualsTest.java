package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.command.equation.EstimateCommand;
import org.poolbench.workfile.Workspace;

class LatestResidualsTest {
    @TempDir
    Path folder;

    private CommandRunner estimated() {
        return CommandRunner.on("grunfeld", folder).run("first.ls(cx=f) inv c value");
    }

    @Test
    void anEquationKeepsTheValuesThatItRead() {
        CommandRunner runner = estimated().run("makeresids e");
        JsonElement expected = runner.output("named.ls e^2 c e(-1)^2").at("statistics");
        assertThat(runner.output("first.ls(cx=f) inv c value", "aux.ls resid^2 c resid(-1)^2")
                        .at("statistics"))
                .isEqualTo(expected);
        assertThat(runner.output("aux.ls resid^2 c resid(-1)^2").at("statistics"))
                .isEqualTo(expected);
        Run loaded = runner.output("ls inv c capital", "delete first", "save work", "load work", "aux.output");
        assertThat(loaded.noteCodes()).doesNotContain("out-of-date");
        assertThat(runner.workspace().panel().has("resid")).isFalse();
        Workspace workspace = runner.workspace();
        assertThat(runner.output(EstimateCommand.estimating(
                                        "aux", workspace.equation("aux").spec(), workspace)
                                .text())
                        .at("statistics"))
                .isEqualTo(expected);
    }

    @Test
    void aProgramThatEstimatesAgainReadsTheNewResiduals() {
        CommandRunner runner = estimated().run("aux.ls resid^2 c value");
        double ssr = runner.output("first.ls inv c capital").number("statistics", "ssr");
        assertThat(runner.output("aux.ls resid^2 c value").number("statistics", "meanDependent"))
                .isCloseTo(ssr / 200, withinPercentage(1e-9));
    }

    @Test
    void aSeriesOfThatNameComesFirst() {
        CommandRunner runner = estimated().run("makeresids");
        JsonElement made = runner.output("describe resid").at("series");
        assertThat(runner.output("ls inv c capital", "describe resid").at("series"))
                .isEqualTo(made);
        assertThat(runner.output("delete resid", "describe resid").at("series")).isNotEqualTo(made);
    }

    @Test
    void itFollowsItsRowsWhenOthersAreDropped() {
        CommandRunner runner = estimated().run("makeresids e", "drop if year < 1940", "smpl if resid = e");
        assertThat(runner.output("describe inv").number("series", "inv", "observations"))
                .isEqualTo(150);
    }

    @Test
    void withoutAnEquationItSaysWhatItIs() {
        assertThat(CommandRunner.on("grunfeld", folder).refusal("genr z = resid"))
                .contains("Estimate an equation first");
    }
}
