package org.poolbench.inference.residual;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Exhibit;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Variant;
import org.poolbench.inference.series.Moments;
import org.poolbench.message.Citation;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The autocorrelations rₖ = Σeₜeₜ₋ₖ/Σe² within units, and Ljung and Box's Q = n(n + 2)Σrₖ²/mₖ, where mₖ counts the pairs.
 * Fixed effects pull every rₖ below zero. So the verdict measures each from its mean over residuals with random signs,
 * in its standard deviations there, and ranks the sum of squares among those draws.
 *
 * <p>Ljung and Box (1978), <i>Biometrika</i> 65.
 */
public record Correlogram(Optional<Integer> lags, NullDraws draws) implements LagTest {
    private static final int MOST_BY_DEFAULT = 12;

    /** Where an autocorrelation lies if the errors have none. */
    private record Spread(double mean, double sd) {
        double squared(double r) {
            return sd > 1e-12 ? Math.pow((r - mean) / sd, 2) : 0;
        }
    }

    public Correlogram() {
        this(Optional.empty(), NullDraws.DEFAULT);
    }

    @Override
    public Optional<Variant> variant() {
        return Optional.of(Variant.type("q", "test.correlogram.name"));
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(Stream.of(Lag.LAGS), NullDraws.OPTIONS.stream()).toList();
    }

    @Override
    public EquationTest with(Options given) {
        return new Correlogram(given.get(Lag.LAGS), NullDraws.read(given));
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES, Requirement.periods(3));
    }

    @Override
    public Text label() {
        return Text.of("test.correlogram.label");
    }

    @Override
    public String nameInProseKey() {
        return "test.correlogram.name-in-prose";
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Ljung & Box", 1978));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        ModelSpec spec = subject.spec();
        EffectSpec effects = spec.effects().replacing(EffectKind.RANDOM, EffectKind.FIXED);
        ResidualFit fit = ResidualFit.beforeAr(subject, effects);
        int longest =
                (int) Arrays.stream(fit.observations().units().sizes()).max().orElseThrow();
        List<Lag> used = Lag.upTo(fit.observations(), lags, Math.min(MOST_BY_DEFAULT, Math.max(2, longest / 3)));
        int n = fit.residuals().length;
        double[] observed = autocorrelations(used, fit.residuals());
        List<double[]> drawn = draws.run(subject, random -> autocorrelations(used, fit.flipped(random)));
        List<Spread> spreads = IntStream.range(0, used.size())
                .mapToObj(k -> Moments.of(Stream.concat(Stream.of(observed), drawn.stream())
                        .mapToDouble(r -> r[k])
                        .toArray()))
                .map(moments -> new Spread(moments.mean(), moments.sd()))
                .toList();
        ToDoubleFunction<double[]> centred = r -> IntStream.range(0, r.length)
                .mapToDouble(k -> spreads.get(k).squared(r[k]))
                .sum();
        Finding textbook = Finding.of(
                "test.correlogram.label",
                Text.of("test.lags.null", used.get(used.size() - 1).steps()),
                List.of(Diagnostic.of("ljungBox", "test.correlogram.ljung-box", ljungBox(used, observed, n))),
                Remedies.serial(subject));
        Diagnostic bootstrap = new Diagnostic(
                "ljungBoxBootstrap",
                Text.of("test.correlogram.centred", drawn.size()),
                TestStatistic.ranked(
                        centred.applyAsDouble(observed),
                        drawn.stream().mapToDouble(centred).toArray()));
        Finding finding = NullDraws.judge(
                        textbook,
                        bootstrap,
                        drawn.stream().map(r -> ljungBox(used, r, n)).toList(),
                        Remedies.safeForSerial(subject))
                .with(plot(used, observed, spreads))
                .with(table(used, observed, n))
                .with(ResidualFit.notesBeforeAr(spec, effects))
                .notingIf(
                        effects.unit() == EffectKind.NONE
                                && fit.observations().units().count() > 1,
                        Note.information("test.lags.pooled"));
        return spec.terms().hasLagOfDependent() ? Remedies.dynamic(finding) : finding;
    }

    private static double[] autocorrelations(List<Lag> lags, double[] e) {
        double squares = Vectors.sumOfSquares(e);
        return lags.stream()
                .mapToDouble(lag -> squares > 0 ? lag.products(e) / squares : 0)
                .toArray();
    }

    private static TestStatistic ljungBox(List<Lag> lags, double[] r, int n) {
        return TestStatistic.chiSquared(
                n
                        * (n + 2.0)
                        * IntStream.range(0, lags.size())
                                .mapToDouble(k -> r[k] * r[k] / lags.get(k).pairs())
                                .sum(),
                lags.size());
    }

    private static Exhibit table(List<Lag> lags, double[] r, int n) {
        Map<String, double[]> rows = new LinkedHashMap<>();
        for (int k = 0; k < r.length; k++) {
            TestStatistic q = ljungBox(lags.subList(0, k + 1), r, n);
            rows.put(
                    String.valueOf(lags.get(k).steps()),
                    new double[] {lags.get(k).pairs(), r[k], q.value(), q.p()});
        }
        return new Finding.Detail(
                "correlogram",
                Text.of("test.correlogram.lag"),
                List.of(
                        Finding.Detail.Field.of("observations", "test.correlogram.pairs"),
                        Finding.Detail.Field.of("autocorrelation", "test.correlogram.autocorrelation"),
                        Finding.Detail.Field.of("q", "test.correlogram.ljung-box"),
                        Finding.Detail.Field.of("p", "report.probability")),
                rows);
    }

    private static Exhibit plot(List<Lag> lags, double[] r, List<Spread> spreads) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (double multiple : new double[] {-2, 2}) {
            for (int k = 0; k < r.length; k++) {
                double bound = spreads.get(k).mean() + multiple * spreads.get(k).sd();
                x.add(lags.get(k).steps() - 0.5).add(lags.get(k).steps() + 0.5);
                y.add(bound).add(bound);
            }
            x.add(Double.NaN);
            y.add(Double.NaN);
        }
        Text name = Text.of("test.correlogram.autocorrelation");
        return new Exhibit.Plot(
                Text.of("test.correlogram.lag"),
                name,
                List.of(
                        new Exhibit.Trace(
                                Exhibit.Style.STEMS,
                                name,
                                lags.stream().mapToDouble(Lag::steps).toArray(),
                                r),
                        new Exhibit.Trace(
                                Exhibit.Style.REFERENCE,
                                Text.of("test.correlogram.band"),
                                x.build().toArray(),
                                y.build().toArray())),
                Text.of("test.correlogram.reading"));
    }
}
