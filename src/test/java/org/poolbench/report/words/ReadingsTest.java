package org.poolbench.report.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.command.post.Request;
import org.poolbench.inference.post.Influence;
import org.poolbench.message.Language;
import org.poolbench.message.Translator;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.result.Coefficient;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** Each form of sentence, against a regression that Commons Math fits to the same columns. */
class ReadingsTest {
    private static final int ROWS = 200;
    private static final Panel SHAPE = Panels.shape(20, 10, (unit, period) -> true);
    private static final Random RANDOM = new Random(7);
    private static final double[] X = Arrays.stream(Panels.normals(RANDOM, ROWS))
            .map(value -> 10 + 2 * value)
            .toArray();
    private static final double[] Z = Panels.normals(RANDOM, ROWS);
    private static final double[] NOISE = Panels.normals(RANDOM, ROWS);
    private static final double[] D = column(row -> row % 3 == 0 ? 1 : 0);
    private static final double[] Y = column(row -> 40 + 2 * X[row] - 8 * D[row] + NOISE[row]);

    @TempDir
    Path folder;

    private static double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, ROWS).mapToDouble(value).toArray();
    }

    private static double[] log(double[] values) {
        return column(row -> Math.log(values[row]));
    }

    private static double[] lag(double[] values) {
        return column(row -> row % 10 == 0 ? Double.NaN : values[row - 1]);
    }

    /** With a constant first, on the rows that have every column. */
    private record Ols(double[] b, RealMatrix covariance, double t) {
        static Ols of(double[] y, double[]... x) {
            int[] rows = IntStream.range(0, ROWS)
                    .filter(row -> Double.isFinite(y[row]
                            + Arrays.stream(x).mapToDouble(one -> one[row]).sum()))
                    .toArray();
            OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
            fit.newSampleData(
                    Vectors.pick(y, rows),
                    Arrays.stream(rows).mapToObj(row -> Vectors.across(x, row)).toArray(double[][]::new));
            return new Ols(
                    fit.estimateRegressionParameters(),
                    MatrixUtils.createRealMatrix(fit.estimateRegressionParametersVariance())
                            .scalarMultiply(fit.estimateErrorVariance()),
                    new TDistribution(rows.length - x.length - 1).inverseCumulativeProbability(0.975));
        }

        /** A sentence with the estimate and the ends of its interval, as far as it has places for them. */
        String says(String pattern, double estimate, DoubleUnaryOperator scale, double... gradient) {
            double margin = t * Math.sqrt(Vectors.dot(gradient, covariance.operate(gradient)));
            double[] ends = DoubleStream.of(estimate - margin, estimate + margin)
                    .map(scale)
                    .sorted()
                    .toArray();
            return pattern.replace("{b}", Figures.of(Math.abs(scale.applyAsDouble(estimate))))
                    .replace("{lo}", Figures.of(Math.abs(ends[0])))
                    .replace("{hi}", Figures.of(Math.abs(ends[1])));
        }

        String says(String pattern, DoubleUnaryOperator scale, double... weights) {
            return says(pattern, Vectors.dot(weights, b), scale, weights);
        }
    }

    private CommandRunner runner(double[] y) {
        Panel panel = SHAPE.with(new Series.Numbers("y", "Output", y))
                .with(new Series.Numbers("x", "Private capital", X))
                .with(new Series.Numbers("z", "", Z))
                .with(new Series.Numbers("u", "", D));
        return new CommandRunner(folder, Workspace.EMPTY.startingOver("test", panel));
    }

    private List<String> read(double[] y, String... commands) {
        return runner(y).run(commands).output("explain").at("readings").getAsJsonArray().asList().stream()
                .map(reading -> reading.getAsJsonObject().get("text").getAsString())
                .toList();
    }

    @Test
    void numbersHaveThreeDigits() {
        assertThat(DoubleStream.of(0.29201, -12.345, 9.996, 123.4, 8436.2, 6.56e-5)
                        .mapToObj(Figures::of))
                .containsExactly("0.292", "−12.3", "10.0", "123", "8,436", "6.56×10⁻⁵");
        assertThat(DoubleStream.of(1, 1000, 0.01, 9.7, 1e-6).mapToObj(Figures::plain))
                .containsExactly("1", "1,000", "0.01", "9.7", "1×10⁻⁶");
    }

    @Test
    void levelsDummiesAndInsignificance() {
        Ols fit = Ols.of(Y, X, D, Z);
        assertThat(read(Y, "ls y c x u z"))
                .containsExactly(
                        fit.says(
                                "Other things equal, a rise of one unit in private capital is associated with a rise of {b} in output (95% confidence interval {lo} to {hi}).",
                                b -> b, 0, 1, 0, 0),
                        fit.says(
                                "Other things equal, a value of 1 rather than 0 for u is associated with a fall of {b} in output (95% confidence interval {lo} to {hi}).",
                                b -> -b, 0, 0, 1, 0),
                        fit.says(
                                "Other things equal, there is no clear evidence of an association between z and output: a rise of one unit in z could go with anything from a fall of {lo} to a rise of {hi} (95% confidence interval).",
                                b -> b, 0, 0, 0, 1));
    }

    @Test
    void logsOnEitherSide() {
        Ols both = Ols.of(log(Y), log(X), D);
        List<String> read = read(Y, "ls log(y) c log(x) u");
        assertThat(read.get(0))
                .contains(both.says(
                        "a rise of 1% in private capital is associated with a rise of {b}% in output (95% confidence interval {lo}% to {hi}%)",
                        b -> b, 0, 1, 0));
        assertThat(read.get(1))
                .contains(both.says(
                        "a fall of {b}% in output (95% confidence interval {lo}% to {hi}%)",
                        b -> 100 * (1 - Math.exp(b)), 0, 0, 1));
        assertThat(read(Y, "ls y c log(x)").get(0))
                .startsWith(Ols.of(Y, log(X))
                        .says(
                                "In this sample, a rise of 1% in private capital is associated with a rise of {b} in output",
                                b -> b / 100, 0, 1));
        assertThat(read(Y, "ls log(y) c x").get(0))
                .contains(Ols.of(log(Y), X).says("a rise of {b}% in output", b -> 100 * (Math.exp(b) - 1), 0, 1));
        double[] steep = column(row -> Math.pow(Y[row], 40));
        assertThat(read(steep, "ls log(y) c log(x)").get(0))
                .contains(Ols.of(log(steep), log(X))
                        .says("a rise of {b}% in output", b -> 100 * (Math.pow(1.01, b) - 1), 0, 1));
    }

    @Test
    void aLogMadeEarlierIsStillALog() {
        List<String> inline = read(Y, "ls log(y) c log(x) u");
        assertThat(read(Y, "genr ly = log(y)", "transform x", "ls ly c x_log u"))
                .isEqualTo(inline);
        assertThat(read(Y, "genr ly = log(y)", "genr k = log(x)", "label k \"Capital, in logs\"", "ls ly c k u"))
                .isEqualTo(inline);
        assertThat(read(Y, "genr k = log(x)", "genr x = x + 1", "ls y c k").get(0))
                .doesNotContain("1%");
    }

    @Test
    void theStepSuitsTinyAndHugeUnits() {
        Ols fit = Ols.of(Y, X);
        assertThat(read(Y, "genr big = x * 1e6", "ls y c big").get(0))
                .contains(fit.says("a rise of 1,000,000 in big is associated with a rise of {b} in", b -> b, 0, 1));
        assertThat(read(Y, "genr tiny = x / 1e4", "genr small = y / 1e7", "ls small c tiny")
                        .get(0))
                .contains(fit.says("a rise of 0.0001 in tiny is associated with a rise of {b} in", b -> b / 1e7, 0, 1));
    }

    @Test
    void differencesAndGrowth() {
        UnaryOperator<double[]> d = values -> Vectors.minus(values, lag(values));
        assertThat(read(Y, "ls d(y) c d(x)").get(0))
                .contains(Ols.of(d.apply(Y), d.apply(X))
                        .says(
                                "one unit in the change in private capital is associated with a rise of {b} in the change in output",
                                b -> b,
                                0,
                                1));
        assertThat(read(Y, "ls dlog(y) c dlog(x)").get(0))
                .contains(Ols.of(d.apply(log(Y)), d.apply(log(X)))
                        .says(
                                "10 percentage points in the growth rate of private capital is associated with a rise of {b} percentage points in the growth rate of output",
                                b -> 10 * b,
                                0,
                                1));
    }

    @Test
    void lagsAndTheLongRun() {
        double[] y = new double[ROWS];
        Arrays.setAll(y, row -> row % 10 == 0 ? 60 : 0.5 * y[row - 1] + 2 * X[row] + X[row - 1] + NOISE[row]);
        Ols fit = Ols.of(y, lag(y), X, lag(X));
        double speed = 1 - fit.b[1];
        double longRun = (fit.b[2] + fit.b[3]) / speed;
        List<String> read = read(y, "ls y c y(-1) x x(-1)");
        assertThat(read).hasSize(2);
        assertThat(read.get(0)).contains("in output one year earlier");
        assertThat(read.get(1))
                .contains(
                        fit.says(
                                "in the short run, a rise of one unit in private capital is associated with a rise of {b} in",
                                b -> b,
                                0,
                                0,
                                1,
                                0),
                        fit.says(
                                "lags, the same step goes with a rise of {b} (95% confidence interval {lo} to {hi})",
                                b -> b, 0, 0, 1, 1),
                        fit.says(
                                "if it lasts, goes with a rise of {b} (95% confidence interval {lo} to {hi})",
                                longRun, b -> b, 0, longRun / speed, 1 / speed, 1 / speed));
    }

    @Test
    void aProductIsOneReadingWithItsParts() {
        double[] product = Vectors.times(X, D);
        double[] y = column(row -> Y[row] - 3 * product[row]);
        Ols fit = Ols.of(y, X, D, product);
        List<String> read = read(y, "ls y c x u x*u");
        assertThat(read)
                .singleElement()
                .asString()
                .contains(
                        fit.says(
                                "is associated with a rise of {b} in output (95% confidence interval {lo} to {hi})",
                                b -> b, 0, 1, 0, Vectors.mean(D)),
                        fit.says("at a value of 0 the same step goes with a rise of {b} (", b -> b, 0, 1, 0, 0),
                        fit.says("at 1 it goes with a fall of {b} (", b -> b, 0, 1, 0, 1));
        assertThat(read(y, "genr xu = x*u", "ls y c x u xu")).isEqualTo(read);
    }

    @Test
    void aSquareHasItsTurningPoint() {
        double[] y = column(row -> NOISE[row] - Math.pow(X[row] - 10.5, 2));
        Ols fit = Ols.of(y, X, Vectors.times(X, X));
        assertThat(read(y, "ls y c x x^2"))
                .singleElement()
                .asString()
                .contains(
                        "on average",
                        "its peak at a value of " + Figures.plain(-fit.b[1] / (2 * fit.b[2])),
                        "inside the range of the data");
    }

    @Test
    void aRatioStaysFixedWhileItsDenominatorMoves() {
        double[] w = column(row -> Math.exp(Z[row] / 4));
        assertThat(read(Y, "genr w = exp(z/4)", "ls log(y) c log(x/w) log(w)").get(1))
                .contains(Ols.of(log(Y), Vectors.minus(log(X), log(w)), log(w))
                        .says("a rise of {b}% in output", b -> b, 0, 0, 1));
    }

    @Test
    void aSetOfDummiesIsReadAgainstItsBase() {
        assertThat(read(Y, "ls y c x @expand(u, @dropfirst)").get(1))
                .contains(
                        "the base category, 0",
                        Ols.of(Y, X, D).says("Category 1 goes with a fall of {b} (", b -> b, 0, 0, 1));
        assertThat(read(Y, "ls y c x @expand(year, @dropfirst)").get(1)).contains("Of these 9 differences");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ls(cx=f) inv c value|Within a firm, a rise of 1,000",
                "ls(absorb=firm) inv c value|Within a firm,",
                "ls(cx=r) inv c value|In this sample,",
                "ls(cx=r, cre) inv c value|Within a firm,",
                "ls(per=f) inv c value|Within a given year,",
                "between inv c value|Across the averages of firms,",
                "mg inv c value|Within the average firm,"
            })
    void theOpeningSaysWhatIsCompared(String command, String opening) {
        assertThat(CommandRunner.on("grunfeld", folder)
                        .output(command, "explain")
                        .at("readings")
                        .toString())
                .contains("\"text\":\"" + opening);
    }

    private double estimate(double[] y, String command, String section) {
        return runner(y).output(command).number(section, "x", "estimate");
    }

    @Test
    void nonlinearModelsAreReadOnTheirOwnScales() {
        double[] chosen = column(row -> X[row] - 10 + 3 * NOISE[row] > 0 ? 1 : 0);
        for (String command : List.of("probit y c x", "logit(cx=r) y c x")) {
            assertThat(read(chosen, command).get(0))
                    .contains(
                            "on average",
                            "a rise of " + Figures.of(100 * estimate(chosen, command, "marginalEffects"))
                                    + " percentage points in the probability that output equals 1");
        }
        assertThat(read(chosen, "logit(cx=f) y x").get(0))
                .contains(Figures.of(100 * (Math.exp(estimate(chosen, "logit(cx=f) y x", "coefficients")) - 1))
                        + "% in the odds that");
        assertThat(read(Y, "poisson y c x").get(0))
                .contains(Figures.of(100 * (Math.exp(estimate(Y, "poisson y c x", "coefficients")) - 1))
                        + "% in the expected value of output");
        double[] censored = column(row -> Math.max(0, Y[row] - 56));
        assertThat(read(censored, "tobit(left=0) y c x").get(0))
                .contains(Figures.of(estimate(censored, "tobit(left=0) y c x", "marginalEffects"))
                        + " in the expected value of output");
        assertThat(read(Y, "qreg(quant=\"0.25 0.5\", reps=20) y c x"))
                .singleElement()
                .asString()
                .contains("the 0.25 quantile of output", "the median of output");
    }

    @Test
    void onlyStrongInstrumentsEarnCausalWords() {
        List<String> strong = read(Y, "genr w = x + z", "tsls y c x u @ w u");
        assertThat(strong.get(0)).contains("is estimated to cause", "assumes that the instruments");
        assertThat(strong.get(1)).doesNotContain("cause", "assumes");
        assertThat(read(Y, "tsls y c x u @ z u").get(0)).doesNotContain("cause", "assumes");
    }

    @Test
    void everyMethodIsReadInBothLanguages() {
        Workspace everything = CommandRunner.everything();
        for (Equation equation : everything.equations()) {
            List<Reading> readings = Readings.of(Request.subjectOf(equation, everything.panel()), 0.05);
            assertThat(readings.stream().flatMap(reading -> reading.keys().stream()))
                    .as(equation.name())
                    .doesNotHaveDuplicates()
                    .containsAll(Influence.slopesOf(equation.estimate()).stream()
                            .map(Coefficient::key)
                            .toList());
            for (Language language : Language.values()) {
                assertThat(readings)
                        .allSatisfy(reading -> assertThat(language.translator().text(reading.text()))
                                .doesNotContain("{", "NaN", "–"));
            }
        }
    }

    @Test
    void termsAreNamedForAReader() {
        TermNames names = new TermNames(runner(Y)
                .run("transform x", "winsorize y", "genr r = y / x", "label z \"Unemployment rate (%)\"")
                .workspace()
                .panel());
        assertThat(Stream.of(
                                "c",
                                "log(x)",
                                "x_log(-1)",
                                "d(log(y))",
                                "x^2",
                                "x*u",
                                "mean(x)",
                                "year=2003",
                                "log(z)",
                                "y_w",
                                "r")
                        .map(key -> Translator.ENGLISH.text(names.inTable(key))))
                .containsExactly(
                        "Constant",
                        "Private capital (log)",
                        "Private capital (log, t−1)",
                        "Output (log change)",
                        "Private capital (squared)",
                        "Private capital × u",
                        "Private capital (unit mean)",
                        "year = 2003",
                        "Unemployment rate (%, log)",
                        "Output (winsorized)",
                        "r");
        assertThat(Translator.ENGLISH.text(names.inProse("log(z(-2))")))
                .isEqualTo("the log of the unemployment rate two years earlier");
        assertThat(Stream.of("x", "x_log", "r", "y_w")
                        .map(name -> names.howMade(name)
                                .map(Translator.ENGLISH::text)
                                .orElse("")))
                .containsExactly(
                        "",
                        "Natural log of private capital",
                        "Output / Private capital",
                        "Output, winsorized at percentiles 1 and 99");
    }

    @Test
    void aParagraphGivesItsOpeningOnce() {
        Workspace work = runner(Y).run("ls(cx=f) y c x u z").workspace();
        assertThat(Reading.inTurn(Readings.of(work.equation("").subject(work.panel()), 0.05)).stream()
                        .map(Translator.ENGLISH::text))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("Within a cross-sectional unit, other things equal, a rise"),
                        second -> assertThat(second).startsWith("A value of 1"),
                        third -> assertThat(third).startsWith("There is no clear"));
    }
}
