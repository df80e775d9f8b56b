package org.poolbench.panel;

import java.math.BigDecimal;

/** Writes a number the way a person would type it. */
public final class Decimals {
    private Decimals() {}

    /** The fewest digits that read back as the same number, with an exponent only at extreme sizes. */
    public static String shortest(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        boolean moderate = Math.abs(value) >= 1e-7 && Math.abs(value) < 1e21;
        return moderate && text.indexOf('E') >= 0
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
