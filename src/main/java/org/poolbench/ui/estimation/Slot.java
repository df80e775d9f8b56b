package org.poolbench.ui.estimation;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.expr.Term;

/** A box of the dialog into which series are put. */
public enum Slot {
    DEPENDENT("report.dependent"),
    COMMON("dialog.common"),
    BY_UNIT("dialog.by-unit"),
    BY_PERIOD("dialog.by-period");

    final String key;

    Slot(String key) {
        this.key = key;
    }

    /** The terms that the box lists. The constant and AR(1) have controls of their own. */
    List<Term> read(ModelSpec spec) {
        Terms terms = spec.terms();
        return switch (this) {
            case DEPENDENT -> terms.dependent().equals(EstimateModel.UNCHOSEN) ? List.of() : List.of(terms.dependent());
            case COMMON -> terms.slopes();
            case BY_UNIT -> terms.byUnit();
            case BY_PERIOD -> terms.byPeriod();
        };
    }

    ModelSpec write(ModelSpec spec, List<Term> listed) {
        Terms terms = spec.terms();
        return switch (this) {
            case DEPENDENT ->
                spec.with(new Terms(
                        listed.isEmpty() ? EstimateModel.UNCHOSEN : listed.get(listed.size() - 1),
                        terms.common(),
                        terms.byUnit(),
                        terms.byPeriod()));
            case COMMON ->
                spec.with(terms.withCommon(Stream.of(
                                terms.common().stream().filter(Term::isConstant),
                                listed.stream(),
                                terms.common().stream().filter(Terms.AR::isSameAs))
                        .flatMap(part -> part)
                        .distinct()
                        .toList()));
            case BY_UNIT -> spec.with(new Terms(terms.dependent(), terms.common(), listed, terms.byPeriod()));
            case BY_PERIOD -> spec.with(new Terms(terms.dependent(), terms.common(), terms.byUnit(), listed));
        };
    }

    /** Whether a term in this box cannot be in the other one too. */
    boolean excludes(Slot other) {
        return true;
    }
}
