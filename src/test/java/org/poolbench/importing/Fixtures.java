package org.poolbench.importing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes small files of each format. */
public final class Fixtures {
    private Fixtures() {}

    /** Rows split at bars, in which what reads as a number is stored as one. */
    public static List<List<Object>> cells(String... lines) {
        return Arrays.stream(lines)
                .map(line -> Arrays.stream(line.split("\\|", -1))
                        .<Object>map(text -> text.matches("-?\\d+(\\.\\d+)?") ? (Object) Double.valueOf(text) : text)
                        .toList())
                .toList();
    }

    public static Path workbook(Path file, Map<String, List<List<Object>>> sheets) throws IOException {
        try (Workbook workbook = file.toString().endsWith(".xls") ? new HSSFWorkbook() : new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            CellStyle date = workbook.createCellStyle();
            date.setDataFormat((short) 14);
            sheets.forEach((name, rows) -> {
                Sheet sheet = workbook.createSheet(name);
                for (int r = 0; r < rows.size(); r++) {
                    Row row = sheet.createRow(r);
                    for (int c = 0; c < rows.get(r).size(); c++) {
                        put(row.createCell(c), rows.get(r).get(c), date);
                    }
                }
            });
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            workbook.write(out);
        }
        return file;
    }

    private static void put(Cell cell, Object value, CellStyle date) {
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof LocalDate day) {
            cell.setCellValue(day);
            cell.setCellStyle(date);
        } else if (value.toString().startsWith("=")) {
            cell.setCellFormula(value.toString().substring(1));
        } else {
            cell.setCellValue(value.toString());
        }
    }

    private static final class Binary {
        final ByteBuffer bytes = ByteBuffer.allocate(8192).order(ByteOrder.LITTLE_ENDIAN);
        boolean tagged = true;

        ByteBuffer text(String text, int width) {
            return bytes.put(Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), width));
        }

        ByteBuffer tag(String tags) {
            return tagged ? text(tags, tags.length()) : bytes;
        }

        void texts(String tags, int width, String... texts) {
            tag(tags);
            Arrays.stream(texts).forEach(text -> text(text, width));
        }

        byte[] written() {
            return Arrays.copyOf(bytes.array(), bytes.position());
        }
    }

    /** Two labelled firms in two quarters, with one missing value and a text column, which from 117 on is a long text. */
    static byte[] stata(int version, ByteOrder order) {
        Binary file = new Binary();
        file.tagged = version >= 117;
        file.bytes.order(order);
        boolean big = order.equals(ByteOrder.BIG_ENDIAN);
        int nameWidth = version == 118 ? 129 : 33;
        if (file.tagged) {
            file.tag("<stata_dta><header><release>" + version + "</release><byteorder>" + (big ? "MSF" : "LSF")
                            + "</byteorder><K>")
                    .putShort((short) 4);
            file.tag("</K><N>");
            (version == 118 ? file.bytes.putLong(4) : file.bytes.putInt(4))
                    .put("</N><label>".getBytes(StandardCharsets.UTF_8))
                    .put(new byte[version == 118 ? 2 : 1]);
            file.tag("</label><timestamp>\0</timestamp></header><map>").put(new byte[112]);
            file.tag("</map><variable_types>")
                    .putShort((short) 65_530)
                    .putShort((short) 65_529)
                    .putShort((short) 65_526)
                    .putShort((short) 32_768);
        } else {
            file.bytes
                    .put(new byte[] {(byte) version, (byte) (big ? 1 : 2), 1, 0})
                    .putShort((short) 4)
                    .putInt(4)
                    .put(new byte[99])
                    .put(new byte[] {(byte) 251, (byte) 252, (byte) 255, 8});
        }
        file.texts("</variable_types><varnames>", nameWidth, "f", "when", "sales", "town");
        file.tag("</varnames><sortlist>").put(new byte[10]);
        file.texts("</sortlist><formats>", version == 118 ? 57 : 49, "%8.0g", "%tq", "%9.0g", "%9s");
        file.texts("</formats><value_label_names>", nameWidth, "firms", "", "", "");
        file.texts("</value_label_names><variable_labels>", version == 118 ? 321 : 81, "", "", "Net sales", "");
        file.tag("</variable_labels><characteristics><ch>")
                .put(file.tagged ? new byte[0] : new byte[] {1})
                .putInt(2 * nameWidth + 2);
        file.texts("", nameWidth, "_dta", "iis");
        file.text("f", 2);
        file.tag("</ch></characteristics><data>").put(new byte[file.tagged ? 0 : 5]);
        for (int row = 0; row < 4; row++) {
            file.bytes
                    .put((byte) (1 + row / 2))
                    .putShort((short) (164 + row % 2))
                    .putDouble(row == 3 ? 0x1p1023 : row + 0.5);
            if (version == 118) {
                file.bytes.putLong(big ? 4L << 48 | 1 : 1L << 16 | 4);
            } else if (version == 117) {
                file.bytes.putInt(4).putInt(1);
            } else {
                file.text("Köln", 8);
            }
        }
        if (file.tagged) {
            file.tag("</data><strls>GSO").putInt(4);
            (version == 118 ? file.bytes.putLong(1) : file.bytes.putInt(1))
                    .put((byte) 130)
                    .putInt(6);
            file.text("Köln", 6);
        }
        file.tag("</strls><value_labels><lbl>").putInt(34);
        file.text("firms", nameWidth + 3)
                .putInt(2)
                .putInt(10)
                .putInt(0)
                .putInt(5)
                .putInt(1)
                .putInt(2);
        file.texts("", 5, "Acme", "Bolt");
        file.tag("</lbl></value_labels></stata_dta>");
        return file.written();
    }

    /** An undated workfile, each of whose series is given as its name and then its values. */
    static byte[] undatedEviews(String... series) {
        Binary file = new Binary();
        int rows = series[0].split(" ", -1).length - 1;
        file.text("New MicroTSP Workfile", 80)
                .putInt(180)
                .putInt(114, series.length + 1)
                .putShort(124, (short) 1)
                .putInt(128, 1)
                .putInt(140, rows);
        for (int i = 0; i < series.length; i++) {
            String[] words = series[i].split(" ", -1);
            int record = 206 + 70 * i;
            int data = 1000 + (22 + 8 * rows) * i;
            file.bytes
                    .putInt(record + 10, 8 * rows)
                    .putLong(record + 14, data)
                    .putShort(record + 62, (short) 44)
                    .position(record + 22);
            file.text(words[0], 32).putInt(data, rows).position(data + 22);
            Arrays.stream(words).skip(1).forEach(word -> file.bytes.putDouble(Double.parseDouble(word)));
        }
        return file.written();
    }

    /** Two towns in 2010 and 2011, with one missing value. */
    static byte[] eviews(boolean compressed) {
        Binary file = new Binary();
        file.text("New MicroTSP Workfile", 80)
                .putInt(180)
                .putInt(114, 6)
                .putShort(124, (short) 1)
                .putInt(128, 2010)
                .putInt(140, 4);
        List<String> names = List.of("C", "DATEID", "RESID", "TOWN", "SALES");
        for (int i = 0; i < names.size(); i++) {
            int record = 206 + 70 * i;
            int data = 600 + 60 * i;
            boolean text = names.get(i).equals("TOWN");
            file.bytes
                    .putShort(record + 4, (short) (compressed && i == 4 ? 60 : 11))
                    .putInt(record + 10, compressed && i == 4 ? 16 : 32)
                    .putLong(record + 14, data)
                    .putShort(record + 62, (short) (i == 0 ? 43 : text ? 15 : 44))
                    .position(record + 22);
            file.text(names.get(i), 32)
                    .putInt(data, 4)
                    .putShort(data + 20, (short) (text ? 5 : 0))
                    .position(data + 22);
            for (int row = 0; row < 4; row++) {
                if (text) {
                    file.text(row < 2 ? "Bogor" : "Solo", 5);
                } else {
                    file.bytes.putDouble(i == 1 ? 733_772 + 365 * (row % 2) : row == 3 ? 1e-37 : row + 0.5);
                }
            }
        }
        return file.written();
    }

    /** A zip of files, each given as its name and then its content, in text or in bytes. */
    static byte[] zip(Object... namesAndContents) throws IOException {
        return zip(StandardCharsets.UTF_8, namesAndContents);
    }

    static byte[] zip(Charset ofNames, Object... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, ofNames)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
                zip.write(bytes(namesAndContents[i + 1]));
            }
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(Object content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(bytes(content));
        }
        return bytes.toByteArray();
    }

    private static byte[] bytes(Object content) {
        return content instanceof byte[] bytes
                ? bytes
                : content.toString().replace(" / ", "\n").getBytes(StandardCharsets.UTF_8);
    }
}
