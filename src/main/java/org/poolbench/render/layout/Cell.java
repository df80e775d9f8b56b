package org.poolbench.render.layout;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.document.Alignment;

/**
 * What a cell of a {@link Grid} shows.
 *
 * @param text holds no control character but for a wanted line break
 * @param point for a number that is aligned with others, how many characters stand before its decimal point
 */
public record Cell(String text, Alignment alignment, OptionalInt point) {
    static final Cell EMPTY = new Cell("", Alignment.LEFT, OptionalInt.empty());

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\v]");
    private static final Pattern WHOLE = Pattern.compile("\\D*\\d[\\d,]*");
    private static final Pattern COLUMN_NUMBER = Pattern.compile("^(\\(\\d+\\)) +");

    static Cell words(String text, Alignment alignment) {
        return new Cell(CONTROL.matcher(text).replaceAll(" "), alignment, OptionalInt.empty());
    }

    /** A column's number, as in "(2) Fixed effects", takes a line of its own. */
    static Cell heading(String text, Alignment alignment) {
        return new Cell(
                COLUMN_NUMBER.matcher(words(text, alignment).text()).replaceFirst("$1\n"),
                alignment,
                OptionalInt.empty());
    }

    /** @param withPoint the same text with a decimal point, whatever sign it is shown with */
    static Cell number(String withPoint, String text) {
        Matcher whole = WHOLE.matcher(withPoint);
        return whole.lookingAt()
                ? new Cell(text, Alignment.LEFT, OptionalInt.of(whole.end()))
                : words(text, Alignment.CENTRE);
    }

    public boolean isNumber() {
        return point.isPresent();
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** With its sign and opening bracket. */
    public String whole() {
        return text.substring(0, point.orElse(0));
    }

    /** From the decimal point on, with any exponent, stars and closing bracket. */
    public String fraction() {
        return text.substring(point.orElse(0));
    }
}
