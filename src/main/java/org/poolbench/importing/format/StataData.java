package org.poolbench.importing.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.poolbench.importing.Limits;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Metadata;
import org.poolbench.importing.grid.StoredGrid;
import org.poolbench.message.Progress;
import org.poolbench.panel.Frequency;

/** The rows of a dta file, with the long texts and value labels that follow them. */
final class StataData {
    private static final int DAYS_1960_TO_1970 = 3653;

    private final Bytes bytes;
    private final StataHeader header;
    private final StoredGrid grid = new StoredGrid("");
    private final Map<Long, String> longTexts = new HashMap<>();

    StataData(Bytes bytes, StataHeader header) {
        this.bytes = bytes;
        this.header = header;
    }

    Grid read(Progress progress) {
        int start = bytes.buffer.position();
        Limits.checkCells(Math.multiplyExact(header.rows, header.types.length));
        int rows = bytes.available(header.rows);
        bytes.skip(
                rows * Arrays.stream(header.types).mapToLong(StataHeader::width).sum());
        readLongTexts();
        describe(readValueLabels());
        bytes.at(start);
        for (int column = 0; column < header.types.length; column++) {
            grid.putText(0, column, header.names.get(column));
        }
        for (int row = 1; row <= rows; row++) {
            if (row % 4096 == 0) {
                progress.reached((double) row / rows);
            }
            for (int column = 0; column < header.types.length; column++) {
                readCell(row, column);
            }
        }
        return grid;
    }

    /** The largest values of each type stand for the kinds of missing. */
    private void readCell(int row, int column) {
        ByteBuffer buffer = bytes.buffer;
        switch (header.types[column]) {
            case StataHeader.INT8 -> put(row, column, buffer.get(), 101);
            case StataHeader.INT16 -> put(row, column, buffer.getShort(), 32_741);
            case StataHeader.INT32 -> put(row, column, buffer.getInt(), 2_147_483_621);
            case StataHeader.FLOAT -> put(row, column, buffer.getFloat(), 0x1p127);
            case StataHeader.DOUBLE -> put(row, column, buffer.getDouble(), 0x1p1023);
            case StataHeader.LONG_TEXT -> grid.putText(row, column, longTexts.getOrDefault(longTextKey(), ""));
            default -> grid.putText(row, column, bytes.text(header.types[column]));
        }
    }

    /** Dates count days, months or quarters from 1960, as the display format says. */
    private void put(int row, int column, double value, double firstMissing) {
        if (!(value < firstMissing)) {
            return;
        }
        String format = header.formats.get(column).replace("-", "");
        if (format.startsWith("%td") || format.startsWith("%d")) {
            grid.putDate(row, column, value - DAYS_1960_TO_1970);
        } else if (format.startsWith("%tc") || format.startsWith("%tC")) {
            grid.putDate(row, column, value / 86_400_000 - DAYS_1960_TO_1970);
        } else if (format.startsWith("%tm")) {
            grid.putText(row, column, Frequency.MONTHLY.name((int) value + 1960 * 12));
        } else if (format.startsWith("%tq")) {
            grid.putText(row, column, Frequency.QUARTERLY.name((int) value + 1960 * 4));
        } else {
            grid.putNumber(row, column, value);
        }
    }

    /** A long text is known by the variable and the observation where it first occurs. */
    private long longTextKey() {
        if (header.version == 117) {
            return bytes.unsigned(4) << 48 | bytes.unsigned(4);
        }
        long packed = bytes.unsigned(8);
        return bytes.buffer.order().equals(ByteOrder.BIG_ENDIAN) ? packed : Long.rotateRight(packed, 16);
    }

    private void readLongTexts() {
        header.tags("</data><strls>");
        while (header.isTagged() && bytes.accept("GSO")) {
            long key = bytes.unsigned(4) << 48 | bytes.unsigned(header.version == 118 ? 8 : 4);
            longTexts.put(key, bytes.text(bytes.skip(1).unsigned(4)));
        }
    }

    private Map<String, Map<String, String>> readValueLabels() {
        Map<String, Map<String, String>> tables = new HashMap<>();
        header.tags("</strls><value_labels>");
        while (header.isTagged() ? bytes.accept("<lbl>") : bytes.buffer.hasRemaining()) {
            String name = bytes.skip(4).text(header.nameWidth());
            int count = bytes.available(8 * bytes.skip(3).unsigned(4)) / 8;
            int textLength = bytes.available(bytes.unsigned(4));
            long offsets = bytes.buffer.position();
            long texts = offsets + 8L * count;
            Map<String, String> table = new HashMap<>();
            for (int entry = 0; entry < count; entry++) {
                long offset = bytes.at(offsets + 4L * entry).unsigned(4);
                int value = bytes.at(offsets + 4L * (count + entry)).buffer.getInt();
                table.put(Integer.toString(value), bytes.at(texts + offset).text(textLength - offset));
            }
            bytes.at(texts + textLength);
            header.tags("</lbl>");
            tables.put(name, table);
        }
        return tables;
    }

    private void describe(Map<String, Map<String, String>> tables) {
        Map<Integer, String> labels = new HashMap<>();
        Map<Integer, Map<String, String>> valueLabels = new HashMap<>();
        for (int column = 0; column < header.types.length; column++) {
            labels.put(column, header.labels.get(column));
            valueLabels.put(column, tables.getOrDefault(header.valueLabelNames.get(column), Map.of()));
        }
        grid.describe(new Metadata(labels, valueLabels, declared("iis"), declared("tis"), Set.of()));
    }

    private Optional<String> declared(String characteristic) {
        return Optional.ofNullable(header.characteristics.get(characteristic)).filter(header.names::contains);
    }
}
