package org.poolbench.ui.estimation;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Estimators;
import org.poolbench.estimate.form.Form;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.expr.Term;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;

/** Reads and changes a draft specification box by box, through its method's form. */
public final class Drafts {
    private Drafts() {}

    static Form form(ModelSpec draft) {
        return Estimators.of(draft).form();
    }

    /** The dependent variable's box, and then the one where a double click puts a regressor. */
    static List<TermBox> boxes(ModelSpec draft) {
        return Stream.concat(Stream.of(TermBox.DEPENDENT), form(draft).boxes(draft.method()).stream())
                .toList();
    }

    static List<Term> read(ModelSpec draft, TermBox box) {
        return box.equals(TermBox.DEPENDENT)
                ? Stream.of(draft.terms().dependent())
                        .filter(term -> !term.equals(Terms.UNCHOSEN))
                        .toList()
                : form(draft).read(draft, box);
    }

    static ModelSpec write(ModelSpec draft, TermBox box, List<Term> terms) {
        return box.equals(TermBox.DEPENDENT)
                ? form(draft).withDependent(draft, terms.isEmpty() ? Terms.UNCHOSEN : terms.get(terms.size() - 1))
                : form(draft).write(draft, box, terms);
    }

    public static ModelSpec switched(ModelSpec draft, Estimator estimator) {
        return estimator.form().adopt(draft, estimator);
    }
}
