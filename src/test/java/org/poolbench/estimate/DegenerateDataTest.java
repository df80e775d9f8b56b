package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.result.Estimate;

/** Odd data gets a right answer or a clear refusal. */
class DegenerateDataTest {
    private static Run grunfeld(String... commands) {
        return Run.on("grunfeld", commands);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "smpl @all if firm = \"GM\"; ls(cx=r) inv value; at least two cross-sections",
                "smpl @all if firm = \"GM\"; ls(cov=cxcluster) inv c value; at least two cross-sections",
                "smpl 1940 1940; ls(cx=f) inv value; each cross-section has only one",
                "smpl 1940 1940; ls(cx=r) inv value; only one observation",
                "smpl 1940 1940; ls inv c inv(-9); no period to take a lag",
                "smpl 1940 1941 if firm = \"GM\"; ls inv c value capital; too few observations: 2, for 3",
                "genr k = 7; ls k c value; same value in every row",
                "genr k = @mean(inv); ls(cx=f) k value; never changes within a cross-section",
                "genr k = 2 * value; ls(cx=r) k value; not positive",
                "genr k = 2 * value; ls(wgt=cxdiag) k c value; fits perfectly",
                "genr k = 0; ls inv k; zero in every row",
                "genr k = value * 1e200; ls inv c k; too large",
                "smpl @all; ls inv c inv; both the dependent variable and a regressor",
                "smpl @all; ls inv c firm; holds text",
                "smpl @all; ls inv c value ar(2); the only term for the errors or for distributed lags is ar(1)",
                "smpl @all; ls(cx=r, per=r, rancalc=nerlove) inv value; one dimension only",
                "smpl @all; ls(cx=f, per=r) inv value @cxreg capital; specific coefficients",
                "smpl @all; ls(cx=r, per=f) inv value @perreg capital; specific coefficients",
                "smpl @all; ls(cx=z) inv value; one of: n, f, r",
                "smpl @all; ls(wtg=cxdiag) inv value; Did you mean “wgt”",
            })
    void isRefusedWithItsCause(String setUp, String command, String cause) {
        assertThat(grunfeld(setUp, command).refusal()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "genr k = 2 * value + 1; ls(cx=f) k value; perfect-fit",
                "genr k = @mean(value); ls(cx=f) inv k; time-invariant",
                "genr k = 1; ls(cx=f, per=f) inv value @expand(year, @dropfirst); collinear",
                "smpl @all if (value > 1000 and firm = \"GM\" or firm = \"US\") = (year < 1945); ls(cx=f, per=f) inv value; disconnected",
                "smpl @all if firm = \"GM\" or firm = \"US\"; ls(cx=f, cov=cxcluster) inv value; few-clusters",
                "smpl 1940 1941; ls(cx=f, per=f, cov=percluster) inv value; negative-variance",
                "smpl @all if firm <> \"GM\" or year = 1940; ls(cx=f, wgt=cxdiag) inv value; no-residual-variance",
                "smpl @all if firm <> \"GM\" or year = 1940; ls(cx=f) inv value @cxreg capital; collinear",
            })
    void isEstimatedWithANoteAndNoNan(String setUp, String command, String code) {
        assertThat(grunfeld(setUp, command).noteCodes()).contains(code);
        for (String convention : List.of("eviews", "stata")) {
            Run text = Run.arguments(
                    Run.REFERENCE,
                    "run",
                    "--data",
                    "data/grunfeld.csv",
                    "-e",
                    setUp,
                    "-e",
                    command.replaceFirst("\\)", ", conv=" + convention + ")"),
                    "-e",
                    "effects");
            assertThat(text.out()).as(text.err()).contains("Effects of eq01").doesNotContain("NaN", "Infinity", "∞");
        }
    }

    @Test
    void fixedEffectsOfOneUnitAreOrdinaryLeastSquares() {
        String oneFirm = "smpl @all if firm = \"GM\"";
        assertThat(grunfeld(oneFirm, "ls(cx=f) inv value").number("coefficients", "c", "stdError"))
                .isCloseTo(
                        grunfeld(oneFirm, "ls inv c value").number("coefficients", "c", "stdError"),
                        withinPercentage(1e-9));
    }

    @Test
    void aUnitWithOneRowDoesNotMoveTheWithinSlope() {
        assertThat(grunfeld("smpl @all if firm <> \"GM\" or year = 1940", "ls(cx=f) inv value")
                        .number("coefficients", "value", "stdError"))
                .isCloseTo(
                        grunfeld("smpl @all if firm <> \"GM\"", "ls(cx=f) inv value")
                                .number("coefficients", "value", "stdError"),
                        withinPercentage(1e-9));
    }

    @Test
    void disconnectedPartsEachLoseOneDegreeOfFreedom() {
        String parts = "smpl @all if (firm = \"GM\" or firm = \"US\") = (year < 1945)";
        Run absorbed = grunfeld(parts, "ls(cx=f, per=f) inv value");
        Run dummies = grunfeld(parts, "ls inv @expand(firm) @expand(year) value");
        assertThat(absorbed.number("statistics", "residualDf")).isEqualTo(100 - 1 - (10 + 20 - 2));
        assertThat(absorbed.number("coefficients", "value", "stdError"))
                .isCloseTo(dummies.number("coefficients", "value", "stdError"), withinPercentage(1e-8));
    }

    @Test
    void periodSurUnderFixedEffectsEqualsGlsOnDifferences() {
        Run run = Run.on("fatalities", "smpl 1982 1983", "ls(cx=f, wgt=persur) fatal beertax");
        assertThat(run.number("coefficients", "beertax", "estimate"))
                .isCloseTo(
                        Run.on("fatalities", "smpl 1983 1983", "ls d(fatal) d(beertax)")
                                .number("coefficients", "d(beertax)", "estimate"),
                        withinPercentage(1e-8));
    }

    @Test
    void aDroppedRegressorNamesWhatExplainsIt() {
        assertThat(grunfeld("genr twice = 2 * capital", "ls inv c value capital twice")
                        .notes("text"))
                .contains("“twice” was dropped: it is an exact linear combination of capital.");
    }

    @Test
    void droppedRowsAreCountedByCause() {
        assertThat(grunfeld("ls log(inv-5) c value(-1)").notes("text"))
                .contains(
                        "25 of 200 rows were left out: 9 with no period to take a lag or lead from, 16 with the log of zero or a negative number.");
    }

    @Test
    void manyUnitsNeedNoDummies() {
        Random random = new Random(1);
        Estimate effects =
                Panels.estimate(Panels.unbalanced(random, 50_000, 5), "ls(cx=f, per=f, cov=cxcluster) y x z");
        assertThat(Panels.coefficient(effects, "x").estimate()).isCloseTo(1, within(0.02));
        Estimate slopes =
                Panels.estimate(Panels.unbalanced(random, 2000, 10), "ls(cx=f, per=f, cov=stackedwhite) y z @cxreg x");
        assertThat(slopes.coefficients().rows()).hasSize(2002);
        assertThat(Arrays.stream(slopes.coefficients().estimates())
                        .skip(2)
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(0.05));
    }
}
