package org.poolbench.importing.excel;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.poolbench.importing.Limits;
import org.poolbench.message.Progress;

/** Reads one table of an OpenDocument spreadsheet, in which a row or a cell may stand for a run of equal ones. */
final class OdsSheet {
    private static final Map<String, String> STAND_INS =
            Map.of("s", " ", "tab", " ", "line-break", " ", "ruby-text", "", "annotation", "");
    private static final double SECONDS_A_DAY = 86_400;

    @FunctionalInterface
    private interface Content {
        void putAt(int row, int column);
    }

    private record Run(long column, int length, Content content) {}

    private final SheetCells cells;
    private long cellsSoFar;
    private long row;

    /** @param cellsSoFar in the sheets before, since runs let a small file claim any number */
    OdsSheet(SheetCells cells, long cellsSoFar) {
        this.cells = cells;
        this.cellsSoFar = cellsSoFar;
    }

    long cellsSoFar() {
        return cellsSoFar;
    }

    /** Rows may lie in groups, to any depth. */
    SheetCells read(XmlCursor xml) {
        for (int table = xml.depth(); xml.nextBelow(table); ) {
            if (xml.name().equals("table-row")) {
                int repeats = xml.count("number-rows-repeated", 1);
                put(runs(xml), repeats);
                row += repeats;
            } else if (xml.name().equals("shapes")) {
                xml.leave();
            }
        }
        return cells;
    }

    private List<Run> runs(XmlCursor xml) {
        List<Run> runs = new ArrayList<>();
        long column = 0;
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            if (xml.name().endsWith("table-cell")) {
                int length = xml.count("number-columns-repeated", 1);
                // A cell that a merged one covers may keep a value that nobody sees.
                Content content = xml.name().startsWith("covered") ? null : content(xml);
                if (content != null) {
                    Limits.checkPlace(row, column + length - 1);
                    runs.add(new Run(column, length, content));
                }
                column += length;
            }
        }
        return runs;
    }

    private void put(List<Run> runs, int repeats) {
        if (runs.isEmpty()) {
            return;
        }
        Limits.checkPlace(row + repeats - 1, 0);
        cellsSoFar += repeats * runs.stream().mapToLong(Run::length).sum();
        Limits.checkCells(cellsSoFar);
        for (int down = 0; down < repeats; down++) {
            Progress.checkCancelled();
            for (Run run : runs) {
                for (int across = 0; across < run.length(); across++) {
                    run.content().putAt((int) row + down, (int) run.column() + across);
                }
            }
        }
    }

    private @Nullable Content content(XmlCursor xml) {
        return switch (xml.attribute("value-type", "")) {
            case "float", "currency" -> number(xml.attribute("value", ""), Display.NUMBER);
            case "percentage" -> number(xml.attribute("value", ""), Display.PERCENT);
            case "boolean" -> number(xml.flag("boolean-value", false) ? "1" : "0", Display.NUMBER);
            case "date" -> date(xml.attribute("date-value", ""));
            case "time" -> duration(xml.attribute("time-value", ""));
            case "error" -> cells::error;
            default -> words(xml);
        };
    }

    private Content number(String digits, Display display) {
        return (atRow, atColumn) -> cells.number(atRow, atColumn, digits, display);
    }

    private Content date(String iso) {
        try {
            double serial = DateSystem.FROM_1899.serial(
                    LocalDate.parse(iso.substring(0, Math.min(iso.length(), "yyyy-mm-dd".length()))));
            return (atRow, atColumn) -> cells.number(atRow, atColumn, serial, Display.DATE);
        } catch (DateTimeException e) {
            return text(iso);
        }
    }

    private Content duration(String iso) {
        try {
            Duration time = Duration.parse(iso);
            double days = (time.toMillis() / 1e3) / SECONDS_A_DAY;
            return (atRow, atColumn) -> cells.number(atRow, atColumn, days, Display.DURATION);
        } catch (DateTimeException | ArithmeticException e) {
            return text(iso);
        }
    }

    private @Nullable Content words(XmlCursor xml) {
        String stored = xml.attribute("string-value", "");
        boolean uncalculated = xml.attribute("formula") != null && xml.attribute("value-type") == null;
        StringBuilder shown = new StringBuilder();
        for (int cell = xml.depth(); xml.nextChild(cell, "p"); ) {
            xml.appendText(shown.append(' '), STAND_INS);
        }
        String words = stored.isEmpty() ? shown.toString() : stored;
        return !words.isBlank() ? text(words) : uncalculated && shown.isEmpty() ? text("=…") : null;
    }

    private Content text(String words) {
        return (atRow, atColumn) -> cells.text(atRow, atColumn, words);
    }
}
