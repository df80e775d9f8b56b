package org.poolbench.model;

import java.util.List;
import org.poolbench.expr.Term;
import org.poolbench.message.Choice;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;

/** A change to a model that a note or a test may advise. Its word is an option of the command {@code revise}. */
public interface Revision extends Choice {
    String VERB = "revise";

    /**
     * The model after the change, which is the same one if there is nothing to change.
     *
     * @param terms those that the command names
     */
    ModelSpec applyTo(ModelSpec spec, List<Term> terms);

    default boolean takesTerms() {
        return false;
    }

    default Remedy remedy() {
        return new Remedy(label(), VERB + "(" + word() + ")");
    }

    /** Two changes at once. */
    default Remedy remedyWith(Revision other, Text both) {
        return new Remedy(both, VERB + "(" + word() + ", " + other.word() + ")");
    }

    default Remedy remedy(List<Term> terms) {
        return new Remedy(
                Text.of(
                        "revise.with-terms",
                        label(),
                        Text.some(terms.stream().map(Term::text).toList())),
                remedy().command() + " " + Term.write(terms));
    }
}
