package org.poolbench.estimate;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.poolbench.message.Note;

/**
 * The result of estimating a model. It keeps nothing as large as the design.
 *
 * @param statistics those of the transformed regression when {@code unweighted} is present
 */
public record Estimate(
        ModelSpec spec,
        CoefficientTable coefficients,
        FitSummary statistics,
        Optional<FitSummary> unweighted,
        Optional<ErrorComponents> components,
        List<EstimatedEffects> effects,
        Residuals residuals,
        List<Diagnostic> diagnostics,
        Optional<CoefficientTable> marginalEffects,
        List<Note> notes) {

    public Observations observations() {
        return residuals.observations();
    }

    public Optional<EstimatedEffects> effects(Dimension dimension) {
        return effects.stream().filter(set -> set.dimension() == dimension).findFirst();
    }

    /** The R² that measures fit in the units of y. */
    public double comparableR2() {
        return unweighted.orElse(statistics).get(FitMeasure.R2);
    }

    /** The dimensions whose means GLS subtracts in part. */
    public List<Dimension> quasiDemeaned() {
        return spec.method() instanceof Method.Binary
                ? List.of()
                : spec.effects().dimensions(EffectKind.RANDOM);
    }

    /** θ over the levels of a dimension with random effects. */
    public DoubleSummaryStatistics thetas(Dimension dimension) {
        return Arrays.stream(observations().by(dimension).sizes())
                .map(size -> components.orElseThrow().theta(dimension, size))
                .summaryStatistics();
    }
}
