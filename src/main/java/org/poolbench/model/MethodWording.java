package org.poolbench.model;

import java.util.List;
import java.util.Map;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;

/** How reports name a method. Only the label must be given. */
public interface MethodWording {
    /** Its name in a list of methods. */
    Text label();

    /** Its name at the head of an output. */
    default Text title(ModelSpec spec) {
        return label();
    }

    /** One or two words, for a list of equations. */
    default Text brief(ModelSpec spec) {
        return label();
    }

    /** Its name in a table of equations, where other rows give the effects and weights. */
    default Text inComparisons(ModelSpec spec) {
        return label();
    }

    /** Its own settings, which follow the name in brackets. */
    default List<Text> details(ModelSpec spec) {
        return List.of();
    }

    /** How the standard errors were found, before any correction. */
    default List<Text> errors(ModelSpec spec) {
        return List.of(spec.errors().label());
    }

    /** Corrections of its own to the standard errors. */
    default List<Text> corrections(ModelSpec spec) {
        return List.of();
    }

    /** The lists of terms that an output states above its table. */
    default Map<Marker, List<Term>> listed(ModelSpec spec) {
        return spec.own().terms();
    }

    /** The terms as the model's formula shows them. */
    default Terms inFormula(ModelSpec spec) {
        return spec.fittedTerms();
    }

    /** Whether a table of equations needs a row for the method to make this one clear. */
    default boolean isNamedInComparisons() {
        return true;
    }

    /** The keys of the diagnostics whose p-values a table of equations shows. */
    default List<String> comparedTests() {
        return List.of();
    }
}
