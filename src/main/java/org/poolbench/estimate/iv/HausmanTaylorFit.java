package org.poolbench.estimate.iv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Names;
import org.poolbench.regression.QuasiDemeaning;
import org.poolbench.regression.Regression;
import org.poolbench.result.ErrorComponents;

/**
 * Hausman and Taylor's estimator, as Stata computes it: the exogenous regressors' means instrument the time-invariant
 * ones. σₑ² is the within SSR over n − N. The unit means of y − x′b are then regressed on the time-invariant
 * regressors, with the exogenous regressors as instruments, and σᵤ² = SSR/n − σₑ²/T for the harmonic mean T. These give
 * the θ of the final two-stage fit.
 *
 * <p>Hausman and Taylor (1981), <i>Econometrica</i> 49.
 */
final class HausmanTaylorFit {
    private final Design design;
    private final Grouping units;
    private final Set<String> endogenous;

    private HausmanTaylorFit(Design design, Set<String> endogenous) {
        this.design = design;
        this.units = design.observations().units();
        this.endogenous = endogenous;
    }

    /** @param endogenous the folded keys of the regressors that are correlated with the effects */
    static Fit of(Design design, Set<String> endogenous) {
        return new HausmanTaylorFit(design, endogenous).fit();
    }

    private List<Regressor> regressors(boolean varying, Predicate<Regressor> wanted) {
        return design.common().stream()
                .filter(regressor -> units.variesWithin(regressor.values()) == varying && wanted.test(regressor))
                .toList();
    }

    private boolean isExogenous(Regressor regressor) {
        return !endogenous.contains(Names.fold(regressor.key()));
    }

    private Fit fit() {
        List<Regressor> exogenous =
                design.common().stream().filter(this::isExogenous).toList();
        int instruments = regressors(true, this::isExogenous).size();
        List<String> instrumented = regressors(false, regressor -> !isExogenous(regressor)).stream()
                .map(Regressor::key)
                .toList();
        if (instruments < instrumented.size()) {
            throw UserError.of(
                    "estimate.hausman-taylor.unidentified", instruments, instrumented.size(), Text.some(instrumented));
        }
        List<Note> notes = new ArrayList<>();
        ErrorComponents components = components(exogenous, notes);
        // The whitening scales a unit's constant by 1 − θ, and Stata's instruments are the unscaled means.
        double[] unscale = Arrays.stream(units.sizes())
                .map(size -> 1 / (1 - components.theta(Dimension.UNIT, size)))
                .toArray();
        List<Regressor> all = Stream.concat(
                        regressors(true, any -> true).stream().map(regressor -> regressor.map(units::demean)),
                        exogenous.stream()
                                .map(regressor ->
                                        regressor.map(x -> units.spread(Vectors.times(unscale, units.means(x))))))
                .toList();
        Regression gls = Fit.checked(new Regression(
                design.withInstruments(all),
                EffectSpec.UNIT_RANDOM,
                new QuasiDemeaning(design.observations(), components)));
        List<String> invariant =
                regressors(false, regressor -> regressor.isListed() && !regressor.isConstant()).stream()
                        .map(Regressor::key)
                        .toList();
        notes.add(
                invariant.isEmpty()
                        ? Note.information("estimate.hausman-taylor.none-invariant")
                        : Note.information("estimate.hausman-taylor.invariant", Text.some(invariant)));
        return new Fit(design, gls, Optional.of(components), gls.ssr() / gls.df(), notes);
    }

    private ErrorComponents components(List<Regressor> exogenous, List<Note> notes) {
        Fit.requireVariation(design, EffectSpec.UNIT_FIXED);
        Regression within = Fit.checked(Regression.ordinary(design, EffectSpec.UNIT_FIXED));
        if (within.ssr() == 0) {
            throw UserError.of("estimate.no-idiosyncratic-variance");
        }
        double idiosyncratic = within.ssr() / (design.count() - units.count());
        double[] levels = units.spread(units.means(Vectors.minus(design.y(), within.predict(design))));
        Regression between = Regression.ordinary(
                design.withDependent(levels)
                        .withCommon(regressors(false, any -> true))
                        .withInstruments(exogenous),
                EffectSpec.NONE);
        double effect = between.ssr() / design.count()
                - idiosyncratic
                        * Arrays.stream(units.sizes())
                                .map(size -> 1 / size)
                                .average()
                                .orElseThrow();
        if (effect < 0) {
            notes.add(Note.of(
                    Note.Code.NEGATIVE_VARIANCE, "estimate.negative-component", Dimension.UNIT.singular(), Text.EMPTY));
        }
        return new ErrorComponents(idiosyncratic, Map.of(Dimension.UNIT, Math.max(0, effect)));
    }
}
