package org.poolbench.option;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.poolbench.message.Choice;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;

/**
 * One option: its word, how its value is read and written, and what a form needs to draw it. A flag is written as its
 * word alone.
 */
public final class Option<T> {
    private static final int MOST_STEPS_OFFERED = 8;

    private record Codec<T>(Function<String, Optional<T>> reader, Function<T, String> writer, Text expected) {}

    /**
     * The values that a form offers. One is drawn as a tick box, several as a list, and none as a text field.
     *
     * @param ticksWhenAbsent for a flag such as nostars, whose tick box says the opposite
     */
    public record Offer<T>(List<T> values, Function<T, Text> name, boolean ticksWhenAbsent) {}

    private final String word;
    private final Codec<T> codec;
    private final Offer<T> offer;
    private final Optional<T> standard;
    private final Optional<String> labelKey;
    private final Optional<Text> help;

    public Option(String word, Function<String, Optional<T>> reader, Function<T, String> writer, Text expected) {
        this(
                word,
                new Codec<>(reader, writer, expected),
                new Offer<>(List.of(), value -> Text.literal(writer.apply(value)), false),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    private Option(
            String word,
            Codec<T> codec,
            Offer<T> offer,
            Optional<T> standard,
            Optional<String> labelKey,
            Optional<Text> help) {
        this.word = word;
        this.codec = codec;
        this.offer = offer;
        this.standard = standard;
        this.labelKey = labelKey;
        this.help = help;
    }

    public static Option<Boolean> flag(String word) {
        return new Option<Boolean>(
                        word,
                        text -> text.isEmpty() ? Optional.of(true) : Optional.empty(),
                        on -> "",
                        Text.of("common.takes-no-value"))
                .offering(List.of(true));
    }

    public static Option<String> text(String word) {
        return new Option<>(
                word,
                text -> Optional.of(text).filter(value -> !value.isEmpty()),
                text -> text,
                Text.of("common.takes-text"));
    }

    public static Option<Integer> whole(String word, int least, int most) {
        return new Option<Integer>(
                        word,
                        text -> Optional.of(text)
                                .filter(digits -> digits.matches("\\d{1,9}"))
                                .map(Integer::valueOf)
                                .filter(value -> value >= least && value <= most),
                        String::valueOf,
                        Text.of("common.takes-whole", least, most))
                .offering(IntStream.rangeClosed(least, Math.min(most, least + MOST_STEPS_OFFERED))
                        .boxed()
                        .toList());
    }

    public static Option<Double> number(String word, double least, double most) {
        return new Option<Double>(
                word,
                text -> Optional.of(text)
                        .filter(digits -> digits.matches("\\d{1,12}(\\.\\d{1,12})?"))
                        .map(Double::valueOf)
                        .filter(value -> value >= least && value <= most),
                value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString(),
                Text.of("common.takes-number", least, most));
    }

    public static <C extends Choice> Option<C> choice(String word, C[] choices) {
        return new Option<C>(
                        word,
                        text -> Arrays.stream(choices)
                                .filter(choice -> choice.word().equalsIgnoreCase(text))
                                .findFirst(),
                        Choice::word,
                        Text.of(
                                "common.takes-one-of",
                                Text.list(Arrays.stream(choices)
                                        .map(choice -> Text.literal(choice.word()))
                                        .toList())))
                .offering(List.of(choices), Choice::label);
    }

    /** The value that holds when the option is not given. */
    public Option<T> byDefault(T value) {
        return new Option<>(word, codec, offer, Optional.of(value), labelKey, help);
    }

    /** An estimator's or a test's option gets a control only if it has a label. */
    public Option<T> labelled(String key) {
        return new Option<>(word, codec, offer, standard, Optional.of(key), help);
    }

    /** What the control's tooltip says. */
    public Option<T> explained(String key) {
        return new Option<>(word, codec, offer, standard, labelKey, Optional.of(Text.of(key)));
    }

    public Option<T> offering(List<T> values) {
        return offering(values, offer.name());
    }

    public Option<T> offering(List<T> values, Function<T, Text> name) {
        return new Option<>(word, codec, new Offer<>(values, name, false), standard, labelKey, help);
    }

    public Option<T> tickedWhenAbsent() {
        return new Option<>(word, codec, new Offer<>(offer.values(), offer.name(), true), standard, labelKey, help);
    }

    public String word() {
        return word;
    }

    public Offer<T> offer() {
        return offer;
    }

    public Optional<T> standard() {
        return standard;
    }

    public Optional<String> labelKey() {
        return labelKey;
    }

    public Optional<Text> help() {
        return help;
    }

    public Optional<T> tryRead(String text) {
        return codec.reader().apply(text);
    }

    T read(String text) {
        return tryRead(text)
                .orElseThrow(() -> UserError.of("common.bad-option-value", word, text, codec.expected())
                        .at(word));
    }

    public String write(T value) {
        return codec.writer().apply(value);
    }
}
