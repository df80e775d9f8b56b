package org.poolbench.importing.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.poolbench.importing.Limits;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.FieldText;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Metadata;
import org.poolbench.importing.grid.StoredGrid;
import org.poolbench.message.Progress;

/** The rows of a dta file, with the long texts and value labels that follow them. */
final class StataData {
    private static final int BINARY = 129;

    private final Bytes bytes;
    private final StataHeader header;
    private final FieldText text;
    private final List<StataDisplay> displays;
    private final StoredGrid grid = new StoredGrid("");
    private final Map<Long, String> longTexts = new HashMap<>();

    StataData(Bytes bytes, StataHeader header, FieldText text) {
        this.bytes = bytes;
        this.header = header;
        this.text = text;
        this.displays = header.formats.stream().map(StataDisplay::of).toList();
    }

    Grid read(Progress progress) {
        int start = bytes.position();
        int rows = bytes.available(header.rows);
        bytes.skip(
                rows * Arrays.stream(header.types).mapToLong(StataHeader::width).sum());
        Limits.checkCells((long) rows * header.types.length);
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
        switch (header.types[column]) {
            case StataHeader.INT8 -> put(row, column, (double) bytes.signed(1), 101);
            case StataHeader.INT16 -> put(row, column, (double) bytes.signed(2), 32_741);
            case StataHeader.INT32 -> put(row, column, (double) bytes.signed(4), 2_147_483_621);
            case StataHeader.FLOAT -> put(row, column, bytes.float32(), 0x1p127);
            case StataHeader.DOUBLE -> put(row, column, bytes.float64(), 0x1p1023);
            case StataHeader.LONG_TEXT -> grid.putText(row, column, longTexts.getOrDefault(longTextKey(), ""));
            default -> grid.putText(row, column, text.decode(bytes.field(header.types[column])));
        }
    }

    private void put(int row, int column, double value, double firstMissing) {
        if (value < firstMissing) {
            displays.get(column).put(grid, row, column, value);
        }
    }

    /** A long text is known by the variable and the observation where it first occurs. */
    private long longTextKey() {
        if (header.version == 117) {
            return bytes.unsigned(4) << 48 | bytes.unsigned(4);
        }
        long packed = bytes.unsigned(8);
        return header.bigEndian ? packed : Long.rotateRight(packed, 16);
    }

    private void readLongTexts() {
        header.tags("</data><strls>");
        while (header.isTagged() && bytes.accept("GSO")) {
            long key = bytes.unsigned(4) << 48 | bytes.unsigned(header.version == 118 ? 8 : 4);
            boolean binary = bytes.unsigned(1) == BINARY;
            byte[] content = bytes.field(bytes.unsigned(4));
            // Binary content says nothing about the encoding of the text.
            longTexts.put(key, binary ? new String(content, StandardCharsets.UTF_8) : text.decode(content));
        }
    }

    private Map<String, Map<String, String>> readValueLabels() {
        Map<String, Map<String, String>> tables = new HashMap<>();
        header.tags("</strls><value_labels>");
        while (header.isTagged() ? bytes.accept("<lbl>") : bytes.remaining() > 0) {
            String name = text.decode(bytes.skip(4).field(header.nameWidth()));
            int count = bytes.available(8 * bytes.skip(3).unsigned(4)) / 8;
            int textLength = bytes.available(bytes.unsigned(4));
            long offsets = bytes.position();
            long texts = offsets + 8L * count;
            Map<String, String> table = new HashMap<>();
            for (int entry = 0; entry < count; entry++) {
                long offset = bytes.at(offsets + 4L * entry).unsigned(4);
                long value = bytes.at(offsets + 4L * (count + entry)).signed(4);
                table.put(
                        Long.toString(value),
                        text.decode(bytes.at(texts + offset).field(textLength - offset)));
            }
            bytes.at(texts + textLength);
            header.tags("</lbl>");
            tables.put(name, table);
        }
        header.tags("</value_labels>");
        return tables;
    }

    private void describe(Map<String, Map<String, String>> tables) {
        Map<Integer, String> labels = new HashMap<>();
        Map<Integer, Map<String, String>> valueLabels = new HashMap<>();
        for (int column = 0; column < header.types.length; column++) {
            labels.put(column, header.labels.get(column));
            valueLabels.put(column, tables.getOrDefault(header.valueLabelNames.get(column), Map.of()));
        }
        grid.describe(new Metadata(
                labels,
                valueLabels,
                declared(StataHeader.UNIT),
                declared(StataHeader.PERIOD),
                Set.of(),
                Optional.empty()));
    }

    private Optional<String> declared(String key) {
        return Optional.ofNullable(header.keys.get(key)).filter(header.names::contains);
    }
}
