package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EquationViewsTest extends WindowTest {
    @Test
    void anEquationIsReadAloudAndItsAdviceCanBeFollowed() {
        openGrunfeld();
        estimateGrunfeld("fixed");
        see("is associated with");
        List<String> before = log();
        click("#equation-tests");
        see("What follows");
        assertThat(log()).isEqualTo(before);
        assertThat(onScreen(() -> shell.context().workspace().equation("eq01").tests()))
                .isEmpty();
        click("#test-serialtest");
        seeNo("What follows");
        click("Cluster the errors by cross-section");
        seeLogged("eq01.revise(cluster)");
        see("t on 9 d.f.");
        assertThat(tabs()).contains("eq01", "eq02");
    }

    @Test
    void aChartIsChangedByMouseAndUndone() {
        openGrunfeld();
        estimateGrunfeld("fixed");
        click("#equation-effects", "#chart-edit");
        fill("#chart-title", "Firms");
        pick("#chart-height", "240 pixels");
        click("#chart-black-and-white", "#window-ok");
        seeLogged("chart(title=Firms, height=240, bw) eq01.effects");
        await("the lower chart", () -> chartHeight() == 242);
        robot.interact(() -> shell.context().session().undo());
        await("the chart as it was", () -> chartHeight() > 242);
    }

    private double chartHeight() {
        return nodes(".chart-view").stream()
                .mapToDouble(chart -> chart.getLayoutBounds().getHeight())
                .max()
                .orElse(0);
    }

    @Test
    void aConditionIsTakenFromTheListOfFunctions() {
        openGrunfeld();
        click("#window-sample");
        doubleClick("#function-list", "inv > @median(inv)");
        see("100 of 200");
    }
}
