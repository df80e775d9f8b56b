package org.poolbench.inference;

import java.util.ArrayList;
import java.util.List;
import org.poolbench.estimate.Design;
import org.poolbench.estimate.Designs;
import org.poolbench.estimate.EffectKind;
import org.poolbench.estimate.EffectSpec;
import org.poolbench.estimate.ErrorSpec;
import org.poolbench.estimate.Estimate;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Fit;
import org.poolbench.estimate.Gls;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Observations;
import org.poolbench.estimate.TermColumns;
import org.poolbench.estimate.Terms;
import org.poolbench.estimate.Weighting;
import org.poolbench.message.Note;
import org.poolbench.panel.Panel;

/**
 * An estimate with the data that it came from, so that other models can be fitted to the same rows.
 *
 * @param current the data as it is now, which any term that a test adds is taken from
 */
public record Subject(Panel panel, Panel current, Estimate estimate, ModelSpec spec) {
    public Subject(Panel panel, Estimate estimate) {
        this(panel, panel, estimate, estimate.spec());
    }

    /** The same rows, for refits with other standard errors. */
    Subject withErrors(ErrorSpec errors) {
        return new Subject(panel, current, estimate, spec.with(errors));
    }

    /** The equation's own fit, made again. */
    Fit fit() {
        return Fit.of(design(spec.fittedTerms()), spec);
    }

    /** Notes on what a refit with {@link #commonTerms()} leaves out. */
    List<Note> simplification(boolean keepsPeriodEffects) {
        List<Note> notes = new ArrayList<>();
        if (spec.gls().isWeighted()
                || spec.terms().hasSpecific()
                || spec.terms().hasAr()) {
            notes.add(Note.information("test.simplified"));
        }
        if (!keepsPeriodEffects && spec.effects().period() != EffectKind.NONE) {
            notes.add(Note.information("test.without-period-effects"));
        }
        return notes;
    }

    public Observations observations() {
        return estimate.observations();
    }

    /** The design of these terms on the estimate's own rows. */
    public Design design(Terms terms) {
        Observations rows =
                spec().method() instanceof Method.Between ? Estimator.usableRows(panel, spec()) : observations();
        return Designs.of(terms, new TermColumns(panel), rows);
    }

    /** The dependent variable, a constant, and every regressor with a common slope. */
    public Terms commonTerms() {
        return spec.fittedTerms().allCommon();
    }

    /** Unweighted least squares on the common terms, with this equation's convention and standard errors. */
    public ModelSpec plainSpec(EffectSpec effects) {
        return ModelSpec.of(commonTerms())
                .with(effects)
                .with(spec().convention())
                .with(spec().errors())
                .with(spec().sample())
                .with(new Gls(Weighting.NONE, false, spec().gls().varianceMethod()));
    }
}
