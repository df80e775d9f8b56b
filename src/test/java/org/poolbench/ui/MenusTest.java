package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

/** The menus that are filled when they open. */
class MenusTest extends WindowTest {
    @Test
    void estimateByOpensTheDialogWithThatMethod() {
        click("#window-estimate-menu");
        assertThat(isGreyed("Estimate by")).isTrue();
        click("#window-estimate-menu");

        openGrunfeld();
        click("#window-estimate-menu", "#window-methods", "First differences…");
        doubleClick("#dialog-series", "inv", "value", "capital");
        click("#dialog-estimate");
        seeLogged("eq01.ls(diff) inv value capital");
        seeCoefficients(Run.on("grunfeld", "ls(diff) inv value capital"));
    }

    @Test
    void theTestsAreThoseOfTheEquationInView() {
        openGrunfeld();
        click("#window-estimate-menu");
        assertThat(isGreyed("Test the equation")).isTrue();
        click("#window-estimate-menu");

        enter("eq_within.ls(cx=f) inv c value capital");
        see("R-squared");
        enter("eq_means.between inv c value capital");
        see("eq_means");
        click("#window-estimate-menu", "Test the equation eq_means");
        assertThat(isGreyed("Wald test…")).isFalse();
        assertThat(isGreyed("Hausman")).isTrue();
        click("#window-estimate-menu");

        selectTab("eq_within");
        click("#window-estimate-menu", "Test the equation eq_within", "Hausman");
        seeLogged("eq_within.ranhaus");
    }

    @Test
    void aCommandOnOneSeriesCannotBeGivenSeveral() {
        openGrunfeld();
        click("#window-data", "#window-unit-roots-item", "#data-all");
        assertThat(offers("#window-ok")).isFalse();
        click("#data-none", "value", "#window-ok");
        seeLogged("uroot value");
    }

    /** The row of a disabled menu item is only styled so. */
    private boolean isGreyed(String item) {
        Node label = node(item);
        return onScreen(
                () -> label.getParent().getPseudoClassStates().contains(PseudoClass.getPseudoClass("disabled")));
    }
}
