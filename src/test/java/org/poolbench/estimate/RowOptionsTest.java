package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.expr.Sample;
import org.poolbench.message.Note;
import org.poolbench.model.Dimension;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.ModelSyntax;

/** What a user of {@code absorb}, {@code cluster}, {@code w} and their like is told, and what a workfile keeps. */
class RowOptionsTest {
    @TempDir
    Path folder;

    private CommandRunner grunfeld() {
        return CommandRunner.on("grunfeld", folder).run("genr g = @floor(@crossid / 2)");
    }

    @Test
    void rowsAreDroppedAndCountedByCause() {
        Run run = grunfeld()
                .output(
                        "genr a = @recode(year = 1935, NA, year > 1944)",
                        "genr k = @recode(year < 1938, NA, g)",
                        "genr p = @recode(year = 1940, NA, capital * (year < 1954))",
                        "ls(absorb=a, cluster=k, w=p) inv value");

        assertThat(run.number("statistics", "observations")).isEqualTo(150);
        assertThat(run.notes("text").get(0))
                .contains(
                        "50 of 200",
                        "10 with no value of an absorbed",
                        "20 with no value of the cluster",
                        "10 with no weight",
                        "10 with a weight of zero");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ls(w="value-100") inv c capital | is negative in 21 rows, first for UO in 1942
        ls(cluster="g>99") inv c value | only one cluster
        ls(cluster="g year firm") inv c value | one or two series
        ls(cluster=g, cov=dk) inv c value | Leave out cov
        ls(cov=cluster) inv c value | Name the series
        ls(cluster=gg) inv c value | gg
        ls(cx=r, w=value) inv c value | Random effects cannot be combined with weights
        ls(cx=r, ar=common) inv c value | Prais-Winsten
        ls(cx=f, cre) inv c value | Choose random effects
        ls(cx=r, cre) inv c g | no mean to add
        ls(cx=r, per=r, rancalc=ml) inv c value | one dimension only
        ls(reps=100) inv c value | only to the bootstrap
        ls(cov=boot, cluster=year) inv c value | GM lies in more than one cluster
        between(cluster=year) inv c value | GM lies in more than one cluster
        tsls(w) inv c value @inst capital | Name the series that holds the weights
        tsls(cx=r) inv c value capital @inst c g | instrument
        poisson inv-10 c value | is negative in
        poisson(smpl="1935 1935", units=GM) inv*0 c | nothing to explain
        poisson(cx=r) inv c value | fixed effects or none
        """)
    void refusalsGiveTheCause(String command, String words) {
        assertThat(grunfeld().refusal(command)).contains(words);
    }

    @Test
    void aBareWIsStillTheOldLetter() {
        assertThat(grunfeld().output("ls(w) inv value").at("coefficients"))
                .isEqualTo(grunfeld().output("ls(wgt=cxdiag) inv c value").at("coefficients"));
    }

    @Test
    void aRegressorThatTheGroupsAbsorbIsDroppedByName() {
        Run run = grunfeld().output("ls(absorb=\"g*year\") inv value g");
        assertThat(run.notes("text")).anyMatch(note -> note.startsWith("“g” was dropped"));
    }

    @Test
    void theSeriesInOptionsAreKeptRenamedAndWatched() {
        CommandRunner saved = grunfeld()
                .run(
                        "equation eq.ls(absorb=\"g*year\", cluster=g, w=capital) inv value",
                        "rename g region",
                        "rename capital stock",
                        "save work");
        CommandRunner opened = new CommandRunner(folder).run("load work");

        assertThat(ModelSyntax.write(opened.workspace().equation("eq").spec(), Sample.ALL)
                        .options())
                .isEqualTo("absorb=\"region*year\", w=stock, cluster=region");
        assertThat(opened.output("eq.testdrop value").at("tests"))
                .isEqualTo(saved.output("eq.testdrop value").at("tests"));
        assertThat(opened.output("eq.output").noteCodes()).doesNotContain("out-of-date");
        assertThat(opened.output("genr stock = stock + 1", "eq.output").noteCodes())
                .contains("out-of-date");
    }

    @Test
    void mundlaksSlopesAreThoseOfFixedEffects() {
        CommandRunner runner = CommandRunner.on("grunfeld-gaps", folder);
        assertThat(runner.output("ls(cx=r, cre) inv c value capital").number("coefficients", "value", "estimate"))
                .isCloseTo(
                        runner.output("ls(cx=f) inv c value capital").number("coefficients", "value", "estimate"),
                        withinPercentage(1e-8));
    }

    @Test
    void theLikelihoodStopsAtZeroWhenTheUnitsMeansAreEqual() {
        Run run = grunfeld().output("ls(cx=r, rancalc=ml) inv-@mean(inv) c");
        assertThat(run.number("components", "crossSection", "sd")).isZero();
        assertThat(run.number("tests", "likelihoodRatio", "p")).isEqualTo(1);
        assertThat(run.noteCodes()).contains("negative-variance");
    }

    /** σᵤ = 2 and σₑ = √2, and x is correlated with both parts of the error. */
    @Test
    void anInstrumentThatIsFixedInTimeIdentifiesRandomEffects() {
        Random random = new Random(1);
        Panel shape = Panels.shape(4000, 5, (unit, period) -> unit % 3 != period);
        double[] level = Panels.normals(random, 4000);
        double[] effect = Panels.normals(random, 4000);
        double[] shock = Panels.normals(random, shape.index().rows());
        Panel z = Panels.with(shape, "z", row -> level[shape.index().unitOf(row)]);
        Panel x = Panels.with(
                z,
                "x",
                row -> 2 * Panels.values(z, "z")[row] + effect[shape.index().unitOf(row)] + shock[row]);
        Panel panel = Panels.with(
                x,
                "y",
                row -> Panels.values(x, "x")[row]
                        + 2 * effect[shape.index().unitOf(row)]
                        + shock[row]
                        + random.nextGaussian());

        Estimate estimate = Panels.estimate(panel, "tsls(cx=r) y c x @inst c z");

        assertThat(Panels.coefficient(estimate, "x").estimate()).isCloseTo(1, within(0.05));
        assertThat(estimate.components().orElseThrow().of(Dimension.UNIT)).isCloseTo(4, withinPercentage(8));
        assertThat(estimate.components().orElseThrow().idiosyncratic()).isCloseTo(2, withinPercentage(5));
        assertThat(estimate.notes()).extracting(Note::code).contains(Note.Code.COMPONENTS_FROM_POOLED);
    }

    @Test
    void groupsThatTheUnitsContainAreSaidToAddNothing() {
        Run run = grunfeld().output("ls(cx=f, absorb=g) inv value");
        assertThat(run.notes("text")).singleElement().asString().contains("“g” change nothing");
        assertThat(run.number("effects", "crossSection", "GM", "effect"))
                .isCloseTo(
                        grunfeld().output("ls(cx=f) inv value").number("effects", "crossSection", "GM", "effect"),
                        withinPercentage(1e-8));
    }
}
