package org.poolbench.estimate.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.design.ConnectedParts;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.message.Note;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.EffectSystem;
import org.poolbench.regression.Regression;
import org.poolbench.regression.RowWeights;
import org.poolbench.regression.sets.EffectSets;
import org.poolbench.result.ErrorComponents;
import org.poolbench.result.EstimatedEffects;

/**
 * Recovers the effects that a regression absorbed, or left in its errors. A fixed effect is its dummy's coefficient
 * less their mean over the observations, and a random one is predicted as σ²Z′Ω⁻¹e.
 *
 * <p>Henderson (1975), <i>Biometrics</i> 31.
 */
public final class EffectRecovery {
    private EffectRecovery() {}

    /** The fixed effects of units and periods that can be listed, with notes on what is not unique. */
    public static List<EstimatedEffects> fixed(Regression fit, double errorVariance, List<Note> notes) {
        Optional<EffectSets> sets = fit.parameters().sets();
        int parts = sets.isPresent() ? 1 : parts(fit.design().observations(), fit.effects());
        if (parts > 1) {
            notes.add(Note.of(Note.Code.DISCONNECTED, "estimate.linear.disconnected", parts));
        }
        if (sets.isPresent() && !sets.get().isRankExact()) {
            notes.add(Note.information("estimate.rows.rank-bound"));
        }
        List<Dimension> dimensions = fit.effects().dimensions(EffectKind.FIXED);
        List<EstimatedEffects> listed = new ArrayList<>();
        for (Dimension dimension : dimensions) {
            if (sets.isEmpty() || sets.get().separates(dimensions.indexOf(dimension))) {
                listed.add(fixed(fit, dimension, sets.isEmpty() && parts == 1 ? errorVariance : Double.NaN));
            } else {
                notes.add(Note.information("estimate.rows.effects-not-listed", dimension.singular()));
            }
        }
        return listed;
    }

    /** @param errorVariance NaN to leave the standard errors out */
    private static EstimatedEffects fixed(Regression fit, Dimension dimension, double errorVariance) {
        Grouping levels = fit.design().observations().by(dimension);
        double factor = ListedCoefficients.levelFactor(fit);
        double constant = fit.value(fit.parameters().constant());
        // Period effects under AR(1) are those of the quasi-differenced equation, whose level has no error of its own.
        boolean inLevels = dimension == Dimension.UNIT || factor == 1;
        boolean identified = inLevels && !Double.isNaN(errorVariance);
        int first = fit.parameters().effect(dimension, 0);
        Sparse base = fit.parameters().interceptBase(dimension);
        double shift = fit.value(base) - constant;
        double[] effects = fit.values(first, levels.count());
        double[] stdErrors = identified
                ? fit.precision().variances(first, levels.count(), base)
                : Vectors.filled(levels.count(), Double.NaN);
        for (int level = 0; level < effects.length; level++) {
            effects[level] = (effects[level] + shift) * (inLevels ? factor : 1);
            stdErrors[level] = Math.abs(factor) * Math.sqrt(errorVariance * stdErrors[level]);
        }
        return new EstimatedEffects(dimension, EffectKind.FIXED, levels, constant * factor, effects, stdErrors);
    }
    /** The number of parts of the panel that two-way fixed effects cannot compare with each other. */
    private static int parts(Observations observations, EffectSpec effects) {
        return effects.equals(EffectSpec.BOTH_FIXED) ? ConnectedParts.parts(observations) : 1;
    }
    /** The best linear predictions, σ²Z′Ω⁻¹e, with their standard errors given the coefficients. */
    static List<EstimatedEffects> random(
            Observations observations, ErrorComponents components, double[] residuals, double constant) {
        EffectSystem system = new EffectSystem(observations, components::penalty, RowWeights.EQUAL);
        double[] predictions = system.solve(residuals);
        return components.effects().keySet().stream()
                .map(dimension -> {
                    Grouping levels = observations.by(dimension);
                    int start = system.start(dimension);
                    double[] stdErrors = components.of(dimension) == 0
                            ? new double[levels.count()]
                            : Arrays.stream(system.inverseDiagonal(start, levels.count()))
                                    .map(variance -> Math.sqrt(components.idiosyncratic() * variance))
                                    .toArray();
                    return new EstimatedEffects(
                            dimension,
                            EffectKind.RANDOM,
                            levels,
                            constant,
                            Arrays.copyOfRange(predictions, start, start + levels.count()),
                            stdErrors);
                })
                .toList();
    }
}
