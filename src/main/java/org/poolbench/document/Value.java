package org.poolbench.document;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/** A cell of a table. */
public sealed interface Value {

    /** Empty where the column decides. */
    Optional<Alignment> alignment();

    record Words(Text text, Optional<Alignment> alignment) implements Value {
        Words(Text text) {
            this(text, Optional.empty());
        }
    }

    /** A number, which stays one in a workbook whatever stands around it. NaN is shown as undefined. */
    record Figure(double number, Digits digits, String prefix, String suffix, Optional<Alignment> alignment)
            implements Value {
        public Figure(double number, Digits digits, String prefix, String suffix) {
            this(number, digits, prefix, suffix, Optional.empty());
        }

        public String shown() {
            return Double.isFinite(number) ? prefix + digits.format(number) + suffix : digits.undefined();
        }
    }

    static Value empty() {
        return new Words(Text.EMPTY);
    }

    static Value of(Text text) {
        return new Words(text);
    }

    static Value key(String key, Object... arguments) {
        return new Words(Text.of(key, arguments));
    }

    static List<Value> keys(String... keys) {
        return Arrays.stream(keys).map(Value::key).toList();
    }

    static Value literal(String text) {
        return new Words(Text.literal(text));
    }

    static Value of(double number) {
        return of(number, Digits.EVIEWS);
    }

    static Value of(double number, Digits digits) {
        return new Figure(number, digits, "", "");
    }

    static Value count(double count) {
        return of(count, Digits.fixed(0));
    }

    static Value probability(double p) {
        return of(p, Digits.fixed(4));
    }

    default String shown(Translator translator) {
        return this instanceof Figure figure
                ? translator.numbers(figure.shown())
                : translator.text(((Words) this).text());
    }
}
