package org.poolbench.estimate.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.QuasiDemeaning;
import org.poolbench.regression.Regression;
import org.poolbench.regression.Whitening;
import org.poolbench.result.ErrorComponents;

/**
 * A model fitted with its weights or variance components, before any standard error is computed.
 *
 * @param design in levels, and without any unit that could not be weighted
 * @param errorVariance what GLS takes the variance of the transformed errors to be
 */
public record Fit(
        Design design,
        Regression regression,
        Optional<ErrorComponents> components,
        double errorVariance,
        List<Note> notes) {
    public static Fit of(Design design, ModelSpec spec) {
        requireVariation(design, spec.effects());
        if (spec.effects().has(EffectKind.RANDOM)) {
            return withRandomEffects(design, spec);
        }
        List<Note> notes = new ArrayList<>();
        Design corrected = spec.gls().isPraisWinsten() ? Autocorrelation.addedTo(design, spec, notes) : design;
        Regression unweighted = checked(Autoregression.fit(corrected, spec.effects(), Whitening.NONE));
        Fit fit = spec.gls().isWeighted()
                ? WeightedFits.from(corrected, unweighted, spec)
                : new Fit(corrected, unweighted, Optional.empty(), unweighted.ssr() / unweighted.df(), List.of());
        return fit.after(notes);
    }

    private static Fit withRandomEffects(Design design, ModelSpec spec) {
        List<Note> notes = new ArrayList<>();
        Design withDummies = design.withAbsorbedAsRegressors();
        ErrorComponents components = ComponentEstimation.estimate(withDummies, spec, notes);
        // Only as regressors can the dummies be instruments too.
        Design fitted = design.instruments().isEmpty() ? design : withDummies;
        Regression gls =
                checked(new Regression(fitted, spec.effects(), new QuasiDemeaning(design.observations(), components)));
        return new Fit(fitted, gls, Optional.of(components), components.idiosyncratic(), notes);
    }

    Fit after(List<Note> earlier) {
        return new Fit(
                design,
                regression,
                components,
                errorVariance,
                Stream.concat(earlier.stream(), notes.stream()).distinct().toList());
    }

    /** Another design on the same observations, with this fit's groups, weights or variance components. */
    public Regression refit(Design changed, EffectSpec effects) {
        return Autoregression.fit(changed.with(design.structure()), effects, regression.gls());
    }

    public static void requireVariation(Design design, EffectSpec effects) {
        if (design.count() > 1 && !Vectors.varies(design.y())) {
            throw UserError.of(
                    "estimate.linear.constant-dependent", design.dependent().key());
        }
        for (Dimension fixed : effects.dimensions(EffectKind.FIXED)) {
            Grouping groups = design.observations().by(fixed);
            if (groups.count() == design.count()) {
                throw UserError.of("estimate.linear.fixed-single-rows", fixed.singular());
            }
            if (!groups.variesWithin(design.y())) {
                throw UserError.of(
                        "estimate.linear.dependent-absorbed", design.dependent().key(), fixed.singular());
            }
        }
    }

    public static Regression checked(Regression fit) {
        if (fit.df() <= 0) {
            int parameters = fit.parameters().dense().size()
                    + fit.parameters().absorbed().rank();
            throw UserError.of("estimate.too-few-rows", fit.design().count(), Math.max(parameters, fit.rank()));
        }
        return fit;
    }
}
