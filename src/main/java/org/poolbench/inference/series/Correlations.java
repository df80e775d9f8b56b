package org.poolbench.inference.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.message.Progress;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;

/**
 * Correlations of series, overall and within units, each tested by t = r√(df/(1 − r²)). Overall, df is n − 2; within
 * units it is n − N − 1. Spearman's is the same on ranks, with ties sharing their mean rank.
 *
 * <p>Spearman (1904), <i>American Journal of Psychology</i> 15; Bland and Altman (1995), <i>BMJ</i> 310.
 */
public final class Correlations {
    public record Entry(double r, double p) {
        static Entry of(double[] a, double[] b, int df) {
            double r = a.length < 2 ? Double.NaN : Vectors.correlation(a, b);
            return new Entry(
                    r,
                    df < 1 || Double.isNaN(r) ? Double.NaN : Tails.fAbove(r * r * df / Math.max(0, 1 - r * r), 1, df));
        }
    }

    public record Pair(int rows, Entry overall, Entry within) {}

    /** A series as it is correlated, on the rows of one pair. */
    private record Columns(double[] overall, double[] within) {}

    private final List<Observed> series;
    private final boolean ranked;
    private final List<Columns> whole;
    private final List<List<Pair>> lowerTriangle = new ArrayList<>();

    /** Each pair uses the rows that both have. */
    public Correlations(List<Observed> series, boolean ranked, Progress progress) {
        this.series = series;
        this.ranked = ranked;
        this.whole = series.stream().map(this::columns).toList();
        for (int i = 0; i < series.size(); i++) {
            progress.reached(Math.pow((double) i / series.size(), 2));
            int row = i;
            lowerTriangle.add(IntStream.rangeClosed(0, i)
                    .mapToObj(column -> pair(row, column))
                    .toList());
        }
    }

    public List<String> names() {
        return series.stream().map(Observed::key).toList();
    }

    public boolean isRanked() {
        return ranked;
    }

    public Pair at(int i, int j) {
        return lowerTriangle.get(Math.max(i, j)).get(Math.min(i, j));
    }

    private Pair pair(int i, int j) {
        Progress.checkCancelled();
        Observations first = series.get(i).observations();
        int[] others = series.get(j).observations().rows();
        int[] rows = Arrays.equals(first.rows(), others)
                ? others
                : Arrays.stream(first.rows())
                        .filter(row -> Arrays.binarySearch(others, row) >= 0)
                        .toArray();
        if (rows.length == 0) {
            return new Pair(0, new Entry(Double.NaN, Double.NaN), new Entry(Double.NaN, Double.NaN));
        }
        Observations shared = rows.length == first.count() ? first : Observations.of(first.index(), rows);
        Columns a = on(shared, i);
        Columns b = on(shared, j);
        // A series against itself is no test.
        return new Pair(
                rows.length,
                Entry.of(a.overall(), b.overall(), i == j ? 0 : rows.length - 2),
                Entry.of(
                        a.within(),
                        b.within(),
                        i == j ? 0 : rows.length - shared.units().count() - 1));
    }

    private Columns on(Observations shared, int position) {
        Observed one = series.get(position);
        return shared.count() == one.values().length
                ? whole.get(position)
                : columns(new Observed(
                        one.key(), shared, shared.pick(one.observations().toSeries(one.values()))));
    }

    /** Ranks are those of the whole series, so that the within correlation is the one that fixed effects would give for them. */
    private Columns columns(Observed one) {
        Progress.checkCancelled();
        // Adding 0 turns −0 into 0, which would otherwise rank above it.
        double[] values = ranked
                ? new NaturalRanking()
                        .rank(Arrays.stream(one.values())
                                .map(value -> value + 0.0)
                                .toArray())
                : one.values();
        Grouping units = one.observations().units();
        return new Columns(values, units.variesWithin(values) ? units.demean(values) : new double[values.length]);
    }
}
