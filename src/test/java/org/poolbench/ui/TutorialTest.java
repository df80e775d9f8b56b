package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class TutorialTest extends WindowTest {
    @Test
    void followingThePointerLeadsFromASampleToTheChapter() {
        click("#start-tutorial");
        follow("#sample-fatalities", "#window-generate");
        seePointerAt("#data-name");
        fill("#data-name", "rate");
        seePointerAt("#data-expression-prompt");
        fill("#data-expression-prompt", "fatal/pop*10000");
        follow("#data-generate", "#window-estimate");
        doubleClick("#dialog-series", "pop");
        follow("#dialog-remove-term");
        doubleClick("#dialog-series", "rate", "beertax");
        follow("#dialog-estimate");
        see("The slope is +0.36", "0.364605");
        follow("#window-estimate", "#intercept-fixed", "#dialog-estimate");
        see("The slope is now −0.66", "-0.655874");
        follow("#equation-tests", "#window-guide", "#guide-run", "#writeup-menu");
        see("That is a whole study");
    }

    @Test
    void itAsksAboutOpenWorkSurvivesAChangeOfLanguageAndCanBeLeft() {
        openGrunfeld();
        enter("ls inv c value capital");
        see("0.115562");
        click("#window-help", "#help-tutorial-title-item", "#tutorial-do-it");
        see("has changes that are not saved");
        click("#window-cancel");
        see("Step 1 of 7", "0.115562");

        click("#tutorial-do-it", "#window-discard");
        for (int step = 2; step < 7; step++) {
            see("Step " + step + " of 7");
            click("#tutorial-do-it");
        }
        see("Step 7 of 7");
        click("#window-view", "日本語");
        see("ステップ 7/7");
        click("#tutorial-leave");
        seeNo("ステップ");
        assertThat(offers("#tutorial-ring")).isFalse();
        assertThat(tabs()).contains("eq01", "eq02");
    }

    private void follow(String... controls) {
        for (String control : controls) {
            seePointerAt(control);
            click(control);
        }
    }

    private void seePointerAt(String control) {
        await(
                "the pointer at " + control,
                () -> nodes("#tutorial-ring").stream()
                        .anyMatch(ring -> nodes(control).stream()
                                .anyMatch(target -> placeOf(ring).contains(placeOf(target)))));
    }

    private static Bounds placeOf(Node node) {
        return node.localToScreen(node.getLayoutBounds());
    }
}
