package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

/** The controls of a result's tab run its command again with other options, in the same tab. */
class ResultTabsTest extends WindowTest {
    @Test
    void describeAndUnitRootsFollowTheirControls() {
        openGrunfeld();
        click("#window-data", "#window-describe-item");
        seeNumber(ran("describe").number("series", "inv", "median"));
        click("#window-means-removed");
        seeNumber(ran("describe(m)").number("series", "inv", "median"));
        click("#window-by-unit");
        seeNumber(ran("describe(c)").number("groups", "GM", "inv", "median"));
        click("#window-by-period");
        seeNumber(ran("describe(t)").number("groups", "1935", "inv", "median"));
        click("#window-stacked");
        seeNumber(ran("describe").number("series", "inv", "median"));

        click("#window-data", "#window-unit-roots-item", "inv", "#window-ok");
        seeUnitRoots("uroot inv");
        pick("#dif", "First differences");
        seeUnitRoots("uroot(dif=1) inv");
        click("Intercept", "Intercept and trend");
        seeUnitRoots("uroot(dif=1, exog=trend) inv");
        pick("#data-lag", "2");
        seeUnitRoots("uroot(dif=1, exog=trend, lag=2) inv");
        pick("#dif", "Levels");
        seeUnitRoots("uroot(exog=trend, lag=2) inv");
        assertThat(tabs()).containsExactly("Data", "Describe", "Unit roots inv");
    }

    @Test
    void aComparisonChangesItsBracketsStarsAndDecimals() {
        openGrunfeld();
        enter("ls inv c value capital");
        see("0.115562");
        enter("ls(cx=f) inv c value capital");
        see("0.110124");
        click("#window-estimate-menu", "#window-compare-item", "eq01  (pooled)", "eq01  (pooled)", "#window-ok");
        seeLogged("compare eq02 eq01");
        see("0.1101***", "(0.0119)");
        click("#window-t-statistics");
        see("(9.29)");
        seeNo("(0.0119)");
        click("#window-stars");
        seeNo("***");
        pick("#window-decimals", "6");
        seeLogged("compare(t, nostars, dec=6) eq02 eq01");
        see("0.110124", "0.115562");
        click("#report-standard-errors", "#window-stars");
        seeLogged("compare(dec=6) eq02 eq01");
        see("0.110124***", "(0.011857)");
    }

    @Test
    void chartsOfManyUnitsArePagedAndSearched() {
        importFile(Run.data("empluk"));
        click("#window-graphs", "#window-lines-item", "wage", "#window-ok");
        seeLogged("line wage");
        assertThat(offers("#view-next-page")).isFalse();
        click("#equation-residuals-by-unit");
        seeCharts(1, 48);
        see("Page 1 of 3");
        assertThat(offers("#view-previous-page")).isFalse();
        click("#view-next-page");
        seeCharts(49, 96);
        click("#view-next-page");
        seeCharts(97, 140);
        see("Page 3 of 3");
        assertThat(offers("#view-next-page")).isFalse();

        fill("#view-find-unit", "140");
        seeCharts(140, 140);
        seeNo("Page ");
        click("#view-shared-scale");
        seeLogged("line(m, find=140, free) wage");
    }

    /** The same command typed, once the window has logged it. */
    private Run ran(String command) {
        seeLogged(command);
        return Run.on("grunfeld", command);
    }

    private void seeUnitRoots(String command) {
        seeNumber(ran(command).number("tests", "llc", "statistic"));
    }

    private void seeCharts(int firstFirm, int lastFirm) {
        List<String> firms = IntStream.rangeClosed(firstFirm, lastFirm)
                .mapToObj(Integer::toString)
                .toList();
        await(
                "the charts of " + firms,
                () -> nodes(".small-chart").stream()
                        .map(Node::getAccessibleText)
                        .toList()
                        .equals(firms));
    }
}
