package org.poolbench.model;

import java.util.List;
import java.util.Optional;
import org.poolbench.expr.Term;

/**
 * The series that act on a model's rows and get no coefficient.
 *
 * @param absorbed fixed effects beside those of units and periods
 * @param weight the series to which the variances are inversely proportional
 */
public record RowRoles(List<Factor> absorbed, Optional<Term> weight) {
    public static final RowRoles NONE = new RowRoles(List.of(), Optional.empty());

    public RowRoles absorbing(List<Factor> changed) {
        return new RowRoles(changed, weight);
    }

    public RowRoles weighedBy(Optional<Term> changed) {
        return new RowRoles(absorbed, changed);
    }

    public boolean absorbs() {
        return !absorbed.isEmpty();
    }
}
