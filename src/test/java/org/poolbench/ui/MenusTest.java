package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

/** The menus that are filled when they open. */
class MenusTest extends WindowTest {
    @Test
    void aQuestionOpensTheDialogWithItsMethod() {
        click("#window-estimate-menu", "#question-effects");
        assertThat(isGreyed("First differences…")).isTrue();
        click("#window-estimate-menu");
        openGrunfeld();
        click("#window-estimate-menu", "#question-effects", "First differences…");
        doubleClick("#dialog-series", "inv", "value", "capital");
        click("#dialog-estimate");
        seeLogged("eq01.ls(diff) inv value capital");
        seeCoefficients(Run.on("grunfeld", "ls(diff) inv value capital"));
    }

    @Test
    void aNewModelStartsFromTheLatestEquationOrEmpty() {
        openGrunfeld();
        enter("ls(cx=f) inv c value capital");
        see("0.110124");
        click("#window-estimate", "#intercept-random", "#dialog-estimate");
        seeLogged("eq02.ls(cx=r) inv c value capital");
        click("#window-estimate", "#window-start-empty");
        doubleClick("#dialog-series", "value", "capital");
        click("#dialog-estimate");
        seeLogged("eq03.ls value c capital");
        click("#window-compare", "#window-ok");
        seeLogged("compare eq01 eq02 eq03");
        selectTab("eq01");
        click("#window-guide", "#guide-run");
        seeLogged("choose inv c value capital");
    }

    @Test
    void viewTicksWhatIsInForce() {
        click("#window-view");
        assertThat(ticked()).containsExactly("Light theme", "English");
        click("Dark theme", "#window-view", "日本語", "#window-view");
        assertThat(ticked()).containsExactly("ダーク", "日本語");
    }

    private List<String> ticked() {
        MenuBar bar = (MenuBar) node(".menu-bar");
        return onScreen(() -> bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item instanceof CheckMenuItem check && check.isSelected())
                .map(MenuItem::getText)
                .toList());
    }

    @Test
    void theTestsAreThoseOfTheEquationInView() {
        openGrunfeld();
        click("#window-estimate-menu", "#question-effects");
        see("Tests, once there is an equation");
        assertThat(isGreyed("Hausman")).isTrue();
        click("#window-estimate-menu");

        enter("eq_within.ls(cx=f) inv c value capital");
        see("R-squared");
        enter("eq_means.between inv c value capital");
        see("eq_means");
        click("#window-estimate-menu", "#question-regressors");
        see("Tests of eq_means");
        assertThat(isGreyed("Wald test…")).isFalse();
        click("#question-effects");
        assertThat(isGreyed("Hausman")).isTrue();
        click("#window-estimate-menu");

        selectTab("eq_within");
        click("#window-estimate-menu", "#question-effects", "Hausman");
        seeLogged("eq_within.ranhaus");
    }

    @Test
    void aCommandOnSeveralSeriesCannotBeGivenOne() {
        openGrunfeld();
        click("#window-data", "#coint-menu-item", "#data-none", "value");
        assertThat(offers("#window-ok")).isFalse();
        click("inv", "#window-ok");
        seeLogged("coint value inv");
    }

    /** The row of a disabled menu item is only styled so. */
    private boolean isGreyed(String item) {
        Node label = node(item);
        return onScreen(
                () -> label.getParent().getPseudoClassStates().contains(PseudoClass.getPseudoClass("disabled")));
    }
}
