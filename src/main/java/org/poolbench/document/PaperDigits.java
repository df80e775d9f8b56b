package org.poolbench.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as a journal prints them. */
final class PaperDigits {
    private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.HALF_UP);

    private PaperDigits() {}

    static String format(double number) {
        BigDecimal size = new BigDecimal(Math.abs(number), new MathContext(15));
        BigDecimal rounded = size.round(THREE_DIGITS);
        int exponent = number == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        String sign = number < 0 ? "−" : "";
        if (exponent < -4 || exponent > 8) {
            return sign
                    + rounded.movePointLeft(exponent)
                            .setScale(2, RoundingMode.HALF_UP)
                            .toPlainString() + "×10" + Scripts.raised(Integer.toString(exponent));
        }
        int decimals = exponent >= 3 ? 0 : exponent == 2 ? 1 : Math.max(3, 2 - exponent);
        return sign + String.format(Locale.ROOT, "%,." + decimals + "f", size);
    }
}
