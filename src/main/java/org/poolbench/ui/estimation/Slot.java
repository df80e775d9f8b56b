package org.poolbench.ui.estimation;

import java.util.List;
import org.poolbench.estimate.MethodFamily;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.expr.Term;

/** A box of the dialog into which series are put. */
public enum Slot {
    DEPENDENT("report.dependent"),
    COMMON("dialog.common"),
    BY_UNIT("dialog.by-unit"),
    BY_PERIOD("dialog.by-period"),
    EXOGENOUS("dialog.exogenous"),
    PREDETERMINED("dialog.predetermined"),
    ENDOGENOUS("dialog.endogenous"),
    CORRELATED("report.endogenous"),
    INSTRUMENTS("dialog.instruments");

    final String key;

    Slot(String key) {
        this.key = key;
    }

    /** The boxes of a method. The second is where a double click puts a regressor. */
    public static List<Slot> of(ModelSpec spec) {
        return switch (MethodFamily.of(spec.method())) {
            case LEAST_SQUARES, DIFFERENCES -> List.of(DEPENDENT, COMMON, BY_UNIT, BY_PERIOD);
            case BETWEEN, ANDERSON_HSIAO, LOGIT, PROBIT -> List.of(DEPENDENT, COMMON);
            case TWO_STAGE -> List.of(DEPENDENT, EXOGENOUS, ENDOGENOUS, INSTRUMENTS);
            case DIFFERENCE_GMM, SYSTEM_GMM -> List.of(DEPENDENT, EXOGENOUS, PREDETERMINED, ENDOGENOUS);
            case HAUSMAN_TAYLOR -> List.of(DEPENDENT, EXOGENOUS, CORRELATED);
        };
    }

    /** The terms that the box lists. The constant and AR(1) have controls of their own. */
    List<Term> read(ModelSpec spec) {
        Terms terms = spec.terms();
        return switch (this) {
            case DEPENDENT -> terms.dependent().equals(EstimateModel.UNCHOSEN) ? List.of() : List.of(terms.dependent());
            case COMMON -> terms.slopes();
            case BY_UNIT -> terms.byUnit();
            case BY_PERIOD -> terms.byPeriod();
            default -> Roles.of(spec).in(this);
        };
    }

    ModelSpec write(ModelSpec spec, List<Term> listed) {
        Terms terms = spec.terms();
        return switch (this) {
            case DEPENDENT ->
                Roles.withDependent(spec, listed.isEmpty() ? EstimateModel.UNCHOSEN : listed.get(listed.size() - 1));
            case COMMON -> spec.with(terms.withSlopes(listed));
            case BY_UNIT -> spec.with(new Terms(terms.dependent(), terms.common(), listed, terms.byPeriod()));
            case BY_PERIOD -> spec.with(new Terms(terms.dependent(), terms.common(), terms.byUnit(), listed));
            default -> Roles.of(spec).with(this, listed).applyTo(spec);
        };
    }
}
