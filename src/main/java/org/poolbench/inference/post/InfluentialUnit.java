package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Draws;
import org.poolbench.panel.PanelIndex;
import org.poolbench.result.Coefficient;

/** Finds the unit without which one coefficient moves furthest, without refitting a slow method for every unit. */
final class InfluentialUnit {
    private static final int SHORTLIST = 5;

    private InfluentialUnit() {}

    static Optional<String> of(Subject subject, Coefficient slope) {
        Grouping units = subject.observations().units();
        PanelIndex index = subject.panel().index();
        Refits refits = new Refits(subject.panel(), subject);
        int[] sample = refits.sample();
        List<Integer> candidates = shortlist(subject, slope.key())
                .orElseGet(() -> IntStream.range(0, units.count()).boxed().toList());
        List<Double> moves = Draws.numbered(
                candidates.size(),
                subject.progress(),
                i -> Math.abs(slope.estimate()
                        - refits.on(Arrays.stream(sample)
                                        .filter(row -> index.unitOf(row) != units.id(candidates.get(i))))
                                .coefficients(subject.spec(), List.of(slope.key()))[0]));
        return IntStream.range(0, moves.size())
                .boxed()
                .filter(i -> moves.get(i) > 0)
                .max(Comparator.comparing(moves::get))
                .map(i -> units.name(candidates.get(i)));
    }

    /** Those that move least squares on the same terms furthest. */
    private static Optional<List<Integer>> shortlist(Subject subject, String key) {
        int count = subject.observations().units().count();
        return UnitDeletion.withWeightsHeld(subject)
                .or(() -> count <= 4 * SHORTLIST
                        ? Optional.empty()
                        : linear(subject).flatMap(UnitDeletion::withWeightsHeld))
                .map(update -> Draws.numbered(
                        count,
                        subject.progress(),
                        unit -> update.fall(unit, List.of(key))
                                .map(fall -> Math.abs(fall[0]))
                                .orElse(Double.NaN)))
                .map(moves -> IntStream.range(0, count)
                        .boxed()
                        .filter(unit -> moves.get(unit) > 0)
                        .sorted(Comparator.comparing(moves::get).reversed())
                        .limit(SHORTLIST)
                        .toList())
                .filter(found -> !found.isEmpty());
    }

    private static Optional<Subject> linear(Subject subject) {
        ModelSpec spec = subject.spec();
        ModelSpec plain = subject.plainSpec(
                        spec.method().is(Trait.IMPLIES_UNIT_EFFECTS)
                                ? spec.effects().with(Dimension.UNIT, EffectKind.FIXED)
                                : spec.effects())
                .with(ErrorSpec.ORDINARY);
        Refits.Marked same = new Refits(subject.panel(), subject)
                .on(Arrays.stream(subject.rows().rows()));
        return Attempt.of(() -> new Subject(same.panel(), same.estimate(plain, subject.progress())))
                .result()
                .filter(fit -> fit.observations().units().count()
                        == subject.observations().units().count());
    }
}
