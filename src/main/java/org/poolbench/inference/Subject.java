package org.poolbench.inference;

import org.poolbench.estimate.Design;
import org.poolbench.estimate.Designs;
import org.poolbench.estimate.Effects;
import org.poolbench.estimate.Estimate;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Gls;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Observations;
import org.poolbench.estimate.TermColumns;
import org.poolbench.estimate.Terms;
import org.poolbench.estimate.Weighting;
import org.poolbench.panel.Panel;

/** An estimate with the data that it came from, so that other models can be fitted to the same rows. */
public record Subject(Panel panel, Estimate estimate) {
    public ModelSpec spec() {
        return estimate.spec();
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

    /** The dependent variable, a constant and the common slopes. */
    public Terms commonTerms() {
        Terms terms = spec().fittedTerms();
        return Terms.of(terms.dependent(), terms.slopes()).withConstant();
    }

    /** Unweighted least squares on the common terms, with this equation's convention and standard errors. */
    public ModelSpec plainSpec(Effects effects) {
        return ModelSpec.of(commonTerms())
                .with(effects)
                .with(spec().convention())
                .with(spec().errors())
                .with(spec().sample())
                .with(new Gls(Weighting.NONE, false, spec().gls().varianceMethod()));
    }
}
