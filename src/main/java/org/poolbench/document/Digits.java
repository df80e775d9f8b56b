package org.poolbench.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.poolbench.panel.Decimals;

/** How many digits of a number are shown. */
public record Digits(Kind kind, int significant, int decimals) {
    /** Seven significant digits, but no more than six decimals. */
    public static final Digits EVIEWS = significant(7, 6);

    public static final Digits STATA = significant(7, 7);
    /** The user's own data: every whole digit, and up to seven in all, without trailing zeros. */
    public static final Digits DATA = new Digits(Kind.DATA, 7, 0);

    /** For a reader: three decimals, more where three digits need them and fewer from 100, with a true minus sign. */
    public static final Digits PAPER = new Digits(Kind.PAPER, 3, 3);

    /** For a reader: always three decimals, as for a correlation or a p-value. */
    public static final Digits PAPER_FIXED = new Digits(Kind.PAPER, 0, 3);

    /** Rounding to this first lets 145.95825 round up, though in binary it lies just below. */
    private static final MathContext DECIMAL_DIGITS = new MathContext(15);

    public enum Kind {
        SIGNIFICANT,
        FIXED,
        DATA,
        PAPER
    }

    public static Digits fixed(int decimals) {
        return new Digits(Kind.FIXED, 0, decimals);
    }

    public static Digits significant(int digits, int mostDecimals) {
        return new Digits(Kind.SIGNIFICANT, digits, mostDecimals);
    }

    String undefined() {
        return kind == Kind.DATA ? "NA" : "–";
    }

    public boolean isScientific(double number) {
        double size = Math.abs(number);
        return size >= 1e15 || (kind == Kind.SIGNIFICANT && size != 0 && (size < 1e-4 || size >= 1e11));
    }

    /** The decimals shown for this number when it is not in scientific form. */
    public int decimalsOf(double number) {
        if (kind != Kind.SIGNIFICANT || number == 0) {
            return decimals;
        }
        BigDecimal rounded = new BigDecimal(number).round(new MathContext(significant));
        return Math.max(0, Math.min(decimals, significant - (rounded.precision() - rounded.scale())));
    }

    public String format(double number) {
        if (kind == Kind.PAPER) {
            return significant == 0 ? fixed(decimals).format(number).replace('-', '−') : PaperDigits.format(number);
        }
        if (isScientific(number)) {
            return String.format(Locale.ROOT, "%.4E", number);
        }
        if (kind == Kind.DATA) {
            return Decimals.shortest(
                    Math.abs(number) >= 1e6
                            ? Math.rint(number)
                            : BigDecimal.valueOf(number)
                                    .round(new MathContext(significant))
                                    .doubleValue());
        }
        return new BigDecimal(number, DECIMAL_DIGITS)
                .setScale(decimalsOf(number), RoundingMode.HALF_UP)
                .toPlainString();
    }
}
