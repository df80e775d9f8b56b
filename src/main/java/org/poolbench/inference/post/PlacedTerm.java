package org.poolbench.inference.post;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Term;
import org.poolbench.model.Dimension;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;

/** A regressor, with the dimension along which its coefficient differs, if any. */
record PlacedTerm(Term term, Optional<Dimension> by) {
    static List<PlacedTerm> in(Terms terms) {
        return Stream.of(
                        terms.common().stream()
                                .filter(term -> !term.isSameAs(Terms.AR))
                                .map(term -> new PlacedTerm(term, Optional.empty())),
                        terms.byUnit().stream().map(term -> new PlacedTerm(term, Optional.of(Dimension.UNIT))),
                        terms.byPeriod().stream().map(term -> new PlacedTerm(term, Optional.of(Dimension.PERIOD))))
                .flatMap(part -> part)
                .distinct()
                .toList();
    }

    /** Whether the method fits the differences of the terms that were typed. */
    static boolean areDifferenced(ModelSpec spec) {
        return !spec.fittedTerms().dependent().isSameAs(spec.terms().dependent());
    }

    /** The term of the model in levels, whose coefficient this one's is. */
    Expr inLevels(ModelSpec spec) {
        return areDifferenced(spec) && term.isCallOf("d") ? term.expr().parts().get(0) : term.expr();
    }

    boolean isSlope() {
        return !term.isConstant() && !Dummies.isExpand(term);
    }
}
