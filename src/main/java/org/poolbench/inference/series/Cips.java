package org.poolbench.inference.series;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poolbench.design.Observations;
import org.poolbench.design.UnitRuns;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.message.Citation;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Draws;
import org.poolbench.numeric.Partialled;
import org.poolbench.numeric.Percentiles;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * Pesaran's CIPS: the mean of the units' Dickey-Fuller t, where each regression also has the lagged level and the changes of the
 * mean over units. Its p-value comes from random walks with one common factor and the units' own periods.
 *
 * <p>Pesaran (2007), <i>Journal of Applied Econometrics</i> 22.
 */
public final class Cips implements RootTest {
    public static final Citation SOURCE = new Citation("Pesaran", 2007);
    private static final int FEWEST_DF = 3;
    private static final int FEWEST_UNITS = 3;

    private record Span(int start, int length) {}

    private record Shape(List<Span> spans, int lags, Deterministics terms) {
        int periods() {
            return spans.stream()
                    .mapToInt(span -> span.start() + span.length())
                    .max()
                    .orElseThrow();
        }
    }

    private final Resampling resampling;
    private final Progress progress;

    /** Series with the same periods share their draws. */
    private final Map<Shape, double[]> drawn = new HashMap<>();

    public Cips(Resampling resampling, Progress progress) {
        this.resampling = resampling;
        this.progress = progress;
    }

    /** A fixed number, since a search would change the null distribution. */
    public static int usualLags(Observations observations) {
        return Math.min(4, 1 + UnitRuns.typicalLength(observations) / 40);
    }

    @Override
    public Finding test(Panel panel, Sample sample, Term term, UnitRoots.Settings settings) {
        Observed series = Observed.of(panel, sample, settings.tested(term));
        int lags = settings.lag().orElse(usualLags(series.observations()));
        Deterministics terms = settings.terms();
        UnitRuns runs = UnitRuns.of(
                series.observations(),
                List.of(series.values()),
                3 * lags + 4 + terms.count() + FEWEST_DF,
                run -> AdfRegression.of(run.y(), lags, lags + 1, terms).canTest(run.y()));
        if (runs.runs().size() < FEWEST_UNITS) {
            throw UserError.of("roots.cips.few-units", FEWEST_UNITS);
        }
        int origin = runs.start();
        Shape shape = new Shape(
                runs.runs().stream()
                        .map(run -> new Span(run.start() - origin, run.length()))
                        .toList(),
                lags,
                terms);
        List<double[]> values = runs.runs().stream()
                .map(run -> (terms == Deterministics.NONE ? run : run.fromZero()).y())
                .toList();
        List<Partialled> fits = regressions(values, shape);
        Map<String, double[]> byUnit = new LinkedHashMap<>();
        for (int unit = 0; unit < fits.size(); unit++) {
            Partialled fit = fits.get(unit);
            if (!fit.isRegular() || fit.yy() < 1e-12 * Vectors.sumOfSquares(Stretch.differences(values.get(unit)))) {
                throw UserError.of(
                        "roots.cips.common", term.key(), runs.runs().get(unit).name());
            }
            byUnit.put(runs.runs().get(unit).name(), new double[] {fit.t(), fit.rows()});
        }
        double cips = mean(fits);
        double[] underNull = drawn.computeIfAbsent(shape, this::simulate);
        Percentiles critical = new Percentiles(underNull);
        double p = TestStatistic.ranked(-cips, Vectors.scaled(underNull, -1)).p();
        return settings.finding(
                        "roots.cips.title",
                        List.of(Diagnostic.of("cips", "roots.cips.name", TestStatistic.withP(cips, p))))
                .with(runs.notes())
                .with(List.of(Note.information(
                        "roots.cips.settings",
                        terms.label(),
                        lags,
                        resampling.draws(),
                        rounded(critical.at(0.1)),
                        rounded(critical.at(0.05)),
                        rounded(critical.at(0.01)))))
                .with(new Finding.Detail(
                        "units",
                        Dimension.UNIT.title(),
                        List.of(
                                Finding.Detail.Field.of("statistic", "roots.cips.cadf"),
                                Finding.Detail.Field.of("observations", "statistic.observations")),
                        byUnit));
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.2f", value).replace('-', '−');
    }

    private static double mean(List<Partialled> fits) {
        return fits.stream().mapToDouble(Partialled::t).average().orElseThrow();
    }

    private double[] simulate(Shape shape) {
        int periods = shape.periods();
        return Draws.of(resampling.draws(), resampling.seed(), progress, random -> {
                    double[] factor = DoubleStream.generate(random::nextGaussian)
                            .limit(periods)
                            .toArray();
                    return mean(regressions(
                            shape.spans().stream()
                                    .map(span -> {
                                        double[] walk = new double[span.length()];
                                        for (int t = 1; t < walk.length; t++) {
                                            walk[t] = walk[t - 1] + factor[span.start() + t] + random.nextGaussian();
                                        }
                                        return walk;
                                    })
                                    .toList(),
                            shape));
                })
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static List<Partialled> regressions(List<double[]> values, Shape shape) {
        double[] common = commonPath(values, shape);
        Map<Span, double[][]> bases = new HashMap<>();
        return IntStream.range(0, values.size())
                .mapToObj(unit -> {
                    Span own = shape.spans().get(unit);
                    double[][] fixed = bases.computeIfAbsent(own, span -> {
                        Stretch calendar = new Stretch(span.start() + shape.lags() + 1, span.start() + span.length());
                        Basis basis = shape.terms().basis(calendar.rows());
                        basis.offerAll(List.of(calendar.level(common, 1)));
                        basis.offerAll(calendar.changes(common, 0, shape.lags()));
                        return basis.vectors();
                    });
                    return Partialled.ofChange(
                            fixed, values.get(unit), shape.lags(), new Stretch(shape.lags() + 1, own.length()));
                })
                .toList();
    }

    /** The mean over units, built from their changes so that it does not jump when one enters or leaves. */
    private static double[] commonPath(List<double[]> values, Shape shape) {
        double[] path = new double[shape.periods()];
        int[] counts = new int[path.length];
        for (int unit = 0; unit < values.size(); unit++) {
            double[] y = values.get(unit);
            int start = shape.spans().get(unit).start();
            for (int t = start == 0 ? 0 : 1; t < y.length; t++) {
                path[start + t] += t == 0 ? y[0] : y[t] - y[t - 1];
                counts[start + t]++;
            }
        }
        for (int t = 0; t < path.length; t++) {
            path[t] = path[t] / Math.max(1, counts[t]) + (t == 0 ? 0 : path[t - 1]);
        }
        return path;
    }
}
