package org.poolbench.importing.grid;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;

/**
 * Reads digits with perhaps a minus sign and one point or comma, straight from a buffer. One object serves for cell
 * after cell.
 */
final class PlainNumber {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS = new double[EXACT_DIGITS + 1];
    private static final byte WHOLE = CellArray.form(Cell.Kind.NUMBER, 0);
    private static final byte POINT = CellArray.form(Cell.Kind.POINT, 0);
    private static final byte COMMA = CellArray.form(Cell.Kind.COMMA, 0);

    static {
        for (int i = 0; i < POWERS.length; i++) {
            POWERS[i] = i == 0 ? 1 : 10 * POWERS[i - 1];
        }
    }

    private final byte[] ascii = new byte[2 + EXACT_DIGITS + CellArray.MOST_DECIMALS];

    double value;
    byte form;

    /**
     * Takes only what can be spelt back exactly, so 007 and a 20-digit code are refused.
     *
     * @param separator ends the number even if it is a comma
     * @return where the number ends, or -1 if none starts here
     */
    int read(byte[] text, int from, int to, char separator) {
        // Arithmetic in place of a branch, which the processor would guess wrongly half the time.
        int minus = (((text[from] & 0xFF) ^ '-') - 1) >>> 31;
        int first = from + minus;
        int at = first;
        long digits = 0;
        for (int digit; at < to && (digit = (char) (text[at] - '0')) < 10; at++) {
            digits = 10 * digits + digit;
        }
        int wholeDigits = at - first;
        if (wholeDigits == 0 || wholeDigits > EXACT_DIGITS || (wholeDigits > 1 && text[first] == '0')) {
            return -1;
        }
        char mark = at < to ? (char) text[at] : separator;
        if (mark != '.' && (mark != ',' || mark == separator)) {
            form = WHOLE;
            value = (digits ^ -minus) + minus;
            return at;
        }
        int fraction = ++at;
        for (int digit; at < to && (digit = (char) (text[at] - '0')) < 10; at++) {
            digits = 10 * digits + digit;
        }
        int decimals = at - fraction;
        if (decimals == 0 || decimals > CellArray.MOST_DECIMALS) {
            return -1;
        }
        form = (byte) ((mark == '.' ? POINT : COMMA) | decimals);
        value = wholeDigits + decimals <= EXACT_DIGITS
                ? ((digits ^ -minus) + minus) / POWERS[decimals]
                : rounded(text, from, at, mark);
        return at;
    }

    /** Whether the characters, of which there is at least one, are such a number and nothing else. */
    boolean readWhole(char[] text, int from, int to) {
        if (to - from > ascii.length) {
            return false;
        }
        for (int at = from; at < to; at++) {
            if (text[at] > '9') {
                return false;
            }
            ascii[at - from] = (byte) text[at];
        }
        return read(ascii, 0, to - from, ' ') == to - from;
    }

    private static double rounded(byte[] text, int from, int to, char mark) {
        // Adding zero turns -0 into 0.
        return 0.0
                + (mark == '.'
                        ? JavaDoubleParser.parseDouble(text, from, to - from)
                        : JavaDoubleParser.parseDouble(
                                new String(text, from, to - from, StandardCharsets.US_ASCII).replace(',', '.')));
    }
}
