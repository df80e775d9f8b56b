package org.poolbench.option;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable set of options with their values, in the order given. */
public final class Options {
    public static final Options NONE = new Options(Map.of());

    private final Map<String, String> values;

    private Options(Map<String, String> values) {
        this.values = values;
    }

    public <T> Optional<T> get(Option<T> option) {
        return Optional.ofNullable(values.get(option.word())).map(option::read);
    }

    /** The value given, or else the default, which the option must have. */
    public <T> T value(Option<T> option) {
        return get(option).or(option::standard).orElseThrow();
    }

    public boolean has(Option<?> option) {
        return values.containsKey(option.word());
    }

    public <T> Options with(Option<T> option, T value) {
        return withText(option, option.write(value));
    }

    /** Sets the option, or removes it if there is no value or the value is its default. */
    public <T> Options set(Option<T> option, Optional<T> value) {
        return value.isEmpty() || value.equals(option.standard()) ? without(option) : with(option, value.get());
    }

    public <T> Options set(Option<T> option, T value) {
        return set(option, Optional.of(value));
    }

    public Options plus(Options added) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.putAll(added.values);
        return new Options(changed);
    }

    /** These options alone, in this order, each in its usual spelling and left out at its default. */
    public Options tidied(List<Option<?>> kept) {
        Options tidy = NONE;
        for (Option<?> option : kept) {
            tidy = copy(option, tidy);
        }
        return tidy;
    }

    private <T> Options copy(Option<T> option, Options target) {
        return target.set(option, get(option));
    }

    public <T> Options withUnlessDefault(Option<T> option, T value, T standard) {
        return value.equals(standard) ? without(option) : with(option, value);
    }

    /** Sets the option from what a user typed, which must be a valid value. */
    public Options withText(Option<?> option, String text) {
        option.read(text);
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(option.word(), text);
        return new Options(changed);
    }

    public Options without(Option<?> option) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.remove(option.word());
        return new Options(changed);
    }

    public Options only(List<Option<?>> kept) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.keySet().retainAll(kept.stream().map(Option::word).toList());
        return new Options(changed);
    }

    /** Each option's word with its value as text, which is empty for a flag. */
    public Map<String, String> written() {
        return Collections.unmodifiableMap(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options options && values.equals(options.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
