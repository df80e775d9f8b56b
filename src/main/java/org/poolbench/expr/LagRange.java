package org.poolbench.expr;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poolbench.message.UserError;

/** A range of lags in a list: {@code x(0 to -2)} stands for {@code x x(-1) x(-2)}, also inside a function. */
final class LagRange {
    private static final int MOST_TERMS = 200;
    private static final Pattern RANGE = Pattern.compile(
            "\\(\\s*([-+]?\\d{1,6})\\s+to\\s+([-+]?\\d{1,6})\\s*\\)(?=[^\"]*(?:\"[^\"]*\"[^\"]*)*$)",
            Pattern.CASE_INSENSITIVE);

    private LagRange() {}

    /** The word itself if it has no range. */
    static List<String> expand(String word) {
        Matcher range = RANGE.matcher(word);
        if (!range.find()) {
            return List.of(word);
        }
        int first = Integer.parseInt(range.group(1));
        int last = Integer.parseInt(range.group(2));
        if (Math.abs(last - first) >= MOST_TERMS) {
            throw UserError.of("expr.range-of-lags", word, MOST_TERMS).at(word);
        }
        return IntStream.rangeClosed(0, Math.abs(last - first))
                .map(i -> first + i * Integer.signum(last - first))
                .mapToObj(lag -> word.substring(0, range.start())
                        + (lag == 0 ? "" : "(" + lag + ")")
                        + word.substring(range.end()))
                .toList();
    }
}
