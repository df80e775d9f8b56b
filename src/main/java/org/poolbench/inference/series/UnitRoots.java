package org.poolbench.inference.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.poolbench.design.UnitRuns;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.message.Citation;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.LongRunVariance;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The summary of panel unit-root tests, on N units and n rows. Levin-Lin-Chu is (t − n·S·se·μ/s²)/σ, for the t,
 * standard error and residual variance s² of the pooled ADF regression, the mean ratio S of long-run to short-run
 * deviations, and tabulated μ and σ. Im-Pesaran-Shin is Σ(tᵢ − E tᵢ)/√(Σ var tᵢ). Fisher-ADF is χ² = −2Σ ln pᵢ. Hadri's
 * z standardises the mean of the units' ΣSₜ²/(T²σᵢ²), where Sₜ are the partial sums of residuals.
 *
 * <p>Levin, Lin and Chu (2002), <i>Journal of Econometrics</i> 108; Im, Pesaran and Shin (2003), the same journal, 115;
 * Maddala and Wu (1999), <i>Oxford Bulletin of Economics and Statistics</i> 61; Hadri (2000), <i>Econometrics
 * Journal</i> 3.
 */
public final class UnitRoots {
    public static final List<Citation> SOURCES = List.of(
            new Citation("Maddala & Wu", 1999),
            new Citation("Breitung", 2000),
            new Citation("Levin, Lin & Chu", 2002),
            new Citation("Im, Pesaran & Shin", 2003));
    private static final int FEWEST_ROWS = 6;
    private static final int MOST_LAGS = 8;

    /** @param lag fixed for every unit; otherwise chosen, up to {@code maxLag} */
    public record Settings(Deterministics terms, int differences, Optional<Integer> lag, Optional<Integer> maxLag) {
        /** For the next difference, in which a trend has become an intercept. */
        Settings differenced() {
            return new Settings(
                    terms == Deterministics.TREND ? Deterministics.CONSTANT : terms, differences + 1, lag, maxLag);
        }

        Term tested(Term term) {
            return differences == 0 ? term : Term.parse("d(" + term.text() + "," + differences + ")");
        }

        Finding finding(String titleKey, List<Diagnostic> rows) {
            return differences == 0
                    ? Finding.of(
                            titleKey, Text.of("roots.null"), rows, Finding.Advice.of("roots.rejected", "roots.kept"))
                    : Finding.of(
                            titleKey,
                            Text.of("roots.null-differences"),
                            rows,
                            Finding.Advice.of("roots.differences-rejected", "roots.differences-kept"));
        }
    }

    private record Unit(String name, double[] y, AdfRegression adf) {}

    private final Deterministics terms;
    private final List<Unit> units = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    private UnitRoots(Observed series, Settings settings) {
        this.terms = settings.terms();
        UnitRuns runs = UnitRuns.of(
                series.observations(),
                List.of(series.values()),
                FEWEST_ROWS + 1 + 2 * settings.lag().orElse(0),
                run -> {
                    Optional<AdfRegression> fit = regression(run.y(), settings);
                    fit.ifPresent(adf -> units.add(new Unit(run.name(), run.y(), adf)));
                    return fit.isPresent();
                });
        notes.addAll(runs.notes());
    }

    public static Finding test(Panel panel, Sample sample, Term term, Settings settings) {
        return new UnitRoots(Observed.of(panel, sample, settings.tested(term)), settings).finding(settings);
    }

    private Optional<AdfRegression> regression(double[] y, Settings settings) {
        int affordable = Math.floorDiv(y.length - 1 - FEWEST_ROWS, 2);

        int usual = Math.min(MOST_LAGS, (int) (Math.min(y.length / 3.0, 12) * Math.pow(y.length / 100.0, 0.25)));
        int lags = settings.lag()
                .orElseGet(() -> AdfRegression.chooseLags(
                        y, Math.min(affordable, settings.maxLag().orElse(usual)), terms));
        return Optional.of(AdfRegression.of(y, lags, lags + 1, terms)).filter(adf -> adf.canTest(y));
    }

    private Finding finding(Settings settings) {
        Optional<Diagnostic> ips = imPesaranShin();
        Diagnostic fisher = Diagnostic.of("fisherAdf", "roots.fisher", fisher(this::p));
        List<Diagnostic> rows = new ArrayList<>(List.of(Diagnostic.of("llc", "roots.llc", lower(levinLinChu()))));
        rows.add(Diagnostic.of("breitung", "roots.breitung", lower(breitung())));
        ips.ifPresentOrElse(rows::add, () -> notes.add(Note.information("roots.no-ips")));
        rows.add(fisher);
        rows.add(Diagnostic.of("fisherPp", "roots.fisher-pp", fisher(unit -> PhillipsPerron.p(unit.y(), terms))));
        if (terms != Deterministics.NONE) {
            rows.add(Diagnostic.of("hadri", "roots.hadri", hadri(e -> Vectors.sumOfSquares(e) / e.length)));
            rows.add(Diagnostic.of("hadriBartlett", "roots.hadri-bartlett", hadri(LongRunVariance::of)));
            notes.add(Note.information("roots.hadri-note"));
        }
        notes.add(Note.information(
                "roots.settings",
                terms.label(),
                settings.lag().map(lag -> Text.of("report.lag", lag)).orElse(Text.of("roots.lags-chosen"))));
        Map<String, double[]> byUnit = new LinkedHashMap<>();
        units.forEach(unit -> byUnit.put(unit.name(), new double[] {
            unit.adf().t(), p(unit), unit.adf().lags(), unit.adf().rows()
        }));
        return settings.finding("roots.title", rows)
                .decidedBy(ips.orElse(fisher))
                .with(notes)
                .with(new Finding.Detail(
                        "units",
                        Dimension.UNIT.title(),
                        List.of(
                                Finding.Detail.Field.of("statistic", "roots.adf"),
                                Finding.Detail.Field.of("p", "report.probability"),
                                Finding.Detail.Field.of("lag", "data.lag"),
                                Finding.Detail.Field.of("observations", "statistic.observations")),
                        byUnit));
    }

    private double sum(ToDoubleFunction<Unit> value) {
        return units.stream().mapToDouble(value).sum();
    }

    private TestStatistic fisher(ToDoubleFunction<Unit> p) {
        return TestStatistic.chiSquared(-2 * sum(unit -> Math.log(p.applyAsDouble(unit))), 2 * units.size());
    }

    private double breitung() {
        return Breitung.pooled(units.stream()
                .map(unit -> Breitung.of(unit.y(), unit.adf().lags(), terms))
                .toList());
    }

    private double p(Unit unit) {
        return RootTables.dickeyFuller(terms, unit.adf().rows(), unit.adf().t());
    }

    private static TestStatistic lower(double z) {
        return TestStatistic.withP(z, Tails.normalBelow(z));
    }

    private double levinLinChu() {
        ToDoubleFunction<Unit> variance = unit -> unit.adf().ssr() / unit.adf().rows();
        double rows = sum(unit -> unit.adf().rows());
        double levels = sum(unit -> Vectors.sumOfSquares(unit.adf().level()) / variance.applyAsDouble(unit));
        double slope = sum(unit -> Vectors.dot(unit.adf().level(), unit.adf().change()) / variance.applyAsDouble(unit))
                / levels;
        double pooledVariance = (sum(unit -> Vectors.sumOfSquares(unit.adf().change()) / variance.applyAsDouble(unit))
                        - slope * slope * levels)
                / rows;
        double error = Math.sqrt(pooledVariance / levels);
        double ratio = sum(unit -> {
                    double[] changes = Stretch.differences(unit.y());
                    return Math.sqrt(
                            LongRunVariance.of(terms == Deterministics.NONE ? changes : Vectors.centred(changes))
                                    / variance.applyAsDouble(unit));
                })
                / units.size();
        double[] adjustment = RootTables.levinLinChu(terms, rows / units.size());
        return (slope / error - rows * ratio * error * adjustment[0] / pooledVariance) / adjustment[1];
    }

    private Optional<Diagnostic> imPesaranShin() {
        List<double[]> moments = units.stream()
                .flatMap(unit -> RootTables.imPesaranShin(
                        terms, unit.adf().lags(), unit.adf().rows())
                        .stream())
                .toList();
        if (moments.size() < units.size()) {
            return Optional.empty();
        }
        double[] totals = Vectors.combine(moments.toArray(double[][]::new), Vectors.filled(moments.size(), 1), 2);
        return Optional.of(Diagnostic.of(
                "ips", "roots.ips", lower((sum(unit -> unit.adf().t()) - totals[0]) / Math.sqrt(totals[1]))));
    }

    /** The mean of the units' KPSS statistics, each on its own variance. */
    private TestStatistic hadri(ToDoubleFunction<double[]> variance) {
        double mean = sum(unit -> {
                    double[] e = terms.basis(unit.y().length).residual(unit.y());
                    double[] partialSums = e.clone();
                    IntStream.range(1, e.length).forEach(t -> partialSums[t] += partialSums[t - 1]);
                    return Vectors.sumOfSquares(partialSums) / Math.pow(e.length, 2) / variance.applyAsDouble(e);
                })
                / units.size();
        double z = Math.sqrt(units.size())
                * (terms == Deterministics.TREND
                        ? (mean - 1.0 / 15) / Math.sqrt(11.0 / 6300)
                        : (mean - 1.0 / 6) / Math.sqrt(1.0 / 45));
        return TestStatistic.withP(z, Tails.normalAbove(z));
    }
}
