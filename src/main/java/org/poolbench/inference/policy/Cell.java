package org.poolbench.inference.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.policy.Adoption;
import org.poolbench.estimate.policy.PolicyDesign;
import org.poolbench.numeric.Vectors;

/**
 * One cohort in one period, against its comparison units.
 *
 * @param units the levels of those on both sides that have both periods
 * @param treated 1 for those of the cohort
 */
record Cell(int date, int tick, int[] units, double[] treated, TwoPeriodEffect effect) {
    int eventTime() {
        return tick - date;
    }

    /** Builds the cells of a design. */
    static final class Maker {
        private final PolicyDesign policy;
        private final boolean notYet;
        private final List<Regressor> covariates;
        private final double[] weights;
        private final int[][] members;
        private int unfitted;

        Maker(PolicyDesign policy, boolean notYet) {
            this.policy = policy;
            this.notYet = notYet;
            this.covariates = policy.controls();
            this.weights = policy.unitWeights();
            Grouping periods = policy.rows().periods();
            this.members = IntStream.range(0, periods.count())
                    .mapToObj(periods::members)
                    .toArray(int[][]::new);
        }

        /** The cells that had units on both sides, but too few comparison units for the covariates. */
        int unfitted() {
            return unfitted;
        }

        /** The base is the last period before the date or, before that date, the period before this one. */
        Optional<Cell> of(int date, int period) {
            int[] ticks = policy.adoption().ticks();
            int base = period - 1;
            while (base >= 0 && ticks[base] >= date) {
                base--;
            }
            if (base < 0) {
                return Optional.empty();
            }
            int[][] pairs = pairs(members[base], members[period], date, notYet ? ticks[period] : Adoption.NEVER - 1);
            int[] units =
                    Arrays.stream(pairs[0]).map(policy.rows().units()::levelOf).toArray();
            double[] treated = new double[units.length];
            Arrays.setAll(treated, i -> policy.adoption().dates()[units[i]] == date ? 1 : 0);
            if (!Vectors.varies(treated)) {
                return Optional.empty();
            }
            double[] y = policy.design().y();
            double[] change = Vectors.minus(Vectors.pick(y, pairs[1]), Vectors.pick(y, pairs[0]));
            double[] own = Vectors.pick(weights, units);
            Optional<TwoPeriodEffect> effect = covariates.isEmpty()
                    ? Optional.of(TwoPeriodEffect.plain(change, treated, own))
                    : TwoPeriodEffect.adjusted(
                            change,
                            treated,
                            own,
                            covariates.stream()
                                    .map(covariate -> Vectors.pick(covariate.values(), pairs[0]))
                                    .toList());
            unfitted += effect.isEmpty() ? 1 : 0;
            return effect.map(found -> new Cell(date, ticks[period], units, treated, found));
        }

        /** The observations in two periods of the units that have both, and are of the cohort or are treated after a date. */
        private int[][] pairs(int[] earlier, int[] later, int date, int after) {
            Grouping units = policy.rows().units();
            int[] dates = policy.adoption().dates();
            int[] first = new int[earlier.length];
            int[] second = new int[earlier.length];
            int count = 0;
            int at = 0;
            for (int observation : earlier) {
                int unit = units.levelOf(observation);
                if (dates[unit] == date || dates[unit] > after) {
                    while (at < later.length && later[at] < observation) {
                        at++;
                    }
                    if (at < later.length && units.levelOf(later[at]) == unit) {
                        first[count] = observation;
                        second[count++] = later[at];
                    }
                }
            }
            return new int[][] {Arrays.copyOf(first, count), Arrays.copyOf(second, count)};
        }
    }
}
