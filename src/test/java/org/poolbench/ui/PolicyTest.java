package org.poolbench.ui;

import org.junit.jupiter.api.Test;

class PolicyTest extends WindowTest {
    @Test
    void aPolicyIsEvaluatedByMouseFromItsStartingDates() {
        click("#sample-training");
        see("90 cross-sections × 15 periods");
        click("#window-estimate-menu", "Did the policy work?", "Difference-in-differences…");
        doubleClick("#dialog-series", "employment");
        click("#policy-dates-open");
        pick("#treatment-source", "Each from its own date in started");
        click("#window-ok", "#dialog-estimate");
        see("no evidence against parallel trends", "Treatment starts at 3 different dates");

        click("Callaway-Sant’Anna");
        seeLogged("eq01.didcs");
        see("Average effect on the treated", "against 1.578 from two-way fixed effects");
    }

    @Test
    void oneTreatedUnitIsOneClickFromErrorsThatHold() {
        click("#sample-training");
        see("90 cross-sections × 15 periods");
        enter("did employment @treat (district=\"D01\")*programme");
        click("#window-view", "#window-commands-item");
        see("this interval can be far too narrow");

        clickEntry(".readings", "Use Period SUR errors");
        seeLogged("eq01.revise(persur)");
        see("t on 88 d.f.", "no evidence against parallel trends");
    }
}
