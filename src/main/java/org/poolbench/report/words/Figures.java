package org.poolbench.report.words;

import java.math.BigDecimal;
import java.math.MathContext;
import org.poolbench.document.Digits;

/** Numbers inside a sentence. */
public final class Figures {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Figures() {}

    /** Three significant digits, or every digit of a whole number of four or more. */
    public static String of(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "–" : number > 0 ? "∞" : "−∞";
        }
        double rounded = new BigDecimal(number).round(THREE_DIGITS).doubleValue();
        double size = Math.abs(rounded);
        return size >= 1 && size < 100
                ? (rounded < 0 ? "−" : "") + Digits.fixed(size < 10 ? 2 : 1).format(size)
                : size >= 100 && size < 1000
                        ? (rounded < 0 ? "−" : "") + Digits.fixed(0).format(size)
                        : Digits.PAPER.format(number);
    }

    /** A step or a value of the data, without zeros that only pad it. */
    public static String plain(double number) {
        return of(number).replaceFirst("(\\.\\d*[1-9])0+(?=$|×)|\\.0+(?=$|×)", "$1");
    }
}
