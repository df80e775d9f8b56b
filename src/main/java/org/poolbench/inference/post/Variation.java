package org.poolbench.inference.post;

import java.util.List;
import org.poolbench.expr.Term;
import org.poolbench.model.ModelSpec;

/**
 * Another way to estimate an equation.
 *
 * @param subject what the kind leaves open: the errors, the control, the unit or the periods
 * @param term the regressor of interest, as this model writes it
 */
public record Variation(Kind kind, List<String> subject, ModelSpec spec, Term term) {
    public enum Kind {
        MAIN,
        ERRORS,
        WITH_PERIOD_EFFECTS,
        WITHOUT_PERIOD_EFFECTS,
        FIXED_EFFECTS,
        RANDOM_EFFECTS,
        WINSORIZED,
        LAGGED,
        WITHOUT_CONTROL,
        WITHOUT_UNIT,
        FIRST_HALF,
        SECOND_HALF;

        boolean isHalf() {
            return this == FIRST_HALF || this == SECOND_HALF;
        }
    }

    /** The key of the term's coefficient. */
    String key() {
        return (PlacedTerm.areDifferenced(spec) ? term.inside("d") : term).key();
    }
}
