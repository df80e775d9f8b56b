package org.poolbench.importing.excel;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.poolbench.importing.decode.DamagedFile;

/** Reads one sheet's XML, with the raw values: formulas by their saved results. */
final class XlsxSheet {
    private static final int MOST_LETTERS = 5;
    private static final double MILLISECONDS_A_DAY = 86_400_000;
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private final SheetCells cells;
    private final List<String> sharedStrings;
    private final List<Display> styles;
    private final StringBuilder value = new StringBuilder();
    private int row = -1;
    private int column;

    XlsxSheet(SheetCells cells, List<String> sharedStrings, List<Display> styles) {
        this.cells = cells;
        this.sharedStrings = sharedStrings;
        this.styles = styles;
    }

    /** A row or a cell that does not give its place follows the one before. */
    SheetCells read(XmlCursor xml) {
        while (xml.nextChild(1, "sheetData")) {
            while (xml.nextChild(2, "row")) {
                row = xml.count("r", row + 2) - 1;
                column = -1;
                while (xml.nextChild(3, "c")) {
                    moveTo(xml.attribute("r", ""));
                    readCell(xml);
                }
            }
        }
        return cells;
    }

    private void moveTo(String reference) {
        int letters = 0;
        int number = 0;
        for (; letters < Math.min(MOST_LETTERS, reference.length()) && reference.charAt(letters) >= 'A'; letters++) {
            number = 26 * number + Character.digit(reference.charAt(letters), Character.MAX_RADIX) - 9;
        }
        column = letters == 0 ? column + 1 : number - 1;
        if (letters < reference.length()) {
            row = XmlCursor.count(reference.substring(letters)) - 1;
        }
        DamagedFile.unless(row >= 0 && column >= 0, "Rows count from 1 and columns from A");
    }

    private void readCell(XmlCursor xml) {
        String type = xml.attribute("t", "n");
        int style = xml.count("s", 0);
        boolean isFormula = false;
        String inline = null;
        value.setLength(0);
        while (xml.nextChild(4)) {
            switch (xml.name()) {
                case "v" -> xml.appendText(value);
                case "is" -> inline = XlsxText.read(xml);
                case "f" -> isFormula = true;
                default -> {}
            }
        }
        String text = value.toString().strip();
        if (inline != null) {
            cells.text(row, column, inline);
        } else if (!text.isEmpty()) {
            put(type, text, style < styles.size() ? styles.get(style) : Display.NUMBER);
        } else if (isFormula && type.equals("n")) {
            // A formula that was never calculated: as text, it is reported and not taken for a gap.
            cells.text(row, column, "=…");
        }
    }

    private void put(String type, String text, Display display) {
        switch (type) {
            case "n" -> cells.number(row, column, text, display);
            case "s" -> {
                int index = XmlCursor.count(text);
                DamagedFile.unless(index < sharedStrings.size(), "A cell's shared string exists");
                cells.text(row, column, sharedStrings.get(index));
            }
            case "b" -> cells.truth(row, column, XmlCursor.isTrue(text));
            case "d" -> putIsoDate(text, display);
            default -> cells.text(row, column, XlsxText.unescaped(text));
        }
    }

    /** ISO 8601 has days, times, both together, and durations. The last and times are counted in days, as Excel does. */
    private void putIsoDate(String text, Display display) {
        int mark = text.indexOf('T');
        try {
            if (text.startsWith("P")) {
                cells.number(row, column, Duration.parse(text).toMillis() / MILLISECONDS_A_DAY, Display.DURATION);
            } else if (mark <= 0 && text.indexOf(':') == mark + 3) {
                cells.number(row, column, partOfDay(text.substring(mark + 1)), Display.DURATION);
            } else {
                LocalDate day = LocalDate.parse(mark < 0 ? text : text.substring(0, mark), DateTimeFormatter.ISO_DATE);
                if (display == Display.DURATION || (display == Display.CLOCK && day.getYear() < 1900)) {
                    double days = display == Display.CLOCK ? 0 : (double) ChronoUnit.DAYS.between(DAY_ZERO, day);
                    cells.number(row, column, days + (mark < 0 ? 0 : partOfDay(text.substring(mark + 1))), display);
                } else {
                    cells.day(row, column, day);
                }
            }
        } catch (DateTimeException | ArithmeticException e) {
            cells.text(row, column, text);
        }
    }

    private static double partOfDay(String time) {
        return LocalTime.parse(time, DateTimeFormatter.ISO_TIME).toNanoOfDay() / (1e6 * MILLISECONDS_A_DAY);
    }
}
