package org.poolbench.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Run;

class VerdictTest {
    private static final String FIXED = "ls(cx=f) inv value capital";

    @Test
    void aVerdictFollowsTheLevelAndSaysWhatToDo() {
        String wald = " c(2) + c(3) = 0.45";
        assertThat(Run.on("grunfeld", FIXED, "wald" + wald).at("verdict").getAsString())
                .contains("not rejected at the 5% level", "p = 0.080", "may be imposed");
        assertThat(Run.on("grunfeld", FIXED, "wald(level=0.1)" + wald)
                        .at("verdict")
                        .getAsString())
                .contains("is rejected at the 10% level", "Do not impose");
    }

    @Test
    void aTestRefitsWhatItNeeds() {
        assertThat(Run.on("grunfeld", "ls inv c value capital", "ranhaus").number("tests", "crossSection", "statistic"))
                .isCloseTo(2.131366, within(1e-6));
        assertThat(Run.on("grunfeld", "ls(cx=r) inv c value capital", "fixedtest")
                        .number("tests", "crossSectionF", "statistic"))
                .isCloseTo(49.176625, within(1e-6));
    }

    @Test
    void robustErrorsGetTheAuxiliaryHausmanTest() {
        String random = "equation re.ls(cx=r, cov=cxcluster) inv c value capital";
        assertThat(Run.on("grunfeld-gaps", random, "ranhaus").number("tests", "crossSection", "statistic"))
                .isCloseTo(7.9279150939, within(1e-8));
        assertThat(Run.on("grunfeld-gaps", "equation fe." + FIXED, random, "hausman fe re")
                        .number("tests", "hausman", "statistic"))
                .isCloseTo(7.9279150939, within(1e-8));
    }

    @Test
    void whatCannotBeTrustedGetsNoVerdict() {
        assertThat(Run.on("grunfeld", "ls(cx=f, per=f) inv value", "cdtest")
                        .at("rejected")
                        .isJsonNull())
                .isTrue();
        Run reversed = Run.on("grunfeld", "a." + FIXED, "b.ls(cx=r) inv value capital", "hausman b a");
        assertThat(reversed.at("rejected").isJsonNull()).isTrue();
        assertThat(reversed.at("verdict").getAsString()).contains("negative");
    }

    @Test
    void inflationOfTwoRegressorsFollowsTheirWithinCorrelation() {
        double r2 = Run.on("grunfeld", "ls(cx=f) value capital").number("statistics", "r2Within");
        assertThat(Run.on("grunfeld", FIXED, "vif").number("vif", "value", "vif"))
                .isCloseTo(1 / (1 - r2), within(1e-10));
    }

    @Test
    void waldKnowsTermsAndSpecificCoefficientsByName() {
        Run run = Run.on(
                "grunfeld",
                "ls inv c log(value) @cxreg capital",
                "wald LOG(value?) = 0, capital[GM] = capital[US] = capital[GE]");
        assertThat(run.number("tests", "chi2", "statistic"))
                .isEqualTo(
                        Run.on("grunfeld", "ls inv c log(value) @cxreg capital", "wald c(2), c(3) = c(4), c(4) = c(5)")
                                .number("tests", "chi2", "statistic"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "wald c(4) = 0; c(1) to c(3)",
                "wald valeu = 0; Did you mean “value”",
                "wald c(2) = 0, c(2) = 1; contradicts",
                "wald 1 = 1; does not depend",
                "wald c(2) > 0; as an equation",
                "testadd value; nothing to test",
                "testdrop inv; no common coefficient",
                "hausman eq01; two equations",
            })
    void mistakesAreExplained(String command, String message) {
        assertThat(Run.on("grunfeld", FIXED, command).refusal()).contains(message);
    }
}
