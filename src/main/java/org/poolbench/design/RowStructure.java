package org.poolbench.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.expr.Column;
import org.poolbench.expr.Gap;
import org.poolbench.expr.Term;
import org.poolbench.message.UserError;
import org.poolbench.model.Factor;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.RowGroups;

/**
 * What a model knows of its observations beside their columns.
 *
 * @param absorbed the groups that have a fixed effect, beside units and periods
 * @param clusters one for each series that the errors are clustered on
 * @param weights inverse relative variances, with a mean of 1
 * @param autocorrelation the ρ that the Prais-Winsten transformation uses in each observation
 */
public record RowStructure(
        List<Grouping> absorbed,
        List<Grouping> clusters,
        Optional<double[]> weights,
        Optional<double[]> autocorrelation) {
    public static final RowStructure NONE = new RowStructure(List.of(), List.of(), Optional.empty(), Optional.empty());

    private static final int MOST_DUMMIES = 2000;
    private static final int MOST_DUMMY_CELLS = 40_000_000;

    /** Columns that are missing in the rows that lack a cluster, a group or a positive weight. */
    static List<Column> needs(ModelSpec spec, TermColumns columns) {
        return Stream.of(
                        spec.roles().absorbed().stream()
                                .flatMap(factor -> presence(columns.groups(factor), Gap.NO_GROUP)),
                        spec.errors().clusters().stream()
                                .flatMap(factor -> presence(columns.groups(factor), Gap.NO_CLUSTER)),
                        spec.roles().weight().stream()
                                .map(weight -> nonZero(columns.column(weight).values())))
                .flatMap(part -> part)
                .toList();
    }

    private static Stream<Column> presence(RowGroups groups, Gap gap) {
        return groups.isComplete()
                ? Stream.empty()
                : Stream.of(new Column(
                        Arrays.stream(groups.groupOf())
                                .mapToDouble(group -> group == RowGroups.NONE ? Double.NaN : 0)
                                .toArray(),
                        row -> gap));
    }

    private static Column nonZero(double[] weights) {
        return new Column(
                Arrays.stream(weights)
                        .map(weight -> weight == 0 ? Double.NaN : weight)
                        .toArray(),
                row -> weights[row] == 0 ? Gap.ZERO_WEIGHT : Gap.NO_WEIGHT);
    }

    /** For observations that {@link RowSelection} has chosen for this model. */
    public static RowStructure of(ModelSpec spec, TermColumns columns, Observations observations) {
        Function<List<Factor>, List<Grouping>> grouped = factors -> factors.stream()
                .map(factor -> Grouping.of(columns.groups(factor), observations.rows()))
                .toList();
        return new RowStructure(
                grouped.apply(spec.roles().absorbed()),
                grouped.apply(spec.errors().clusters()),
                spec.roles().weight().map(weight -> weights(weight, columns, observations)),
                Optional.empty());
    }

    private static double[] weights(Term weight, TermColumns columns, Observations observations) {
        double[] values = columns.single(weight, observations).values();
        int[] negative =
                IntStream.range(0, values.length).filter(i -> values[i] < 0).toArray();
        if (negative.length > 0) {
            int row = observations.rows()[negative[0]];
            throw UserError.of(
                    "estimate.rows.negative-weight",
                    weight.key(),
                    negative.length,
                    observations.index().unitAt(row),
                    observations.index().periodAt(row));
        }
        return withMeanOne(values);
    }

    private static double[] withMeanOne(double[] weights) {
        return Vectors.scaled(weights, 1 / Vectors.mean(weights));
    }

    public RowStructure keep(int[] kept) {
        return new RowStructure(
                absorbed.stream().map(groups -> groups.keep(kept)).toList(),
                clusters.stream().map(groups -> groups.keep(kept)).toList(),
                weights.map(all -> withMeanOne(Vectors.pick(all, kept))),
                autocorrelation.map(all -> Vectors.pick(all, kept)));
    }

    public RowStructure withoutAbsorbed() {
        return new RowStructure(List.of(), clusters, weights, autocorrelation);
    }

    public RowStructure withWeights(Optional<double[]> changed) {
        return new RowStructure(absorbed, clusters, changed.map(RowStructure::withMeanOne), autocorrelation);
    }

    public RowStructure withoutAutocorrelation() {
        return new RowStructure(absorbed, clusters, weights, Optional.empty());
    }

    public RowStructure withAutocorrelation(double[] rho) {
        return new RowStructure(absorbed, clusters, weights, Optional.of(rho));
    }

    /** Each group's share of the observations, by weight if there are weights. */
    public double[] shares(Grouping groups) {
        double[] totals = weights.map(groups::sums).orElseGet(groups::sizes);
        return Vectors.scaled(totals, 1 / Vectors.sum(totals));
    }

    /**
     * For fits that cannot project the absorbed groups out: a dummy for every level of each set in turn. They are
     * centred, so that the constant keeps its meaning.
     */
    public List<double[]> dummies(int observations) {
        int count = absorbed.stream().mapToInt(Grouping::count).sum();
        int most = Math.min(MOST_DUMMIES, MOST_DUMMY_CELLS / observations);
        if (count > most) {
            throw UserError.of("estimate.rows.too-many-dummies", count, most);
        }
        List<double[]> dummies = new ArrayList<>();
        for (Grouping groups : absorbed) {
            double[] shares = shares(groups);
            for (int level = 0; level < shares.length; level++) {
                // Rounding must not leave a trace of a dummy that is 1 everywhere.
                double share = shares.length == 1 ? 1 : shares[level];
                double[] dummy = Vectors.filled(observations, -share);
                for (int member : groups.members(level)) {
                    dummy[member] += 1;
                }
                dummies.add(dummy);
            }
        }
        return dummies;
    }
}
