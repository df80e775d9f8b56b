package org.poolbench.importing.excel;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.poolbench.importing.Limits;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.WatchedStream;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;

/** Streams a workbook that is one XML file: Excel 2003's SpreadsheetML, or a flat OpenDocument. */
public final class XmlWorkbook {
    private static final double NANOSECONDS_A_DAY = 86_400e9;

    private final XmlCursor xml;
    private final Map<String, Display> styles = new HashMap<>();
    private final StringBuilder value = new StringBuilder();

    private XmlWorkbook(XmlCursor xml) {
        this.xml = xml;
    }

    public static Source read(Path file, Progress progress) throws IOException {
        try (InputStream in = new BufferedInputStream(
                new WatchedStream(Files.newInputStream(file), WatchedStream.towards(Files.size(file), progress)))) {
            skipLeadingSpace(in);
            XmlCursor xml = new XmlCursor(in);
            Source source = xml.name().equals("Workbook") ? new XmlWorkbook(xml).sheets() : OdsWorkbook.content(xml);
            xml.finish();
            return source;
        }
    }

    /** Web servers' scripts often print an empty line before the declaration. */
    private static void skipLeadingSpace(InputStream in) throws IOException {
        do {
            in.mark(1);
        } while (Character.isWhitespace(in.read()));
        in.reset();
    }

    private Source sheets() {
        List<Sheet> sheets = new ArrayList<>();
        while (xml.nextChild(1)) {
            if (xml.name().equals("Styles")) {
                readStyles();
            } else if (xml.name().equals("Worksheet")) {
                sheets.add(sheet());
            }
        }
        return Source.of(sheets);
    }

    private void readStyles() {
        while (xml.nextChild(2, "Style")) {
            String id = xml.attribute("ID", "");
            Display inherited = styles.getOrDefault(xml.attribute("Parent", ""), Display.NUMBER);
            styles.put(id, xml.nextChild(3, "NumberFormat") ? display(xml.attribute("Format", "General")) : inherited);
        }
    }

    /** Besides codes there are names, of which only these bear on a value. */
    private static Display display(String format) {
        return format.equals("Percent")
                ? Display.PERCENT
                : format.endsWith(" Time")
                        ? Display.CLOCK
                        : format.endsWith(" Date") ? Display.DATE : Display.of(format);
    }

    private Sheet sheet() {
        SheetCells cells = new SheetCells(xml.attribute("Name", ""), DateSystem.FROM_1900);
        boolean hidden = false;
        while (xml.nextChild(2)) {
            if (xml.name().equals("Table")) {
                readTable(cells);
            } else if (xml.name().equals("WorksheetOptions") && xml.nextChild(3, "Visible")) {
                hidden = text().endsWith("Hidden");
            }
        }
        return cells.finish(hidden);
    }

    /** A cell without a style has that of its row, or else of its column. */
    private void readTable(SheetCells cells) {
        TreeMap<Long, Display> columnStyles = new TreeMap<>(Map.of(0L, Display.NUMBER));
        long nextColumn = 0;
        long nextRow = 0;
        while (xml.nextChild(3)) {
            if (xml.name().equals("Column")) {
                long column = place(nextColumn);
                nextColumn = column + 1 + xml.count("Span", 0);
                columnStyles.put(column, style().orElse(Display.NUMBER));
                columnStyles.put(nextColumn, Display.NUMBER);
            } else if (xml.name().equals("Row")) {
                long row = place(nextRow);
                nextRow = row + 1 + xml.count("Span", 0);
                readRow(cells, row, columnStyles);
            }
        }
    }

    private void readRow(SheetCells cells, long row, NavigableMap<Long, Display> columnStyles) {
        Optional<Display> rowStyle = style();
        for (long next = 0; xml.nextChild(4, "Cell"); ) {
            long column = place(next);
            next = column + 1 + xml.count("MergeAcross", 0);
            Display display = style().or(() -> rowStyle)
                    .orElseGet(() -> columnStyles.floorEntry(column).getValue());
            if (xml.nextChild(5, "Data")) {
                Limits.checkPlace(row, column);
                put(cells, (int) row, (int) column, display);
            }
        }
    }

    private long place(long next) {
        String index = xml.attribute("Index");
        long place = index == null ? next : XmlCursor.count(index) - 1L;
        DamagedFile.unless(place >= 0, "Rows and columns count from 1");
        return place;
    }

    private Optional<Display> style() {
        return Optional.ofNullable(styles.get(xml.attribute("StyleID", "")));
    }

    private void put(SheetCells cells, int row, int column, Display display) {
        String type = xml.attribute("Type", "String");
        String text = text();
        switch (type) {
            case "Number" -> cells.number(row, column, text, display);
            case "Boolean" -> cells.truth(row, column, XmlCursor.isTrue(text));
            case "Error" -> cells.error(row, column);
            case "DateTime" -> putDate(cells, row, column, text, display);
            default -> cells.text(row, column, text);
        }
    }

    /** A time or a duration is written as a moment after the start of 31 December 1899. */
    private static void putDate(SheetCells cells, int row, int column, String iso, Display display) {
        String[] parts = iso.split("T", 2);
        boolean isTime = display == Display.CLOCK || display == Display.DURATION;
        try {
            double time = parts.length == 1
                    ? 0
                    : LocalTime.parse(parts[1], DateTimeFormatter.ISO_TIME).toNanoOfDay() / NANOSECONDS_A_DAY;
            cells.number(
                    row,
                    column,
                    DateSystem.FROM_1900.serial(LocalDate.parse(parts[0])) + time,
                    isTime ? display : Display.DATE);
        } catch (DateTimeException e) {
            cells.text(row, column, iso);
        }
    }

    private String text() {
        value.setLength(0);
        xml.appendText(value);
        return value.toString().strip();
    }
}
