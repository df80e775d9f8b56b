package org.poolbench.estimate.form;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Option;

/** A control in a method's form. The option says how it is drawn. */
public record Setting<T>(
        Option<T> option, Function<ModelSpec, Optional<T>> read, BiFunction<ModelSpec, Optional<T>, ModelSpec> write) {
    /** For one of the method's own options. */
    public static <T> Setting<T> of(Option<T> option) {
        return new Setting<>(
                option, spec -> spec.own().options().get(option), (spec, value) -> spec.with(option, value));
    }
}
