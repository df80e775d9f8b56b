package org.poolbench.importing.grid;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.poolbench.panel.Decimals;

/** A view of one cell. Grids store primitives and make these as they are asked for. */
public record Cell(Kind kind, double number, int decimals, String words) {
    public static final Cell EMPTY = new Cell(Kind.EMPTY, Double.NaN, 0, "");

    public enum Kind {
        EMPTY,
        /** A number that the file stores as one, or digits that can be read in only one way. */
        NUMBER,
        /** Digits with one point, which may yet turn out to separate thousands. */
        POINT,
        /** Digits with one comma, read for now as a decimal mark. */
        COMMA,
        /** A fraction that a workbook shows as a percentage. */
        PERCENT,
        /** The number counts days from 1970. */
        DATE,
        TEXT
    }

    public static Cell text(String words) {
        return words.isEmpty() ? EMPTY : new Cell(Kind.TEXT, Double.NaN, 0, words);
    }

    public boolean isEmpty() {
        return kind == Kind.EMPTY;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER || kind == Kind.POINT || kind == Kind.COMMA || kind == Kind.PERCENT;
    }

    public boolean isWhole() {
        return isNumber() && number == Math.rint(number);
    }

    /** The cell as the file spells it, trimmed. */
    public String text() {
        return switch (kind) {
            case EMPTY, TEXT -> words;
            case NUMBER, PERCENT -> Decimals.shortest(number);
            case POINT -> digits();
            case COMMA -> digits().replace('.', ',');
            case DATE -> LocalDate.ofEpochDay((long) number).toString();
        };
    }

    /** The cell as an identifier, in which 7.0 is 7. */
    public String key() {
        return isWhole() && decimals != 3 ? Decimals.shortest(number) : text();
    }

    private String digits() {
        return BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }
}
