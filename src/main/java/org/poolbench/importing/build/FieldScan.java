package org.poolbench.importing.build;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.poolbench.importing.DecimalMark;
import org.poolbench.importing.Percent;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.CellArray;
import org.poolbench.importing.value.NumberText;

/** One pass over a field: its numbers as far as they are certain, and what it shows about the decimal mark. */
final class FieldScan {
    final Stacked.Field field;
    final BitSet ambiguous = new BitSet();
    final BitSet unreadable = new BitSet();
    int pointVotes;
    int commaVotes;
    boolean flagged;

    /** Text with a per cent sign, which holds points. */
    private final BitSet percent = new BitSet();
    /** Cells formatted as percentages, which hold fractions. */
    private final BitSet fractions = new BitSet();

    private final int[] rows;
    private final double[] values;
    private int numbers;
    private int smallWholes;
    private int leadingZeros;

    FieldScan(Stacked.Field field, int[] rows) {
        this.field = field;
        this.rows = rows;
        CellArray cells = CellArray.of(field.cells(), rows);
        this.values = cells.numbers();
        Map<String, Optional<NumberText>> known = new HashMap<>();
        for (int from = 0, to; from < rows.length; from = to) {
            to = cells.endOfForm(from);
            Cell first = cells.get(from);
            // Only with three decimals could a point separate thousands.
            if (first.kind() == Cell.Kind.POINT && first.decimals() != 3) {
                numbers += to - from;
                pointVotes += to - from;
            } else if (first.kind() == Cell.Kind.NUMBER) {
                numbers += to - from;
                countSmallWholes(from, to);
            } else if (first.kind() == Cell.Kind.PERCENT) {
                numbers += to - from;
                fractions.set(from, to);
            } else {
                readEach(cells, from, to, known);
            }
        }
    }

    private void countSmallWholes(int from, int to) {
        for (int i = from; i < to; i++) {
            smallWholes += Math.abs(values[i]) < 1000 && values[i] == Math.rint(values[i]) ? 1 : 0;
        }
    }

    private void readEach(CellArray cells, int from, int to, Map<String, Optional<NumberText>> known) {
        for (int i = from; i < to; i++) {
            Cell cell = cells.get(i);
            values[i] = Double.NaN;
            if (cell.kind() == Cell.Kind.TEXT) {
                readText(i, cell.words(), known);
            } else if (!cell.isEmpty()) {
                read(i, NumberText.of(cell));
            }
        }
    }

    private void readText(int i, String text, Map<String, Optional<NumberText>> known) {
        if (known.size() > 10_000) {
            known.clear();
        }
        known.computeIfAbsent(text, FieldScan::parse).ifPresent(number -> read(i, number));
        if (text.length() > 1 && text.charAt(0) == '0' && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            leadingZeros++;
        }
    }

    private static Optional<NumberText> parse(String text) {
        if (NumberText.isMissingMark(text)) {
            return Optional.empty();
        }
        return Optional.of(
                NumberText.of(text.equalsIgnoreCase("true") ? "1" : text.equalsIgnoreCase("false") ? "0" : text));
    }

    private void read(int i, NumberText number) {
        if (!number.isNumber()) {
            unreadable.set(i);
            return;
        }
        numbers++;
        values[i] = number.value(DecimalMark.POINT);
        if (Double.isNaN(number.withComma())) {
            pointVotes++;
        } else if (Double.isNaN(number.withPoint())) {
            commaVotes++;
        } else if (number.isAmbiguous()) {
            ambiguous.set(i);
        } else {
            countSmallWholes(i, i + 1);
        }
        flagged |= number.flagged();
        if (number.percent()) {
            percent.set(i);
        }
    }

    /** Codes with leading zeros are text, and so is a field with more words than numbers. */
    boolean isNumeric() {
        return unreadable.cardinality() <= numbers && (leadingZeros == 0 || pointVotes + commaVotes > 0);
    }

    /** Whether every number without a mark is a whole number below 1000, as it is when the mark separates thousands. */
    boolean suggestsThousands() {
        return smallWholes > 0 && smallWholes + ambiguous.cardinality() == numbers;
    }

    boolean hasPercentages() {
        return !percent.isEmpty() || !fractions.isEmpty();
    }

    /** Whether only some of the numbers are formatted as percentages, so that the others may be fractions too. */
    boolean isPartlyFormatted() {
        return !fractions.isEmpty() && fractions.cardinality() + percent.cardinality() < numbers;
    }

    String textAt(int i) {
        return field.cells().cell(rows[i]).text();
    }

    String addressAt(int i) {
        return field.address().apply(rows[i]);
    }

    double[] numbers(DecimalMark mark, Percent percentAs) {
        if (mark == DecimalMark.COMMA) {
            ambiguous.stream()
                    .forEach(i -> values[i] =
                            NumberText.of(field.cells().cell(rows[i])).value(mark));
        }
        if (percentAs == Percent.FRACTION) {
            percent.stream()
                    .forEach(i -> values[i] =
                            BigDecimal.valueOf(values[i]).movePointLeft(2).doubleValue());
        } else {
            fractions.stream()
                    .forEach(i -> values[i] =
                            BigDecimal.valueOf(values[i]).movePointRight(2).doubleValue());
        }
        return values;
    }

    String[] words() {
        String[] words = new String[rows.length];
        Arrays.setAll(words, this::textAt);
        return words;
    }
}
