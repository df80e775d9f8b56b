package org.poolbench.importing.spss;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.poolbench.importing.grid.StoredGrid;
import org.poolbench.panel.Frequency;

/** A variable as the dictionary gives it. Its text is still bytes, since the encoding is named after it. */
final class SpssVariable {
    /** A text is stored in segments of at most this many bytes. */
    static final int LONGEST_SEGMENT = 255;

    private static final double SECONDS_A_DAY = 86_400;
    private static final int DAYS_1582_TO_1970 = 141_428;

    /** 0 for a number. */
    final int width;

    final byte[] shortName;
    byte[] name;
    byte[] label = new byte[0];
    /** The variables that hold the rest of a very long text. */
    final List<SpssVariable> segments = new ArrayList<>();

    final Map<String, byte[]> valueLabels = new HashMap<>();

    private final int format;
    private final List<double[]> missingRanges = new ArrayList<>();
    private final List<byte[]> missingTexts = new ArrayList<>();

    SpssVariable(int width, int format, byte[] name) {
        this.width = width;
        this.format = format;
        this.shortName = name;
        this.name = name;
    }

    /** How many units of eight bytes a value takes. */
    int slots() {
        return Math.max(1, (width + 7) / 8);
    }

    void declareMissing(double low, double high) {
        missingRanges.add(new double[] {low, high});
    }

    void declareMissing(byte[] text) {
        missingTexts.add(text);
    }

    boolean isUserMissing(double value) {
        for (double[] range : missingRanges) {
            if (value >= range[0] && value <= range[1]) {
                return true;
            }
        }
        return false;
    }

    boolean isUserMissing(byte[] text) {
        return text.length > 0 && missingTexts.stream().anyMatch(missing -> Arrays.equals(missing, text));
    }

    /** Dates count seconds from 14 October 1582. A time is read in days, as in a workbook. */
    void put(StoredGrid grid, int row, int column, double value) {
        double day = Math.floor(value / SECONDS_A_DAY) - DAYS_1582_TO_1970;
        switch (format) {
            case 20, 22, 23, 24, 38, 39, 41 -> grid.putDate(row, column, day);
            case 28 -> putPeriod(grid, row, column, day, Frequency.MONTHLY);
            case 29 -> putPeriod(grid, row, column, day, Frequency.QUARTERLY);
            case 30 -> putPeriod(grid, row, column, day, Frequency.WEEKLY);
            case 21, 25, 40 -> grid.putNumber(row, column, value / SECONDS_A_DAY);
            default -> grid.putNumber(row, column, value);
        }
    }

    private static void putPeriod(StoredGrid grid, int row, int column, double day, Frequency frequency) {
        if (StoredGrid.isInCalendar(day)) {
            grid.putText(row, column, frequency.name(frequency.containing(LocalDate.ofEpochDay((long) day))));
        } else {
            grid.putNumber(row, column, day);
        }
    }

    /** Text is padded with spaces. */
    static byte[] trimmed(byte[] field) {
        int end = field.length;
        while (end > 0 && (field[end - 1] == ' ' || field[end - 1] == 0)) {
            end--;
        }
        return Arrays.copyOf(field, end);
    }
}
