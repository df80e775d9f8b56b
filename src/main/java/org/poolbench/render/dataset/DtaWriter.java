package org.poolbench.render.dataset;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.poolbench.message.Progress;
import org.poolbench.panel.PanelIndex;
import org.poolbench.render.dataset.StataVariables.Real;
import org.poolbench.render.dataset.StataVariables.Variable;
import org.poolbench.render.dataset.StataVariables.Whole;
import org.poolbench.render.dataset.StataVariables.Words;

/** Writes format 118, which Stata reads from release 14 on. The first two variables are declared as by xtset. */
final class DtaWriter {
    private static final int NAME = 129;
    private static final int LONGEST_FIXED_TEXT = 2045;
    private static final int LONG_TEXT = 32_768;
    private static final int DOUBLE = 65_526;
    private static final int INT32 = 65_528;
    private static final int TERMINATED_TEXT = 130;
    private static final double MISSING = 0x1p1023;
    private static final int MAP_BYTES = "<map></map>".length() + 14 * Long.BYTES;

    private final List<Variable> variables;
    private final PanelIndex index;
    private final int[] types;

    DtaWriter(List<Variable> variables, PanelIndex index) {
        this.variables = variables;
        this.index = index;
        this.types = variables.stream().mapToInt(this::type).toArray();
    }

    private int type(Variable variable) {
        if (variable.values() instanceof Words words) {
            int width = IntStream.range(0, index.rows())
                    .map(row -> DtaBytes.utf8(words.atRow().apply(row)).length)
                    .reduce(1, Math::max);
            return width > LONGEST_FIXED_TEXT ? LONG_TEXT : width;
        }
        return variable.values() instanceof Whole ? INT32 : DOUBLE;
    }

    void write(OutputStream out) throws IOException {
        byte[] header = new DtaBytes()
                .text("<stata_dta><header><release>118</release><byteorder>LSF</byteorder><K>")
                .whole(variables.size(), 2)
                .text("</K><N>")
                .whole(index.rows(), 8)
                .text("</N><label>")
                .whole(0, 2)
                .text("</label><timestamp>")
                .whole(0, 1)
                .text("</timestamp></header>")
                .toArray();
        List<byte[]> before = List.of(
                section("variable_types", bytes -> Arrays.stream(types).forEach(type -> bytes.whole(type, 2))),
                fields("varnames", Variable::name, NAME),
                section("sortlist", bytes -> bytes.field("", 2 * (variables.size() + 1))),
                fields("formats", Variable::format, 57),
                fields("value_label_names", variable -> valueLabels(variable).isEmpty() ? "" : variable.name(), NAME),
                fields("variable_labels", Variable::label, 321),
                section("characteristics", this::declareKeys));
        List<byte[]> after = List.of(
                section("strls", this::addLongTexts),
                section("value_labels", this::addValueLabels),
                DtaBytes.utf8("</stata_dta>"));
        int rowBytes = Arrays.stream(types)
                .map(type -> type == INT32 ? 4 : type > LONGEST_FIXED_TEXT ? 8 : type)
                .sum();
        out.write(header);
        out.write(map(Stream.of(
                        LongStream.of(0, header.length, MAP_BYTES),
                                before.stream().mapToLong(part -> part.length),
                        LongStream.of("<data></data>".length() + (long) rowBytes * index.rows()),
                                after.stream().mapToLong(part -> part.length))
                .flatMapToLong(sizes -> sizes)
                .toArray()));
        for (byte[] part : before) {
            out.write(part);
        }
        writeRows(out, rowBytes);
        for (byte[] part : after) {
            out.write(part);
        }
    }

    private static byte[] section(String tag, Consumer<DtaBytes> content) {
        DtaBytes bytes = new DtaBytes().text("<" + tag + ">");
        content.accept(bytes);
        return bytes.text("</" + tag + ">").toArray();
    }

    private byte[] fields(String tag, Function<Variable, String> text, int width) {
        return section(tag, bytes -> variables.forEach(variable -> bytes.field(text.apply(variable), width)));
    }

    /** Where each section starts, and where the file ends. */
    private static byte[] map(long[] sizes) {
        return section("map", bytes -> {
            long position = 0;
            for (long size : sizes) {
                position += size;
                bytes.whole(position, 8);
            }
        });
    }

    private void declareKeys(DtaBytes bytes) {
        String unit = variables.get(0).name();
        String period = variables.get(1).name();
        BiConsumer<String, String> declare = (key, value) -> bytes.text("<ch>")
                .whole(2L * NAME + value.length() + 1, 4)
                .field("_dta", NAME)
                .field(key, NAME)
                .text(value + "\0</ch>");
        declare.accept("iis", unit);
        declare.accept("tis", period);
        declare.accept("_TSpanel", unit);
        declare.accept("_TStvar", period);
        declare.accept("_TSdelta", hexadecimal(index.timeline().step()));
        declare.accept("_TSitrvl", "1");
    }

    /** Stata's %21x format. */
    private static String hexadecimal(double positive) {
        return String.format(
                Locale.ROOT,
                "+1.%013xX+%03x",
                Double.doubleToLongBits(positive) & ((1L << 52) - 1),
                Math.getExponent(positive));
    }

    private void writeRows(OutputStream out, int rowBytes) throws IOException {
        out.write(DtaBytes.utf8("<data>"));
        ByteBuffer buffer = ByteBuffer.allocate(rowBytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int row = 0; row < index.rows(); row++) {
            Progress.checkCancelled();
            buffer.clear();
            for (int column = 0; column < types.length; column++) {
                put(buffer, row, column);
            }
            out.write(buffer.array());
        }
        out.write(DtaBytes.utf8("</data>"));
    }

    private void put(ByteBuffer buffer, int row, int column) {
        StataVariables.Values values = variables.get(column).values();
        if (values instanceof Whole whole) {
            buffer.putInt(whole.atRow().applyAsInt(row));
        } else if (values instanceof Real real) {
            double value = real.atRow().applyAsDouble(row);
            buffer.putDouble(Math.abs(value) < MISSING ? value : MISSING);
        } else if (types[column] == LONG_TEXT) {
            buffer.putLong(text(row, column).isEmpty() ? 0 : (row + 1L) << 16 | (column + 1));
        } else {
            buffer.put(Arrays.copyOf(DtaBytes.utf8(text(row, column)), types[column]));
        }
    }

    private String text(int row, int column) {
        return ((Words) variables.get(column).values()).atRow().apply(row);
    }

    /** In the order in which the rows refer to them. */
    private void addLongTexts(DtaBytes bytes) {
        int[] columns = IntStream.range(0, types.length)
                .filter(column -> types[column] == LONG_TEXT)
                .toArray();
        for (int row = 0; row < index.rows(); row++) {
            for (int column : columns) {
                byte[] text = DtaBytes.utf8(text(row, column) + "\0");
                if (text.length > 1) {
                    bytes.text("GSO")
                            .whole(column + 1L, 4)
                            .whole(row + 1L, 8)
                            .whole(TERMINATED_TEXT, 1)
                            .whole(text.length, 4)
                            .add(text);
                }
            }
        }
    }

    private static List<String> valueLabels(Variable variable) {
        return variable.values() instanceof Whole whole ? whole.labels() : List.of();
    }

    private void addValueLabels(DtaBytes bytes) {
        for (Variable variable :
                variables.stream().filter(one -> !valueLabels(one).isEmpty()).toList()) {
            List<String> labels = valueLabels(variable);
            DtaBytes offsets = new DtaBytes();
            DtaBytes codes = new DtaBytes();
            DtaBytes texts = new DtaBytes();
            for (int i = 0; i < labels.size(); i++) {
                offsets.whole(texts.size(), 4);
                codes.whole(i + 1L, 4);
                texts.text(labels.get(i) + "\0");
            }
            bytes.text("<lbl>")
                    .whole(8 + 8L * labels.size() + texts.size(), 4)
                    .field(variable.name(), NAME + 3)
                    .whole(labels.size(), 4)
                    .whole(texts.size(), 4)
                    .add(offsets.toArray())
                    .add(codes.toArray())
                    .add(texts.toArray())
                    .text("</lbl>");
        }
    }
}
