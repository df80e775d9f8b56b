package org.poolbench.inference;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.estimate.Design;
import org.poolbench.estimate.Dimension;
import org.poolbench.estimate.EffectSpec;
import org.poolbench.estimate.ErrorSpec;
import org.poolbench.estimate.Estimate;
import org.poolbench.estimate.Grouping;
import org.poolbench.estimate.LinearResult;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.message.Note;
import org.poolbench.numeric.Vectors;

/** The four classic estimators of one specification, and where each regressor's variation lies. */
public record EstimatorComparison(Map<Kind, Attempt<Estimate>> estimates, List<Share> shares, List<Note> notes) {
    public enum Kind {
        POOLED,
        BETWEEN,
        WITHIN,
        RANDOM
    }

    /** @param within the share of the variance that lies within units; the rest lies between them */
    public record Share(String key, double within) {}

    public static EstimatorComparison of(Subject subject) {
        Design design = subject.design(subject.commonTerms());
        Map<Kind, Attempt<Estimate>> estimates = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.values()) {
            estimates.put(kind, Attempt.of(() -> LinearResult.estimate(design, spec(subject, kind), List.of())));
        }
        Grouping units = design.observations().units();
        List<Share> shares = Stream.concat(Stream.of(design.dependent()), design.slopes().stream())
                .map(x -> new Share(
                        x.key(),
                        Vectors.varies(x.values())
                                ? Vectors.sumOfSquares(units.demean(x.values())) / Vectors.variation(x.values())
                                : Double.NaN))
                .toList();
        return new EstimatorComparison(estimates, shares, subject.simplification(false));
    }

    private static ModelSpec spec(Subject subject, Kind kind) {
        return switch (kind) {
            case POOLED -> subject.plainSpec(EffectSpec.NONE);
            case BETWEEN -> {
                ModelSpec between = subject.plainSpec(EffectSpec.NONE).with(new Method.Between());
                yield between.conflict().isEmpty() ? between : between.with(ErrorSpec.ORDINARY);
            }
            case WITHIN -> subject.plainSpec(EffectSpec.UNIT_FIXED);
            case RANDOM -> subject.plainSpec(EffectSpec.UNIT_RANDOM);
        };
    }

    /** The mean θ of the random-effects model, if there is one. */
    public Optional<Double> theta() {
        return Optional.ofNullable(estimates.get(Kind.RANDOM))
                .flatMap(Attempt::result)
                .map(random -> random.thetas(Dimension.UNIT).getAverage());
    }
}
