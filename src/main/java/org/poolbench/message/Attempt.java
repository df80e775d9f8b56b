package org.poolbench.message;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A result, or the reason why it does not apply to this model or data. */
public sealed interface Attempt<T> {
    record Done<T>(T value) implements Attempt<T> {}

    record Refused<T>(Text reason) implements Attempt<T> {}

    static <T> Attempt<T> of(Supplier<T> work) {
        try {
            return new Done<>(work.get());
        } catch (UserError refusal) {
            return new Refused<>(refusal.text());
        }
    }

    default Optional<T> result() {
        return this instanceof Done<T> done ? Optional.of(done.value()) : Optional.empty();
    }

    default Optional<Text> refusal() {
        return this instanceof Refused<T> refused ? Optional.of(refused.reason()) : Optional.empty();
    }

    default T orThrow() {
        return result().orElseThrow(() -> new UserError(refusal().orElseThrow()));
    }

    default void ifDoneOrElse(Consumer<T> onResult, Consumer<Text> onRefusal) {
        result().ifPresent(onResult);
        refusal().ifPresent(onRefusal);
    }
}
