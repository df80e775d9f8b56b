package org.poolbench.option;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.poolbench.message.Choice;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;

/** One option: its word, and how its value is read and written. A flag is written as its word alone. */
public final class Option<T> {
    private final String word;
    private final Function<String, Optional<T>> reader;
    private final Function<T, String> writer;
    private final Text expected;

    public Option(String word, Function<String, Optional<T>> reader, Function<T, String> writer, Text expected) {
        this.word = word;
        this.reader = reader;
        this.writer = writer;
        this.expected = expected;
    }

    public static Option<Boolean> flag(String word) {
        return new Option<>(
                word,
                text -> text.isEmpty() ? Optional.of(true) : Optional.empty(),
                on -> "",
                Text.of("common.takes-no-value"));
    }

    public static Option<String> text(String word) {
        return new Option<>(
                word,
                text -> Optional.of(text).filter(value -> !value.isEmpty()),
                text -> text,
                Text.of("common.takes-text"));
    }

    public static Option<Integer> whole(String word, int least, int most) {
        return new Option<>(
                word,
                text -> Optional.of(text)
                        .filter(digits -> digits.matches("\\d{1,9}"))
                        .map(Integer::valueOf)
                        .filter(value -> value >= least && value <= most),
                String::valueOf,
                Text.of("common.takes-whole", least, most));
    }

    public static <C extends Choice> Option<C> choice(String word, C[] choices) {
        return new Option<>(
                word,
                text -> Arrays.stream(choices)
                        .filter(choice -> choice.word().equalsIgnoreCase(text))
                        .findFirst(),
                Choice::word,
                Text.of(
                        "common.takes-one-of",
                        Text.list(Arrays.stream(choices)
                                .map(choice -> Text.literal(choice.word()))
                                .toList())));
    }

    public String word() {
        return word;
    }

    public Optional<T> tryRead(String text) {
        return reader.apply(text);
    }

    T read(String text) {
        return tryRead(text)
                .orElseThrow(() -> UserError.of("common.bad-option-value", word, text, expected)
                        .at(word));
    }

    public String write(T value) {
        return writer.apply(value);
    }
}
