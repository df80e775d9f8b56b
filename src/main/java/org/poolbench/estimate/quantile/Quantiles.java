package org.poolbench.estimate.quantile;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Option;
import org.poolbench.panel.Decimals;

/** The quantiles that a model asks for, in ascending order. */
record Quantiles(List<Double> values) {

    private static final int MOST = 19;
    private static final Quantiles MEDIAN = parse("0.5");

    /** What is no number is kept as NaN, so that the dialog objects to it and does not take it for the median. */
    static final Option<Quantiles> OPTION = new Option<>(
                    "quant",
                    text -> Optional.of(parse(text))
                            .filter(read -> !read.values().isEmpty()),
                    Quantiles::text,
                    Text.of("estimate.quantile.takes-quantiles"))
            .byDefault(MEDIAN);

    static final List<Quantiles> USUAL = Stream.of(
                    "0.5",
                    "0.1",
                    "0.25",
                    "0.75",
                    "0.9",
                    "0.25 0.5 0.75",
                    "0.1 0.25 0.5 0.75 0.9",
                    "0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9")
            .map(Quantiles::parse)
            .toList();

    static Quantiles of(ModelSpec spec) {
        return spec.own().options().value(OPTION);
    }

    private static Quantiles parse(String text) {
        return new Quantiles(Pattern.compile("[\\s,;、]+")
                .splitAsStream(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .filter(word -> !word.isEmpty())
                .map(word -> word.matches("\\d{0,3}\\.?\\d{1,9}") ? Double.parseDouble(word) : Double.NaN)
                .distinct()
                .sorted()
                .toList());
    }

    String text() {
        return values.stream()
                .map(value -> value.isNaN() ? "?" : Decimals.shortest(value))
                .collect(Collectors.joining(" "));
    }

    Text label() {
        return values.size() > 5 && equals(USUAL.get(USUAL.size() - 1))
                ? Text.of("estimate.quantile.deciles")
                : equals(MEDIAN) ? Text.of("estimate.quantile.median") : Text.literal(text());
    }

    Optional<Text> objection() {
        if (!values.stream().allMatch(value -> value > 0 && value < 1)) {
            return Optional.of(Text.of("estimate.quantile.out-of-range"));
        }
        return values.size() > MOST ? Optional.of(Text.of("estimate.quantile.too-many", MOST)) : Optional.empty();
    }
}
