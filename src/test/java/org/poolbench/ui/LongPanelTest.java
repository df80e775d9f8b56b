package org.poolbench.ui;

import org.junit.jupiter.api.Test;
import org.poolbench.Run;

class LongPanelTest extends WindowTest {
    @Test
    void gasolineGoesByMouseFromTheGuideToAChapter() {
        importFile(Run.data("gasoline"));
        click("#window-guide");
        doubleClick("#dialog-series", "lgaspcar", "lincomep", "lrpmg");
        click("#guide-run");
        see("Recommended at the 5% level: First differences", "I(1)");
        click("Open this model as an equation");
        seeLogged("ls(per=f, cov=dk, diff) lgaspcar c lincomep lrpmg");
        click("#writeup-menu");
        see("Time-series properties", "The absence of cointegration is not rejected");
    }
}
