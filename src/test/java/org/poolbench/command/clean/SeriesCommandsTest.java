package org.poolbench.command.clean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.panel.Panel;

class SeriesCommandsTest {
    @TempDir
    Path folder;

    private CommandRunner runner;

    @BeforeEach
    void open() {
        runner = CommandRunner.on("grunfeld", folder)
                .run("genr x = @recode(year = 1940, na, inv)", "label x \"Investment\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   fillgaps value x                     | x_filled | @ipolate(x)
   fillgaps(method=last) x              | x_filled | @fill(x)
   winsorize(p=2.5) x                   | x_w      | @winsor(x, 2.5, 97.5)
   winsorize(trim) x                    | x_trim   | @trim(x, 1, 99)
   transform x                          | x_log    | log(x)
   transform(to=movav, n=4) x           | x_movav  | @movav(x, 4)
   transform(to=hpf) x                  | x_hpf    | @hpf(x, 100)
   groupstat(stat=median) x @by year value>500 | x_median | @mediansby(x, year, value > 500)
   edittext(to=mid, start=2, n=1) x     | x_mid    | @mid(x, 2, 1)
   edittext(n=1) firm                   | firm_left | @left(firm, 1)
            edittext(to=replace, old=".") x      | x_replace | @replace(x, ".", "")
   """)
    void aCommandGivesWhatItsFunctionDoesInAllRows(String command, String made, String formula) {
        Panel panel = runner.run("genr expected = " + formula, "smpl 1950 1951", command)
                .workspace()
                .panel();

        assertThat(panel.get(made).hasSameValuesAs(panel.get("expected"))).isTrue();
    }

    @Test
    void replacingKeepsTheLabelAndCountsTheChanges() {
        assertThat(runner.output("fillgaps(replace) x").number("series", "x", "changed"))
                .isEqualTo(10);
        assertThat(runner.workspace().panel().get("x").label()).isEqualTo("Investment");
        assertThat(runner.workspace().panel().has("x_filled")).isFalse();
    }

    @Test
    void valuesThatAreLostAreCounted() {
        assertThat(runner.output("genr loss = 1937 - year", "transform loss").notes("text"))
                .singleElement()
                .asString()
                .contains("loss_log", "180 rows");
    }

    @Test
    void anOptionThatWouldBeIgnoredIsRefused() {
        assertThat(runner.refusal("transform(to=log, n=3) x")).contains("no use of the option “n”");
    }

    /** With three series the partial correlations and the determinant have closed forms. */
    @Test
    void aPrincipalComponentHasItsTextbookMeasures() {
        Run correlations = runner.output("cor inv value capital");
        double a = correlations.number("correlation", "inv", "value");
        double b = correlations.number("correlation", "inv", "capital");
        double c = correlations.number("correlation", "value", "capital");
        double plain = a * a + b * b + c * c;

        Run index = runner.output("makeindex z inv value capital");

        assertThat(index.number("kmo"))
                .isCloseTo(
                        plain / (plain + partialSquared(a, b, c) + partialSquared(b, a, c) + partialSquared(c, a, b)),
                        within(1e-10));
        assertThat(index.number("tests", "bartlett", "statistic"))
                .isCloseTo(-(199 - 11 / 6.0) * Math.log(1 + 2 * a * b * c - plain), within(1e-8));
        assertThat(Math.pow(runner.output("describe z").number("series", "z", "sd"), 2))
                .isCloseTo(3 * index.number("explained"), within(1e-10));
        assertThat(index.number("loadings", "capital")).isPositive();
    }

    private static double partialSquared(double r, double first, double second) {
        return Math.pow(r - first * second, 2) / ((1 - first * first) * (1 - second * second));
    }

    @Test
    void entropyWeightsFollowTheScaledSharesAndAMinusReverses() throws IOException {
        CommandRunner small = TypedPanels.imported(folder, "firm,year,x,w a,2001,0,0 a,2002,0,0 b,2001,0,7 b,2002,5,7");

        Run index = small.output("makeindex(method=entropy) z x -w");

        // x has all its sum in one row of four, and reversed w in two: entropies of 0 and 1/2.
        assertThat(index.number("weights", "x")).isCloseTo(2 / 3.0, within(1e-12));
        assertThat(TypedPanels.shown(small, "3*z")).isEqualTo("a,2001,1 a,2002,1 b,2001,0 b,2002,2");
    }

    @Test
    void anIndexNamesWhatSpoilsIt() {
        assertThat(runner.refusal("makeindex z inv 0*value")).contains("“0*value” has the same value");
        assertThat(runner.output("makeindex z inv value inv+value").noteCodes()).contains("collinear");
    }

    @Test
    void aGroupStandsForItsSeriesAlsoAfterARenameAndASave() {
        String expected =
                runner.output("ls inv c value log(capital)").at("statistics").toString();
        runner.run("group size value", "group controls size log(capital)", "rename capital stock", "save work");
        CommandRunner opened = new CommandRunner(folder).run("load work");

        assertThat(opened.output("ls inv c controls").at("statistics")).hasToString(expected);
        assertThat(opened.output("controls.cor").number("observations")).isEqualTo(200);
        assertThat(opened.output("show controls").at("columns").toString()).contains("log(stock)");
        assertThat(opened.refusal("genr z = 2 * controls")).contains("group of series");
        assertThat(opened.refusal("group bad valeu")).contains("valeu");
    }
}
