package org.poolbench.estimate;

import java.util.List;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** Where a method's command departs from the usual spelling of its specification: options that it implies, or older words. */
public interface Shorthands {
    Shorthands NONE = new Shorthands() {};

    /** Further options that it understands. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** What was typed, in the usual options. */
    default Options read(Options typed) {
        return typed;
    }

    default Terms read(Terms terms, Options typed) {
        return terms;
    }

    /** The model that was typed, with what the command implies. */
    default ModelSpec completed(ModelSpec typed) {
        return typed;
    }

    /** The reverse. */
    default ModelSpec abridged(ModelSpec spec) {
        return spec;
    }

    /** The usual options, as the command writes them. */
    default Options write(Options shared, Options own, ModelSpec spec) {
        return shared.plus(own);
    }
}
