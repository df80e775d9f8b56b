package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.poolbench.Run;

class CleanDialogsTest extends WindowTest {
    private void open(String item) {
        click("#window-clean", "#clean-" + item + "-item");
    }

    @Test
    void theEffectIsShownFirstAndOneUndoTakesItBack() {
        openGrunfeld();
        open("winsorize-label-menu");
        see("Choose at least one series");
        assertThat(offers("#clean-apply")).isFalse();
        clickEntry("#clean-list-0", "inv");
        clickEntry("#clean-list-0", "capital");
        pick("#clean-winsorize-share", "5%");
        see("New series: inv_w, capital_w. 40 values differ");
        assertThat(log()).noneMatch(line -> line.startsWith("winsorize"));
        click("#clean-apply");
        seeLogged("winsorize(p=5) inv capital");

        click("#window-edit", "#window-undo-item");
        seeNo("inv_w");
    }

    @Test
    void aFunctionBringsItsOwnControl() {
        openGrunfeld();
        open("transform-label-menu");
        clickEntry("#clean-list-0", "value");
        pick("#clean-transform-to", "Quantile group");
        pick("#clean-transform-groups", "10");
        pick("#clean-transform-to", "Lag");
        see("value_lag is missing in 10 rows");
        click("#clean-apply");
        seeLogged("transform(to=lag) value");
    }

    @Test
    void rowsAreDroppedCollapsedAndMadeAnIndexOf() {
        openGrunfeld();
        open("filter-menu");
        click("#data-none", "GM", "#clean-filter-drop");
        see("from 200 rows to 180");
        click("#clean-apply");
        seeLogged("drop if @inlist(firm, \"GM\")");

        open("collapse-label-menu");
        see("9 cross-sections × 4 periods");
        click("#clean-apply");
        seeLogged("collapse(span=5)");

        open("index-label-menu");
        clickEntry("#clean-list-0", "inv");
        clickEntry("#clean-list-1", "capital");
        see("Loading");
        click("#clean-apply");
        seeLogged("makeindex index inv -capital");
    }

    @Test
    void theCheckIsOfferedAfterAnImportAndFollowsItsMends() {
        importFile(Run.data("grunfeld-gaps"));
        click("#check-show");
        see("Absent rows");
        click("Add the absent rows…", "#clean-apply");
        seeLogged("balance(fill)");
        seeNo("Absent rows");
        click("Fill gaps…");
        see("values change");
        click("#clean-apply");
        seeNo("Missing values between known ones");
    }

    @Test
    void aGroupEntersAnEquationAsItsSeries() {
        openGrunfeld();
        enter("group controls value capital");
        seeLogged("group controls value capital");
        click("#window-estimate");
        doubleClick("#dialog-series", "inv", "controls");
        click("#dialog-estimate");
        seeLogged("eq01.ls inv c value capital");
    }
}
