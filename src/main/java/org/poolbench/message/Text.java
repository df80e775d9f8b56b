package org.poolbench.message;

import java.util.ArrayList;
import java.util.List;

/** Words for the user, kept as a key with arguments until a {@link Translator} gives them a language. */
public sealed interface Text {
    Text EMPTY = literal("");

    /** An argument is a {@code Text}, a string shown as it is, or a number shown with thousands separators. */
    record Keyed(String key, List<Object> arguments) implements Text {}

    /** The user's own words, never translated. */
    record Literal(String value) implements Text {}

    record Joined(List<Text> parts, Text separator) implements Text {}

    static Text of(String key, Object... arguments) {
        return new Keyed(key, List.of(arguments));
    }

    static Text literal(String value) {
        return new Literal(value);
    }

    /** A number that Poolbench has formatted, so that a language may set off its thousands in its own way. */
    static Text figure(String formatted) {
        return of(NumberStyle.FIGURE, formatted);
    }

    static Text sentences(List<Text> parts) {
        return new Joined(List.copyOf(parts), of("common.sentence-separator"));
    }

    static Text sentences(Text... parts) {
        return sentences(List.of(parts));
    }

    static Text list(List<Text> parts) {
        return new Joined(List.copyOf(parts), of("common.list-separator"));
    }

    /** The first few of the names, and a count of the rest. */
    static Text some(List<String> names) {
        return some(names, names.size());
    }

    /** The first few of {@code total} names, of which {@code names} holds the start. */
    static Text some(List<String> names, int total) {
        int most = 8;
        List<Text> shown = new ArrayList<>();
        names.stream().limit(most).forEach(name -> shown.add(literal(name)));
        return total > shown.size() ? of("common.and-more", list(shown), total - shown.size()) : list(shown);
    }
}
