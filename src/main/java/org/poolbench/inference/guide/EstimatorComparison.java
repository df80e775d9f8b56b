package org.poolbench.inference.guide;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.estimate.linear.Between;
import org.poolbench.estimate.linear.LinearResult;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Estimate;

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
            estimates.put(
                    kind,
                    Attempt.of(() -> kind == Kind.BETWEEN
                            ? Between.on(design, spec(subject, kind), List.of())
                            : LinearResult.of(design, spec(subject, kind), List.of())));
        }
        Grouping units = design.observations().units();
        List<Share> shares = Stream.concat(Stream.of(design.dependent()), design.slopes().stream())
                .map(x -> new Share(
                        x.key(),
                        Vectors.varies(x.values())
                                ? Vectors.sumOfSquares(units.demean(x.values())) / Vectors.variation(x.values())
                                : Double.NaN))
                .toList();
        return new EstimatorComparison(
                estimates,
                shares,
                Stream.concat(
                                subject.simplification(Subject.Kept.ABSORBED).stream(),
                                subject.withoutBootstrap().stream())
                        .toList());
    }

    private static ModelSpec spec(Subject subject, Kind kind) {
        return switch (kind) {
            case POOLED -> subject.plainSpec(EffectSpec.NONE);
            case BETWEEN -> {
                ModelSpec between = subject.plainSpec(EffectSpec.NONE).with(new Between());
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
