package org.poolbench.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.option.Option;

/**
 * What a specification needs to know of its estimator: how it is written, what it allows and how it treats the terms.
 * Implementations are values, so two of the same kind are equal.
 */
public interface Method extends MethodWording {
    String verb();

    /** The flag that selects this method among those with the same verb; empty for the one that needs none. */
    default Optional<Option<Boolean>> variant() {
        return Optional.empty();
    }

    /** Its own options, beside the {@link ModelOptions#COMMON} ones. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** If so, {@code lag} is not that of Driscoll-Kraay errors, which keep their usual one. */
    default boolean hasOwnLag() {
        return options().stream().anyMatch(option -> option.word().equals(ModelOptions.LAG.word()));
    }

    /** The lists of terms that may follow the regressors. A bare {@code @} stands for the first. */
    default List<Marker> markers() {
        return List.of();
    }

    Set<Trait> traits();

    default boolean is(Trait trait) {
        return traits().contains(trait);
    }

    default Allowed allowed() {
        return Allowed.NOTHING;
    }

    /** Why it refuses a specification that {@link #allowed} lets through, whatever the data. */
    default Optional<Text> objection(ModelSpec spec) {
        return Optional.empty();
    }

    default CovarianceKind defaultCovariance() {
        return CovarianceKind.ORDINARY;
    }

    /** The terms as they enter the regression. */
    default Terms fitted(Terms terms) {
        return terms;
    }

    /** Terms that instrument the fitted ones, and that every row used must therefore have. */
    default List<Term> instruments(ModelSpec spec) {
        return List.of();
    }
}
