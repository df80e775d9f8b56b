package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class GuideTest extends WindowTest {
    @Test
    void theGuideLeadsToAnEquationAndItsTests() throws IOException {
        openGrunfeld();
        click("#window-guide");
        doubleClick("#dialog-series", "inv", "value", "capital");
        click("#guide-run");
        see(
                "Recommended at the 5% level: First differences",
                "That choice would be: Random effects",
                "The Hausman test does not reject",
                "χ²(2) = 2.13, p = 0.344",
                "The slopes differ");
        click("#equation-level", "1%");
        see("Recommended at the 1% level");
        assertThat(Files.readString(export("html", "grunfeld-choose")))
                .contains("data:image/png", "We therefore estimate the model in first differences");

        reveal("Open the model in levels: Random effects");
        click("Open the model in levels: Random effects");
        see("cross-section random effects", "0.109781");
        click("#equation-tests", "#test-fixedtest");
        see("All cross-sections have the same intercept", "49.17663", "is rejected at the 5% level");

        click("#test-wald", "#equation-wald-sum");
        see("One restriction");
        clickEntry("#wald-coefficients", "c(1)");
        see("was not expected");
        node("#wald-place");
        click("#equation-wald-equal", "#equation-wald-test");
        see("c(2) = c(3)", "The data contradict the restrictions");
    }

    @Test
    void helpOpensTheManualAndItsLinks() {
        click("#window-help", "#help-guide-item");
        see("From a download to a chapter");
        click("#help-contents", "Coming from Stata");
        see("Tests and results");
        click("#help-back");
        see("For students");
    }

    @Test
    void aTestThatDoesNotApplyIsDisabledWithItsReason() {
        openGrunfeld();
        click("#window-estimate");
        doubleClick("#dialog-series", "inv", "value");
        click("#report-method", "Between (cross-section means)", "#dialog-estimate", "#equation-tests");
        see("This test is for least-squares equations");
        assertThat(onScreen(() -> nodes("#test-serialtest"))).isEmpty();
    }

    @Test
    void allTestsAndEachFormAreOneClickAway() {
        openGrunfeld();
        enter("ls(cx=f) inv c value capital");
        click("#equation-tests", "#test-diagnose-run");
        see("Pesaran CD", "one may reject by chance");
        reveal("#test-serialtest-bg");
        click("#test-serialtest-bg");
        see("up to lag 1");
        click("#test-lags-label", "3");
        see("up to lag 3");
        click(".remedy");
        see("Wooldridge F");
    }
}
