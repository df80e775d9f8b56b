package org.poolbench.render.layout;

import java.util.List;
import org.poolbench.document.Alignment;
import org.poolbench.render.layout.Grid.Row;

/**
 * The widths that a column asks for, in ems.
 *
 * @param least splits no word or number
 * @param easy also wraps its text in no more than a few lines
 * @param natural wraps nothing
 */
record ColumnNeeds(double least, double easy, double natural, double whole, double fraction) {
    /** A longer run of letters is no word, and may be broken. */
    private static final double LONGEST_WORD = 30;

    /** Ragged lines are not full, so this gives three. */
    private static final double EASY_LINES = 2.6;

    static final double NARROWEST_TEXT = 7.5;
    private static final double NARROWEST_HEADING = 3;
    private static final double WIDEST_EASY_TEXT = 16;
    private static final double WIDEST_EASY_HEADING = 6;

    /** Programs round widths in their own ways. */
    private static final double SPARE = 0.15;

    static ColumnNeeds of(List<Row> rows, int column) {
        double word = 0;
        double easy = 0;
        double natural = 0;
        double whole = 0;
        double fraction = 0;
        for (Row row : rows) {
            Cell cell = row.cells().get(column);
            if (cell.isNumber()) {
                whole = Math.max(whole, TextWidth.of(cell.whole()));
                fraction = Math.max(fraction, TextWidth.of(cell.fraction()));
            } else if (row.kind() != Row.Kind.TITLE) {
                double width = TextWidth.of(cell.text());
                word = Math.max(word, Math.min(LONGEST_WORD, TextWidth.ofLongestWord(cell.text())));
                easy = Math.max(
                        easy,
                        cell.alignment() == Alignment.LEFT
                                ? wrapped(width, NARROWEST_TEXT, WIDEST_EASY_TEXT)
                                : wrapped(width, NARROWEST_HEADING, WIDEST_EASY_HEADING));
                natural = Math.max(natural, width);
            }
        }
        double least = Math.max(word, whole + fraction);
        return new ColumnNeeds(
                least + SPARE, Math.max(least, easy) + SPARE, Math.max(least, natural) + SPARE, whole, fraction);
    }

    private static double wrapped(double width, double narrowest, double widest) {
        return Math.min(width, Math.max(narrowest, Math.min(widest, width / EASY_LINES)));
    }
}
