package org.poolbench.inference.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Exhibit;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.inference.series.Moments;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;

/**
 * Jarque and Bera's test of the residuals, n/6·(S² + (K − 3)²/4) for skewness S and kurtosis K, with {@link ShapiroWilk}
 * beside it and a Q-Q plot.
 *
 * <p>Jarque and Bera (1980), <i>Economics Letters</i> 6.
 */
public record Normality() implements EquationTest {
    private static final int FEWEST_FOR_NORMALITY = 30;
    private static final int MOST_POINTS = 1000;

    @Override
    public String verb() {
        return "normtest";
    }

    @Override
    public Group group() {
        return Group.DIAGNOSTICS;
    }

    @Override
    public Text label() {
        return Text.of("test.normality.label");
    }

    @Override
    public Text shortName() {
        return Text.of("test.jarque-bera");
    }

    @Override
    public Text claim() {
        return Text.of("test.normality.claim");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.normality.help");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.normality.fault")
                .in(Telling.Place.CLASSICAL)
                .citing(new Citation("Jarque & Bera", 1980))
                .ifFound(subject -> Text.of("test.normality.told"));
    }

    @Override
    public List<Citation> sources() {
        return List.of(
                new Citation("Jarque & Bera", 1980),
                new Citation("Shapiro & Wilk", 1965),
                new Citation("Royston", 1992));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        double[] e = residuals(subject);
        Moments moments = Moments.of(e);
        double[] sorted = Arrays.stream(e).sorted().toArray();
        List<Diagnostic> rows =
                new ArrayList<>(List.of(Diagnostic.of("jarqueBera", "test.jarque-bera", moments.jarqueBera())));
        if (e.length >= ShapiroWilk.FEWEST && e.length <= ShapiroWilk.MOST) {
            rows.add(Diagnostic.of("shapiroWilk", "test.normality.shapiro-wilk", ShapiroWilk.of(sorted)));
        }
        int alone = subject.observations().count() - e.length;
        Finding finding = Finding.of(
                        "test.normality.label", Text.of("test.normality.null"), rows, Remedies.normality(subject))
                .with(plot(sorted, moments))
                .with(new Finding.Detail(
                        "moments",
                        Text.EMPTY,
                        List.of(
                                Finding.Detail.Field.of("skewness", "describe.skewness"),
                                Finding.Detail.Field.of("kurtosis", "describe.kurtosis")),
                        Map.of("resid", new double[] {moments.skewness(), moments.kurtosis()})))
                .notingIf(subject.spec().isTransformed(), Note.information("test.normality.transformed"))
                .notingIf(alone > 0, Note.of(Note.Code.ROWS_DROPPED, "test.normality.alone", alone))
                .notingIf(e.length > ShapiroWilk.MOST, Note.information("test.normality.too-many", ShapiroWilk.MOST));
        if (e.length < FEWEST_FOR_NORMALITY) {
            return finding.undecided(Text.of("test.normality.few", FEWEST_FOR_NORMALITY));
        }
        return rows.size() == 1
                ? finding
                : finding.against(new Finding.Rival(
                        rows.get(1).name(),
                        rows.get(1).statistic(),
                        new Finding.SafeAdvice(Text.of("test.normality.disputed"), List.of())));
    }

    /** A row that is alone in an absorbed group has a residual of 0 whatever its error, and many would pass for a peak. */
    private static double[] residuals(Subject subject) {
        if (!subject.spec().isTransformed() && !subject.spec().roles().absorbs()) {
            return subject.estimate().requireResiduals().values();
        }
        Regression fit = subject.fit().regression();
        return Vectors.pick(fit.transformedResiduals(), Absorption.accompanied(fit.design()));
    }

    private static Exhibit plot(double[] sorted, Moments moments) {
        int n = sorted.length;
        int step = (n - 1) / MOST_POINTS + 1;
        // A large sample is thinned in the middle alone, because the tails are what the plot is read for.
        int[] ranks = IntStream.range(0, n)
                .filter(rank -> rank % step == 0 || Math.min(rank, n - 1 - rank) < MOST_POINTS / 4)
                .toArray();
        double[] scores = Arrays.stream(ranks)
                .mapToDouble(rank -> ShapiroWilk.score(rank, n))
                .toArray();
        double[] ends = {scores[0], scores[scores.length - 1]};
        Text residuals = Text.of("equation.residuals");
        return new Exhibit.Plot(
                Text.of("test.normality.quantile"),
                residuals,
                List.of(
                        new Exhibit.Trace(Exhibit.Style.POINTS, residuals, scores, Vectors.pick(sorted, ranks)),
                        new Exhibit.Trace(
                                Exhibit.Style.REFERENCE,
                                Text.of("test.normality.line"),
                                ends,
                                Arrays.stream(ends)
                                        .map(z -> moments.mean() + moments.sd() * z)
                                        .toArray())),
                Text.of("test.normality.reading"));
    }
}
