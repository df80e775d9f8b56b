package org.poolbench.expr;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The functions of text. Places count characters from 1, and letter case matters. */
final class TextFunctions {
    private static final int LONGEST = 1 << 20;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private TextFunctions() {}

    /** Empty if the call gives numbers. */
    static Optional<String[]> apply(FunctionCall call) {
        return switch (call.function()) {
            case LEFT -> {
                int count = call.whole(1, 0, LONGEST);
                yield each(call, text -> part(text, 0, count));
            }
            case RIGHT -> {
                int count = call.whole(1, 0, LONGEST);
                yield each(call, text -> part(text, Math.max(0, length(text) - count), count));
            }
            case MID -> {
                int skipped = call.whole(1, 1, LONGEST) - 1;
                int count = call.has(2) ? call.whole(2, 0, LONGEST) : LONGEST;
                yield each(call, text -> part(text, skipped, count));
            }
            case UPPER -> each(call, text -> text.toUpperCase(Locale.ROOT));
            case LOWER -> each(call, text -> text.toLowerCase(Locale.ROOT));
            case STR -> Optional.of(call.text(0));
            case REPLACE -> Optional.of(replaced(call.text(0), call.text(1), call.text(2)));
            case RECODE ->
                hasTextBranch(call)
                        ? Optional.of(recoded(call.numbers(0), call.text(1), call.text(2)))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** Text series of digits have always been read as numbers here, and still are. */
    private static boolean hasTextBranch(FunctionCall call) {
        return call.arguments().stream()
                .skip(1)
                .anyMatch(branch -> call.evaluator()
                        .words(branch)
                        .filter(words -> !(branch instanceof Expr.Name)
                                || !Arrays.stream(words).allMatch(Evaluator::isCode))
                        .isPresent());
    }

    private static Optional<String[]> each(FunctionCall call, UnaryOperator<String> change) {
        Map<String, String> known = new HashMap<>();
        return Optional.of(Arrays.stream(call.text(0))
                .map(text -> known.computeIfAbsent(text, change))
                .toArray(String[]::new));
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    private static String part(String text, int skipped, int count) {
        int length = length(text);
        return text.substring(
                text.offsetByCodePoints(0, Math.min(length, skipped)),
                text.offsetByCodePoints(0, Math.min(length, skipped + count)));
    }

    private static String[] replaced(String[] text, String[] old, String[] replacement) {
        return IntStream.range(0, text.length)
                .mapToObj(row -> old[row].isEmpty() ? text[row] : text[row].replace(old[row], replacement[row]))
                .toArray(String[]::new);
    }

    private static String[] recoded(Column condition, String[] whenTrue, String[] whenFalse) {
        return IntStream.range(0, whenTrue.length)
                .mapToObj(row ->
                        condition.isMissing(row) ? "" : condition.values()[row] != 0 ? whenTrue[row] : whenFalse[row])
                .toArray(String[]::new);
    }

    static Column position(String[] text, String[] sought) {
        return Column.of(text.length, row -> {
            int at = text[row].indexOf(sought[row]);
            return text[row].isEmpty() || sought[row].isEmpty()
                    ? Double.NaN
                    : at < 0 ? 0 : text[row].codePointCount(0, at) + 1;
        });
    }

    /** Only plain numbers are read, since a comma could be either mark. */
    static Column number(String[] text) {
        return Column.of(
                        text.length,
                        row -> NUMBER.matcher(text[row].strip()).matches()
                                ? Double.parseDouble(text[row].strip())
                                : Double.NaN)
                .map(value -> value, Gap.UNDEFINED);
    }
}
