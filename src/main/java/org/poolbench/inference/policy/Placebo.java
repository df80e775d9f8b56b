package org.poolbench.inference.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.estimate.policy.Adoption;
import org.poolbench.estimate.policy.PolicyDesign;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Draws;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;

/**
 * The estimate again with the units' paths of treatment shuffled among them. Where every cluster has one path, whole clusters
 * change places, since that is how the policy was assigned.
 *
 * <p>Fisher (1935), <i>The Design of Experiments</i>; Bertrand, Duflo and Mullainathan (2004), <i>Quarterly Journal of Economics</i> 119.
 *
 * @param shuffled what changed places, in the plural
 * @param smallest the least p-value that so few of them can give
 */
public record Placebo(double estimate, double[] drawn, Text shuffled, double smallest, List<Note> notes) {
    /** A shuffle that gives the real assignment must count as being as large. */
    private static final double TIE = 1 - 1e-9;

    public static Placebo of(PolicyDesign policy, Resampling resampling, Progress progress) {
        Observations rows = policy.rows();
        List<BitSet> paths = paths(policy.adoption());
        int[] clusterOf = policy.clusterOfUnit();
        BitSet[] ofCluster = new BitSet[policy.clusters().count()];
        IntStream.range(0, clusterOf.length).forEach(unit -> ofCluster[clusterOf[unit]] = paths.get(unit));
        boolean whole = IntStream.range(0, clusterOf.length)
                .allMatch(unit -> ofCluster[clusterOf[unit]].equals(paths.get(unit)));
        Grouping holders = whole ? policy.clusters().groups() : rows.units();
        List<BitSet> held = whole ? List.of(ofCluster) : paths;
        Regression without = policy.regression(List.of());
        ToDoubleFunction<List<BitSet>> estimate = order -> {
            double[] treated = new double[rows.count()];
            Arrays.setAll(
                    treated,
                    i -> order.get(holders.levelOf(i)).get(rows.periods().levelOf(i)) ? 1 : 0);
            double[] own = without.residualsOf(treated);
            return Vectors.norm(own) > LeastSquares.RANK_TOLERANCE * Vectors.norm(treated)
                    ? Vectors.dot(own, without.transformedResiduals()) / Vectors.sumOfSquares(own)
                    : Double.NaN;
        };
        double[] drawn = Draws.of(resampling.draws(), resampling.seed(), progress, random -> {
                    List<BitSet> order = new ArrayList<>(held);
                    Collections.shuffle(order, new Random(random.nextLong()));
                    return estimate.applyAsDouble(order);
                })
                .stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .toArray();
        if (2 * drawn.length < resampling.draws()) {
            throw UserError.of("policy.placebo.failed");
        }
        List<Note> notes = new ArrayList<>();
        if (drawn.length < resampling.draws()) {
            notes.add(Note.information("policy.placebo.lost", resampling.draws() - drawn.length));
        }
        if (!whole) {
            notes.add(Note.of(
                    Note.Code.UNRELIABLE,
                    "policy.placebo.within-clusters",
                    policy.clusters().name()));
        }
        return new Placebo(
                estimate.applyAsDouble(held),
                drawn,
                whole ? policy.clusters().name() : Dimension.UNIT.plural(),
                Math.max(1 / arrangements(held), 1.0 / (drawn.length + 1)),
                notes);
    }

    /** The periods in which each unit is treated. One that it lacks is like the period before, or at the start like its first. */
    private static List<BitSet> paths(Adoption adoption) {
        Observations rows = adoption.rows();
        int periods = rows.periods().count();
        return IntStream.range(0, rows.units().count())
                .mapToObj(unit -> {
                    BitSet path = new BitSet(periods);
                    int[] own = rows.units().members(unit);
                    for (int i : own) {
                        path.set(i == own[0] ? 0 : rows.periods().levelOf(i), periods, adoption.treated()[i] == 1);
                    }
                    // The date may fall in a row that the equation lacks.
                    if (Adoption.isDate(adoption.dates()[unit])) {
                        for (int t = path.nextSetBit(0) - 1; adoption.ticks()[t] >= adoption.dates()[unit]; t--) {
                            path.set(t);
                        }
                    }
                    return path;
                })
                .toList();
    }

    private static double arrangements(List<BitSet> paths) {
        return Math.exp(CombinatoricsUtils.factorialLog(paths.size())
                - paths.stream().collect(Collectors.groupingBy(path -> path, Collectors.counting())).values().stream()
                        .mapToDouble(count -> CombinatoricsUtils.factorialLog(count.intValue()))
                        .sum());
    }

    public long asLarge() {
        return Arrays.stream(drawn)
                .filter(value -> Math.abs(value) >= TIE * Math.abs(estimate))
                .count();
    }

    /** The real estimate counts as one of the draws. */
    public double p() {
        return (asLarge() + 1.0) / (drawn.length + 1);
    }
}
