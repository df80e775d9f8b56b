package org.poolbench.estimate.gmm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;

/**
 * The coefficient of y(-1) by fixed effects, which bias it down, and by pooled least squares, which biases it up. A
 * consistent estimate should lie between them.
 *
 * <p>Bond (2002), <i>Portuguese Economic Journal</i> 1.
 */
final class LagBounds {

    private LagBounds() {}

    /** Puts both into the estimate's statistics, and says where it lies. Empty without that lag. */
    static Optional<Note> add(ModelSpec spec, GmmDesign design, Estimate estimate) {
        Term lagged = spec.terms().dependent().lagged();
        Optional<Coefficient> found = spec.terms().slopes().stream()
                .filter(lagged::isSameAs)
                .findFirst()
                .flatMap(term -> estimate.coefficients().find(term.key()));
        return found.flatMap(lag -> {
            Observations rows = design.rows.complete;

            List<Regressor> terms = Stream.concat(
                            Stream.of(Regressor.of(Term.CONSTANT, Vectors.filled(rows.count(), 1))),
                            design.regressors.stream()
                                    .filter(x -> !x.isConstant())
                                    .map(x -> x.map(rows::pick)))
                    .toList();
            Design levels = Design.of(rows, design.dependent.map(rows::pick), terms);
            int position = terms.stream().map(Regressor::key).toList().indexOf(lag.key());
            double fixed = coefficient(
                    Regression.ordinary(levels, spec.effects().with(Dimension.UNIT, EffectKind.FIXED)), position);
            double pooled = coefficient(Regression.ordinary(levels, spec.effects()), position);
            estimate.statistics().put(FitMeasure.LAG_FIXED_EFFECTS, fixed).put(FitMeasure.LAG_POOLED, pooled);
            return Double.isNaN(fixed + pooled) ? Optional.empty() : Optional.of(verdict(spec, lag, fixed, pooled));
        });
    }

    private static double coefficient(Regression fit, int position) {
        return fit.df() > 0 && fit.keeps(position) ? fit.value(fit.coefficient(position)) : Double.NaN;
    }

    private static Note verdict(ModelSpec spec, Coefficient lag, double fixed, double pooled) {
        String key;
        if (fixed >= pooled) {
            key = "estimate.gmm.bounds-reversed";
        } else if (lag.estimate() < fixed) {
            key = spec.method().equals(Gmm.SYSTEM) ? "estimate.gmm.bounds-below-system" : "estimate.gmm.bounds-below";
        } else {
            key = lag.estimate() > pooled ? "estimate.gmm.bounds-above" : "estimate.gmm.bounds-between";
        }
        Note note = Note.information(key, lag.key());
        return fixed < pooled && lag.estimate() < fixed ? note.offering(GmmRevision.SYSTEM.remedy()) : note;
    }
}
