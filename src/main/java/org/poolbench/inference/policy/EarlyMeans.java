package org.poolbench.inference.policy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.policy.Adoption;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;

/**
 * Each unit's means over the periods before any unit is treated, so that all are measured in the same years and none is an outcome
 * of the policy.
 *
 * @param ids the positions in the panel of the units that have every mean
 * @param treated 1 for those that are treated later
 */
record EarlyMeans(PanelIndex index, int[] ids, double[] treated, List<Regressor> columns, String lastPeriod) {
    static EarlyMeans of(Panel panel, Adoption adoption, List<Term> terms, List<Note> notes) {
        if (!adoption.has(Adoption.NEVER)) {
            throw UserError.of("policy.match.none-untreated");
        }
        Observations rows = adoption.rows();
        Grouping units = rows.units();
        int last = Arrays.stream(adoption.ticks())
                .filter(tick -> tick < adoption.cohorts()[0])
                .max()
                .orElseThrow();
        List<Regressor> means = new TermColumns(panel)
                .wholeSeries(terms, rows)
                .map(whole -> whole.map(values -> {
                    double[] own = rows.pick(values);
                    return IntStream.range(0, units.count())
                            .mapToDouble(unit -> Arrays.stream(units.members(unit))
                                    .filter(i -> adoption.ticks()[rows.periods().levelOf(i)] <= last
                                            && !Double.isNaN(own[i]))
                                    .mapToDouble(i -> own[i])
                                    .average()
                                    .orElse(Double.NaN))
                            .toArray();
                }))
                .toList();
        IntPredicate complete = unit -> means.stream().noneMatch(mean -> Double.isNaN(mean.values()[unit]));
        int[] kept = IntStream.range(0, units.count()).filter(complete).toArray();
        double[] treated = Arrays.stream(kept)
                .mapToDouble(unit -> adoption.dates()[unit] == Adoption.NEVER ? 0 : 1)
                .toArray();
        int count = (int) Vectors.sum(treated);
        if (Math.min(count, kept.length - count) < 2) {
            throw UserError.of("policy.match.too-few", count, kept.length - count, adoption.name(last));
        }
        if (kept.length < units.count()) {
            notes.add(Note.of(
                    Note.Code.ROWS_DROPPED,
                    "policy.match.no-means",
                    adoption.names(IntStream.range(0, units.count())
                            .filter(complete.negate())
                            .toArray()),
                    adoption.name(last)));
        }
        return new EarlyMeans(
                rows.index(),
                Arrays.stream(kept).map(units::id).toArray(),
                treated,
                means.stream()
                        .map(mean -> mean.map(values -> Vectors.pick(values, kept)))
                        .toList(),
                adoption.name(last));
    }

    String name(int unit) {
        return index.units().get(ids[unit]);
    }
}
