package org.poolbench.estimate;

import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;

/** Estimates a specification on a panel, by whichever method it names. */
public final class Estimator {
    private Estimator() {}

    public static Estimate estimate(Panel panel, ModelSpec spec) {
        spec.conflict().ifPresent(reason -> {
            throw new UserError(reason);
        });
        requireDistinctTerms(panel, spec.terms());
        TermColumns columns = new TermColumns(panel);
        RowSelection selection = RowSelection.of(panel, spec, columns);
        return LinearEstimator.estimate(
                Designs.of(spec.fittedTerms(), columns, selection.observations()), spec, selection.notes());
    }

    /** The rows that estimation would use. */
    public static Observations usableRows(Panel panel, ModelSpec spec) {
        return RowSelection.of(panel, spec, new TermColumns(panel)).observations();
    }

    private static void requireDistinctTerms(Panel panel, Terms terms) {
        terms.regressors().forEach(term -> {
            if (term.isSameAs(terms.dependent())) {
                throw UserError.of("estimate.dependent-as-regressor", term.key());
            }
            if (term.isCallOf("ar") && !term.isSameAs(Terms.AR) && !panel.has("ar")) {
                throw UserError.of("estimate.ar-order", term.text()).at(term.text());
            }
        });
    }
}
