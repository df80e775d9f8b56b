package org.poolbench.inference.cointegration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poolbench.design.Observations;
import org.poolbench.design.UnitRuns;
import org.poolbench.inference.Finding;
import org.poolbench.inference.series.Cips;
import org.poolbench.inference.series.Deterministics;
import org.poolbench.inference.series.Observed;
import org.poolbench.message.Citation;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.LongRunVariance;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * A test of no cointegration. Tabulated moments hold only for independent units over very many periods, so every verdict rests on a
 * bootstrap of {@link SeparateWalk}s. Pedroni's and Westerlund's statistics are standardised by its moments too.
 *
 * @param lag empty for the usual number, as is {@code band}
 */
public record Cointegration(
        Kind kind,
        Deterministics terms,
        Optional<Integer> lag,
        int lead,
        Optional<Integer> band,
        Resampling resampling) {
    private static final int FEWEST_DF = 4;

    public enum Kind {
        PEDRONI("coint.pedroni", new Citation("Pedroni", 1999)),
        KAO("coint.kao", new Citation("Kao", 1999)),
        WESTERLUND("coint.westerlund", new Citation("Westerlund", 2007));

        private final String key;
        private final Citation source;

        Kind(String key, Citation source) {
            this.key = key;
            this.source = source;
        }

        public String labelKey() {
            return key;
        }

        public Citation source() {
            return source;
        }
    }

    public static Cointegration usual(Kind kind) {
        return new Cointegration(
                kind, Deterministics.CONSTANT, Optional.empty(), 0, Optional.empty(), Resampling.DEFAULT);
    }

    /** @param series y and then the regressors, on the same rows */
    public Finding test(List<Observed> series, Progress progress) {
        int regressors = series.size() - 1;
        if (kind == Kind.PEDRONI && regressors > Pedroni.MOST_REGRESSORS) {
            throw UserError.of("coint.many-regressors", Pedroni.MOST_REGRESSORS, regressors);
        }
        if (kind == Kind.KAO && terms != Deterministics.CONSTANT) {
            throw UserError.of("coint.kao-terms");
        }
        Observations rows = series.get(0).observations();
        int lags = lag.orElse(Cips.usualLags(rows));
        int bandwidth = band.orElse(LongRunVariance.usualBandwidth(UnitRuns.typicalLength(rows)));
        UnitRuns runs = UnitRuns.of(
                rows,
                series.stream().map(Observed::values).toList(),
                fewestPeriods(regressors, lags),
                run -> movesFreely(run, lags));
        List<UnitRuns.Run> units = runs.runs().stream()
                .map(run -> terms == Deterministics.NONE ? run : run.fromZero())
                .toList();
        Statistics statistics = switch (kind) {
            case KAO -> new Kao(units, lags, bandwidth);
            case PEDRONI -> new Pedroni(units, terms, lags, bandwidth);
            case WESTERLUND -> new Westerlund(units, terms, lags, lead);
        };
        double[] observed = statistics.of(units.stream().map(UnitRuns.Run::y).toList());
        if (!Double.isFinite(Vectors.sum(observed))) {
            throw UserError.of("runs.degenerate");
        }
        List<SeparateWalk> walks =
                units.stream().map(run -> SeparateWalk.of(run, lags)).toList();
        double[][] drawn = NullDistribution.of(statistics, runs, walks, resampling, progress);
        Text settings = kind == Kind.WESTERLUND
                ? Text.of("coint.settings-leads", terms.label(), lags, lead)
                : Text.of("coint.settings-band", terms.label(), lags, bandwidth);
        return (kind == Kind.KAO
                        ? withTextbook(statistics.names().get(0), observed[0], Vectors.across(drawn, 0))
                        : standardised(statistics.names(), observed, drawn))
                .with(runs.notes())
                .with(List.of(new Note(Note.Code.INFORMATION, Text.sentences(settings, Text.of("coint.assumes")))));
    }

    private int fewestPeriods(int regressors, int lags) {
        int coefficients = lags
                + (kind == Kind.WESTERLUND
                        ? terms.count() + 1 + regressors * (2 + lags + lead)
                        : 1 + regressors * (2 + lags));
        return 1 + lags + lead + coefficients + FEWEST_DF;
    }

    /** Whether the changes of y are more than their own past and those of the regressors. */
    private static boolean movesFreely(UnitRuns.Run run, int lags) {
        Stretch stretch = new Stretch(lags + 1, run.length());
        Basis basis = Deterministics.CONSTANT.basis(stretch.rows());
        run.regressors().forEach(x -> basis.offerAll(stretch.changes(x, 0, 0)));
        return basis.offerAll(stretch.changes(run.y(), 0, lags));
    }

    private static double p(Statistics.Name name, double observed, double[] drawn) {
        double sign = name.upper() ? 1 : -1;
        return TestStatistic.ranked(sign * observed, Vectors.scaled(drawn, sign))
                .p();
    }

    private Finding finding(List<Diagnostic> rows) {
        return new Finding(
                Text.of("coint.title", Text.of(kind.labelKey())),
                Text.of("coint.null"),
                rows,
                Optional.of(rows.get(rows.size() - 1)),
                Finding.Advice.of(kind == Kind.KAO ? "coint.rejected-common" : "coint.rejected", "coint.kept"),
                Optional.empty(),
                List.of(),
                List.of());
    }

    private Finding withTextbook(Statistics.Name name, double observed, double[] drawn) {
        Diagnostic textbook =
                Diagnostic.of(name.key(), name.labelKey(), TestStatistic.withP(observed, Tails.normalBelow(observed)));
        return finding(List.of(
                        textbook,
                        textbook.bootstrapped(TestStatistic.withP(observed, p(name, observed, drawn)), drawn.length)))
                .with(List.of(Note.information("coint.kao-textbook")));
    }

    private Finding standardised(List<Statistics.Name> names, double[] observed, double[][] drawn) {
        List<Diagnostic> rows = new ArrayList<>();
        Map<String, double[]> moments = new LinkedHashMap<>();
        for (int j = 0; j < observed.length; j++) {
            Statistics.Name name = names.get(j);
            double[] underNull = Vectors.across(drawn, j);
            double mean = Vectors.mean(underNull);
            double deviation = Math.sqrt(Vectors.sampleVariance(underNull));
            rows.add(Diagnostic.of(
                    name.key(),
                    name.labelKey(),
                    TestStatistic.withP((observed[j] - mean) / deviation, p(name, observed[j], underNull))));
            moments.put(name.key(), new double[] {observed[j], mean, deviation});
        }
        return finding(rows)
                .with(new Finding.Detail(
                        "moments",
                        Text.of("test.statistic"),
                        List.of(
                                Finding.Detail.Field.of("value", "coint.value"),
                                Finding.Detail.Field.of("mean", "coint.null-mean"),
                                Finding.Detail.Field.of("sd", "coint.null-sd")),
                        moments))
                .with(List.of(Note.information("coint.bootstrap", drawn.length)));
    }
}
