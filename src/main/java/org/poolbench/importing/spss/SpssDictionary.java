package org.poolbench.importing.spss;

import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.Encodings;
import org.poolbench.panel.Decimals;

/** All that precedes the cases in a sav file. Reading it leaves the bytes at the first case. */
final class SpssDictionary {
    private static final int HEADER_BYTES = 176;
    private static final int END = 999;
    private static final int CONTINUATION = -1;
    /** A very long text has a segment for each so many bytes of its width. */
    private static final int SEGMENT_STEP = 252;

    enum Compression {
        NONE,
        BYTECODE,
        ZLIB
    }

    final ByteOrder order;
    final Compression compression;
    final double bias;
    /** Negative if the writer did not know. */
    final long cases;

    final List<SpssVariable> variables = new ArrayList<>();

    private final Bytes bytes;
    /** Value labels name a variable by its first slot, counted from 1. */
    private final Map<Long, SpssVariable> bySlot = new HashMap<>();

    private final Map<Long, byte[]> extensions = new HashMap<>();
    private long slots;

    SpssDictionary(Bytes bytes) {
        this.bytes = bytes;
        this.order = bytes.at(64).unsigned(1) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        bytes.order(order);
        long code = bytes.at(72).unsigned(4);
        DamagedFile.unless(code < Compression.values().length, "The compression is known");
        this.compression = Compression.values()[(int) code];
        this.cases = bytes.at(80).signed(4);
        this.bias = bytes.float64();
        bytes.at(HEADER_BYTES);
        for (int type = (int) bytes.signed(4); type != END; type = (int) bytes.signed(4)) {
            switch (type) {
                case 2 -> readVariable();
                case 3 -> readValueLabels();
                case 6 -> bytes.skip(80 * bytes.unsigned(4));
                case 7 -> extensions.put(bytes.unsigned(4), bytes.take(bytes.unsigned(4) * bytes.unsigned(4)));
                default -> throw new DamagedFile("A record has a known type");
            }
        }
        bytes.skip(4);
        DamagedFile.unless(
                slots > 0
                        && slots
                                == variables.stream()
                                        .mapToLong(SpssVariable::slots)
                                        .sum(),
                "A text has its slots");
        joinSegments();
        readLongNames();
        readMissingLongTexts();
    }

    private void readVariable() {
        long width = bytes.signed(4);
        DamagedFile.unless(
                width >= CONTINUATION && width <= SpssVariable.LONGEST_SEGMENT, "A variable has a known type");
        boolean labelled = bytes.unsigned(4) != 0;
        long missing = bytes.signed(4);
        int format = (int) (bytes.unsigned(4) >> 16) & 0xFF;
        SpssVariable variable = new SpssVariable(
                (int) width, format, SpssVariable.trimmed(bytes.skip(4).take(8)));
        if (labelled) {
            long length = bytes.unsigned(4);
            variable.label = bytes.take(length);
            bytes.skip(-length & 3);
        }
        readMissing(variable, missing);
        slots++;
        if (width != CONTINUATION) {
            variables.add(variable);
            bySlot.put(slots, variable);
        }
    }

    /** @param count negative where the first two values are a range */
    private void readMissing(SpssVariable variable, long count) {
        DamagedFile.unless(count != -1 && Math.abs(count) <= 3, "There are at most three missing values");
        if (count < 0) {
            variable.declareMissing(bytes.float64(), bytes.float64());
        }
        for (long left = count < 0 ? -count - 2 : count; left > 0; left--) {
            if (variable.width == 0) {
                double value = bytes.float64();
                variable.declareMissing(value, value);
            } else {
                variable.declareMissing(SpssVariable.trimmed(bytes.take(8)));
            }
        }
    }

    /** A text names itself, so only the labels of numbers are kept. */
    private void readValueLabels() {
        Map<String, byte[]> labels = new HashMap<>();
        for (long left = bytes.unsigned(4); left > 0; left--) {
            double value = bytes.float64();
            long length = bytes.unsigned(1);
            byte[] label = bytes.take(length);
            bytes.skip(-(length + 1) & 7);
            if (Double.isFinite(value)) {
                labels.put(Decimals.shortest(value), label);
            }
        }
        DamagedFile.unless(bytes.unsigned(4) == 4, "Value labels are followed by their variables");
        for (long left = bytes.unsigned(4); left > 0; left--) {
            SpssVariable variable = bySlot.get(bytes.unsigned(4));
            if (variable != null && variable.width == 0) {
                variable.valueLabels.putAll(labels);
            }
        }
    }

    private void joinSegments() {
        Map<String, String> widths = pairs(14);
        for (int i = 0; i < variables.size(); i++) {
            String width = widths.get(key(variables.get(i).shortName));
            if (width != null) {
                DamagedFile.unless(width.matches("0*[1-9]\\d{0,4}"), "A width is a number");
                int end = i + (Integer.parseInt(width) + SEGMENT_STEP - 1) / SEGMENT_STEP;
                DamagedFile.unless(end <= variables.size(), "A very long text has its segments");
                List<SpssVariable> rest = variables.subList(i + 1, end);
                DamagedFile.unless(
                        variables.subList(i, end).stream().allMatch(segment -> segment.width > 0), "A segment is text");
                variables.get(i).segments.addAll(rest);
                rest.clear();
            }
        }
    }

    private void readLongNames() {
        Map<String, String> names = pairs(13);
        for (SpssVariable variable : variables) {
            String name = names.get(key(variable.shortName));
            variable.name = name == null ? variable.name : name.getBytes(StandardCharsets.ISO_8859_1);
        }
    }

    private void readMissingLongTexts() {
        for (Bytes record = extension(22); record.remaining() > 0; ) {
            String name = key(record.take(record.unsigned(4)));
            long count = record.unsigned(1);
            long length = record.unsigned(4);
            for (int i = 0; i < count; i++) {
                // Some writers repeat the length before each value.
                int start = record.position();
                boolean repeated = i > 0 && record.unsigned(4) == length;
                byte[] value = SpssVariable.trimmed(
                        record.at(repeated ? start + 4L : start).take(length));
                variables.stream()
                        .filter(variable -> key(variable.name).equalsIgnoreCase(name))
                        .forEach(variable -> variable.declareMissing(value));
            }
        }
    }

    /** Files from before SPSS 16 give only a code page, and the oldest a number that says nothing. */
    Optional<Charset> encoding() {
        Bytes machine = extension(3);
        long page = machine.remaining() < 32 ? 0 : machine.at(28).unsigned(4);
        return Encodings.named(
                        key(extension(20).field(extension(20).remaining())).strip())
                .or(() -> Encodings.named("windows-" + page));
    }

    private Bytes extension(long subtype) {
        Bytes record = new Bytes(extensions.getOrDefault(subtype, new byte[0]));
        record.order(order);
        return record;
    }

    /** A record of the form SHORT=value, with tabs between. */
    private Map<String, String> pairs(long subtype) {
        return Arrays.stream(key(extensions.getOrDefault(subtype, new byte[0])).split("[\t\0]", -1))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, second) -> first));
    }

    private static String key(byte[] text) {
        return new String(text, StandardCharsets.ISO_8859_1);
    }
}
