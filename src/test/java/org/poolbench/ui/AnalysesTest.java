package org.poolbench.ui;

import org.junit.jupiter.api.Test;

class AnalysesTest extends WindowTest {
    @Test
    void anEquationIsAnalysedByMouseFromItsTabAndFromTheMenu() {
        openGrunfeld();
        enter("e.ls(cx=f, smpl=\"@first 1950\") inv c value capital value*capital");
        click("#post-analysis-view", "#analysis-margins");
        pick("#post-margins-moderator", "capital");
        click("#window-ok");
        seeLogged("e.margins value @by capital");
        see("significantly positive at every value of capital");
        click("#window-estimate-menu", "What does the model predict?", "Forecast…", "#window-ok");
        seeLogged("e.forecast(smpl=\"1951 1954\") forecast_e");
        see("None of those rows was used");
        selectTab("e");
        see("Marginal effect  value @by capital");
    }
}
