package org.poolbench.importing.stata;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.poolbench.importing.Limits;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.FieldText;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Metadata;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.grid.StoredGrid;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;

/** The rows of a dta file, with the long texts and value labels that follow them. */
public final class StataData {
    private static final int BINARY = 129;
    /** The missing value of doubles up to Stata 5. */
    private static final double EARLY_MISSING = 0x1p333;

    private final Bytes bytes;
    private final StataHeader header;
    private final FieldText text;
    private final List<StataDisplay> displays;
    private final StoredGrid grid = new StoredGrid("");
    private final Map<Long, String> longTexts = new HashMap<>();

    private boolean labelsLost;

    private StataData(Bytes bytes, StataHeader header, FieldText text) {
        this.bytes = bytes;
        this.header = header;
        this.text = text;
        this.displays = header.formats.stream().map(StataDisplay::of).toList();
    }

    public static Source read(Bytes bytes, FieldText text, Progress progress) {
        StataData data = new StataData(bytes, new StataHeader(bytes.at(0), text), text);
        Source source = Source.of(data.rows(progress), Optional.empty());
        return data.labelsLost
                ? source.with(Note.of(Note.Code.IMPORT_GUESS, "import.format.value-labels-lost"))
                : source;
    }

    private Grid rows(Progress progress) {
        int start = bytes.position();
        int rows = bytes.available(header.rows);
        bytes.skip(
                rows * Arrays.stream(header.types).mapToLong(StataHeader::width).sum());
        Limits.checkCells((long) rows * header.types.length);
        readLongTexts();
        describe(header.release.isEarly() ? earlyValueLabelsIfAny() : readValueLabels());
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
        boolean lettered = header.release.hasLetteredMissing();
        switch (header.types[column]) {
            case StataHeader.INT8 -> put(row, column, (double) bytes.signed(1), lettered ? 101 : Byte.MAX_VALUE);
            case StataHeader.INT16 -> put(row, column, (double) bytes.signed(2), lettered ? 32_741 : Short.MAX_VALUE);
            case StataHeader.INT32 ->
                put(row, column, (double) bytes.signed(4), lettered ? 2_147_483_621 : Integer.MAX_VALUE);
            case StataHeader.FLOAT -> put(row, column, bytes.float32(), 0x1p127);
            case StataHeader.DOUBLE ->
                put(row, column, bytes.float64(), header.release.isEarly() ? EARLY_MISSING : 0x1p1023);
            case StataHeader.LONG_TEXT -> grid.putText(row, column, longTexts.getOrDefault(longTextKey(), ""));
            default -> grid.putText(row, column, text.decode(bytes.field(header.types[column])));
        }
    }

    private void put(int row, int column, double value, double firstMissing) {
        if (value < firstMissing) {
            displays.get(column).put(grid, row, column, value);
        }
    }

    /** A long text is known by the variable and the observation where it first occurs, which share eight bytes. */
    private long longTextKey() {
        if (!header.release.isUnicode()) {
            return key(bytes.unsigned(4), bytes.unsigned(4));
        }
        int variableBits = header.release.number() == 118 ? 16 : 24;
        long packed = bytes.unsigned(8);
        long variableFirst = header.bigEndian ? packed : Long.rotateRight(packed, variableBits);
        return key(variableFirst >>> (Long.SIZE - variableBits), variableFirst & (-1L >>> variableBits));
    }

    private static long key(long variable, long observation) {
        return variable << 40 | observation;
    }

    private void readLongTexts() {
        header.tags("</data><strls>");
        while (header.release.isTagged() && bytes.accept("GSO")) {
            long key = key(bytes.unsigned(4), bytes.unsigned(header.release.rowCount()));
            boolean binary = bytes.unsigned(1) == BINARY;
            byte[] content = bytes.field(bytes.unsigned(4));
            // Binary content says nothing about the encoding of the text.
            longTexts.put(key, binary ? new String(content, StandardCharsets.UTF_8) : text.decode(content));
        }
    }

    private Map<String, Map<String, String>> readValueLabels() {
        Map<String, Map<String, String>> tables = new HashMap<>();
        header.tags("</strls><value_labels>");
        while (header.release.isTagged() ? bytes.accept("<lbl>") : bytes.remaining() > 0) {
            String name = text.decode(bytes.skip(4).field(header.release.name()));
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

    /** Other programs write these tables in ways of their own, which must not cost the data. */
    private Map<String, Map<String, String>> earlyValueLabelsIfAny() {
        try {
            return readEarlyValueLabels();
        } catch (DamagedFile e) {
            labelsLost = true;
            return Map.of();
        }
    }

    /** Up to Stata 5, a table is a list of codes and then a list of labels of eight characters. */
    private Map<String, Map<String, String>> readEarlyValueLabels() {
        Map<String, Map<String, String>> tables = new HashMap<>();
        while (bytes.remaining() > 0) {
            long count = bytes.unsigned(2);
            String name = text.decode(bytes.field(header.release.name()));
            long codes = bytes.skip(1).position();
            Map<String, String> table = new HashMap<>();
            for (int entry = 0; entry < count; entry++) {
                table.put(
                        Long.toString(bytes.at(codes + 2L * entry).signed(2)),
                        text.decode(bytes.at(codes + 2 * count + 8L * entry).field(8)));
            }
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
