package org.poolbench.importing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.poolbench.importing.grid.Grid;

/** Writes an xlsx workbook as raw XML, choosing among the spellings that ECMA-376 allows. */
final class SpeltWorkbook {
    /** Departures from what Excel writes. Most apply to some elements and not to their neighbours. */
    enum Spelling {
        NO_ROW_NUMBERS,
        NO_CELL_REFERENCES,
        NO_ATTRIBUTES,
        EXPLICIT_DEFAULTS,
        INLINE_STRINGS,
        FORMULAS,
        RICH_TEXT,
        PHONETIC_GUIDES,
        ISO_DATES,
        FROM_1904,
        PREFIXES,
        STRICT,
        BYTE_ORDER_MARKS,
        UTF_16,
        ABSOLUTE_TARGETS,
        OTHER_PART_NAMES,
        ESCAPES,
        CDATA,
        WHITESPACE,
        EXPONENTS,
        EXTENSIONS
    }

    record Percentage(double fraction) {}

    static final String SHEET = "R&D <1>";

    private static final int DATE = 1;
    private static final int BARE = 2;
    private static final int PERCENT = 3;
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

    private final Set<Spelling> spellings;
    private final Random random;
    private final List<String> shared = new ArrayList<>();

    SpeltWorkbook(Set<Spelling> spellings, Random random) {
        this.spellings = spellings;
        this.random = random;
    }

    /** A cell is a string, a double, a boolean, a date or a percentage; an empty string is no cell. */
    byte[] write(List<List<Object>> rows) throws IOException {
        String folder = has(Spelling.OTHER_PART_NAMES) ? "Book/" : "xl/";
        String workbook = has(Spelling.OTHER_PART_NAMES) ? "Main.xml" : "workbook.xml";
        Map<String, String> kinds = new LinkedHashMap<>();
        kinds.put("worksheet", has(Spelling.OTHER_PART_NAMES) ? "My%20Data.xml" : "worksheets/sheet1.xml");
        kinds.put("sharedStrings", has(Spelling.OTHER_PART_NAMES) ? "text/words.xml" : "sharedStrings.xml");
        kinds.put("styles", has(Spelling.OTHER_PART_NAMES) ? "look.xml" : "styles.xml");
        StringBuilder links = new StringBuilder();
        StringBuilder types = new StringBuilder(type(folder + workbook, "sheet.main"));
        kinds.forEach((kind, part) -> {
            links.append(link(
                    kind,
                    has(Spelling.ABSOLUTE_TARGETS) ? "/" + folder + part : pick("", "./", "../" + folder) + part));
            types.append(type(folder + part, kind));
        });
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("[Content_Types].xml", "<Types xmlns='" + PACKAGE + "content-types'>" + types + "</Types>");
        parts.put(
                "_rels/.rels",
                links(link("officeDocument", (has(Spelling.ABSOLUTE_TARGETS) ? "/" : "") + folder + workbook)));
        parts.put(folder + "_rels/" + workbook + ".rels", links(links.toString()));
        parts.put(folder + workbook, workbook());
        parts.put(folder + kinds.get("worksheet"), sheet(rows));
        parts.put(folder + kinds.get("sharedStrings"), root("sst", String.join("", shared)));
        parts.put(folder + kinds.get("styles"), styles());
        List<String> order = new ArrayList<>(parts.keySet());
        Collections.shuffle(order, random);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String part : order) {
                zip.putNextEntry(new ZipEntry(part));
                zip.write(encoded(parts.get(part)));
            }
        }
        return bytes.toByteArray();
    }

    private boolean has(Spelling spelling) {
        return spellings.contains(spelling);
    }

    private boolean sometimes(Spelling spelling) {
        return has(spelling) && random.nextBoolean();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private byte[] encoded(String xml) {
        if (has(Spelling.UTF_16)) {
            return ("\uFEFF<?xml version='1.0' encoding='UTF-16'?>" + xml)
                    .getBytes(random.nextBoolean() ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return ((has(Spelling.BYTE_ORDER_MARKS) ? "\uFEFF" : "") + pick("", "<?xml version='1.0'?>\r\n") + xml)
                .getBytes(StandardCharsets.UTF_8);
    }

    private String relationships() {
        return has(Spelling.STRICT)
                ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
                : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    }

    private String link(String kind, String target) {
        return "<Relationship Id='%s1' Type='%s/%s' Target='%s'/>".formatted(kind, relationships(), kind, target);
    }

    private static String links(String links) {
        return "<Relationships xmlns='" + PACKAGE + "relationships'>" + links + "</Relationships>";
    }

    private static String type(String part, String kind) {
        return "<Override PartName='/%s' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>"
                .formatted(part, kind);
    }

    private String root(String name, String content) {
        String main = has(Spelling.STRICT)
                ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
                : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        return element(
                name,
                " xmlns%s='%s' xmlns:rel='%s' xmlns:mc='%s' xmlns:o='urn:other'"
                        .formatted(
                                has(Spelling.PREFIXES) ? ":x" : "",
                                main,
                                relationships(),
                                "http://schemas.openxmlformats.org/markup-compatibility/2006"),
                content);
    }

    private String element(String name, String attributes, String content) {
        String tag = (has(Spelling.PREFIXES) ? "x:" : "") + name;
        String gap = sometimes(Spelling.WHITESPACE) ? pick("\n  ", "\r\n\t", "<!-- a remark -->") : "";
        return "<" + tag + attributes + (content.isEmpty() ? "/>" : ">" + content + "</" + tag + ">") + gap;
    }

    /** Names that mean something else in their own place. */
    private String extension(String content) {
        return has(Spelling.EXTENSIONS) ? element("extLst", "", element("ext", " uri='other'", content)) : "";
    }

    private String workbook() {
        String system = has(Spelling.FROM_1904)
                ? " date1904='" + pick("1", "true") + "'"
                : has(Spelling.EXPLICIT_DEFAULTS) ? " date1904='" + pick("0", "false") + "'" : "";
        String state = has(Spelling.EXPLICIT_DEFAULTS) ? " state='visible'" : "";
        String sheet = element("sheet", " name='" + xml(SHEET) + "' sheetId='7' rel:id='worksheet1'" + state, "");
        return root(
                "workbook",
                element("workbookPr", system, "")
                        + element("sheets", "", sheet)
                        + extension("<o:workbookPr date1904='1'/>"));
    }

    private String styles() {
        String code = pick("yyyy\\-mm\\-dd", "[$-411]ggge\"年\"m\"月\"d\"日\"", "[$-409]d/m/yy\\ h:mm\\ AM/PM;@");
        String date = element("xf", " numFmtId='" + pick("14", "164", "31", "57") + "'", "");
        if (has(Spelling.EXTENSIONS)) {
            date =
                    "<mc:AlternateContent><mc:Choice Requires='o'>%s</mc:Choice><mc:Fallback>%s</mc:Fallback></mc:AlternateContent>"
                            .formatted(date, date);
        }
        String plain = element("xf", " numFmtId='0'", "");
        String percent = element("xf", " numFmtId='9'", "");
        return root(
                "styleSheet",
                element("numFmts", "", element("numFmt", " numFmtId='164' formatCode='" + code + "'", ""))
                        + element("cellStyleXfs", "", percent)
                        + element("cellXfs", "", plain + date + element("xf", "", "") + percent)
                        + element(
                                "dxfs", "", element("dxf", "", element("numFmt", " numFmtId='0' formatCode='d'", ""))));
    }

    private String sheet(List<List<Object>> rows) {
        StringBuilder data = new StringBuilder();
        boolean placed = !has(Spelling.NO_ATTRIBUTES);
        int lastRow = -1;
        for (int row = 0; row < rows.size(); row++) {
            StringBuilder cells = new StringBuilder();
            int last = -1;
            for (int column = 0; column < rows.get(row).size(); column++) {
                Object value = rows.get(row).get(column);
                if (!value.equals("") || !placed || random.nextInt(4) == 0) {
                    boolean follows = column == last + 1 && (!placed || sometimes(Spelling.NO_CELL_REFERENCES));
                    cells.append(cell(follows ? "" : " r='" + Grid.letters(column) + (row + 1) + "'", value));
                    last = column;
                }
            }
            if (!cells.isEmpty() || !placed) {
                boolean follows = row == lastRow + 1 && (!placed || sometimes(Spelling.NO_ROW_NUMBERS));
                data.append(element("row", follows ? "" : " r='" + (row + 1) + "'", cells.toString()));
                lastRow = row;
            }
        }
        return root(
                "worksheet",
                element("dimension", " ref='A1'", "")
                        + element("sheetData", "", data.toString())
                        + extension("<o:row><o:c><o:v>9</o:v></o:c></o:row>"));
    }

    private String cell(String place, Object value) {
        if (value instanceof String text) {
            return text.isEmpty() ? element("c", place, "") : textCell(place, text);
        }
        if (value instanceof Boolean truth) {
            return valueCell(place + " t='b'", truth ? "1" : "0");
        }
        if (value instanceof Percentage percentage) {
            return valueCell(place + " s='" + PERCENT + "'", number(percentage.fraction()));
        }
        if (value instanceof LocalDate day) {
            String styled = place + " s='" + DATE + "'";
            return sometimes(Spelling.ISO_DATES)
                    ? valueCell(styled + " t='d'", day + pick("", "T00:00:00", "T18:30:00.000Z"))
                    : valueCell(styled, number(serial(day) + 0.25 * random.nextInt(4)));
        }
        String defaults = sometimes(Spelling.EXPLICIT_DEFAULTS) ? pick(" t='n'", " s='0'", " s='" + BARE + "'") : "";
        return valueCell(place + defaults, number((Double) value));
    }

    private double serial(LocalDate day) {
        LocalDate zero = has(Spelling.FROM_1904) ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return (double) ChronoUnit.DAYS.between(zero, day);
    }

    private String number(double value) {
        String digits = sometimes(Spelling.EXPONENTS)
                ? String.format(Locale.ROOT, "%.17E", value)
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return sometimes(Spelling.WHITESPACE) ? " " + digits + "\n" : digits;
    }

    private String valueCell(String attributes, String value) {
        String formula = sometimes(Spelling.FORMULAS) ? element("f", "", "Z1&amp;Z2") : "";
        return element("c", attributes, formula + element("v", "", value));
    }

    private String textCell(String place, String text) {
        if (sometimes(Spelling.FORMULAS)) {
            return valueCell(place + " t='str'", characters(text));
        }
        if (sometimes(Spelling.INLINE_STRINGS)) {
            return element("c", place + " t='inlineStr'", element("is", "", string(text)));
        }
        if (random.nextInt(5) == 0) {
            shared.add(element("si", "", pick("", element("t", "", ""))));
        }
        shared.add(element("si", "", string(text)));
        return element("c", place + " t='s'", element("v", "", Integer.toString(shared.size() - 1)));
    }

    private String string(String text) {
        int cut = text.offsetByCodePoints(0, 1);
        String runs = sometimes(Spelling.RICH_TEXT)
                ? element("r", "", plain(text.substring(0, cut)))
                        + element("r", "", element("rPr", "", element("b", "", "")) + plain(text.substring(cut)))
                : plain(text);
        return sometimes(Spelling.PHONETIC_GUIDES)
                ? runs + element("rPh", " sb='0' eb='1'", plain("ヨミ")) + element("phoneticPr", " fontId='0'", "")
                : runs;
    }

    private String plain(String text) {
        return element("t", text.equals(text.strip()) ? "" : " xml:space='preserve'", characters(text));
    }

    private String characters(String text) {
        String escaped = text.replace("_x", "_x005F_x").replace("\r", "_x000D_");
        if (sometimes(Spelling.CDATA)) {
            return "<![CDATA[" + escaped + "]]>";
        }
        return escaped.codePoints()
                .mapToObj(c -> sometimes(Spelling.ESCAPES) ? "&#" + c + ";" : xml(Character.toString(c)))
                .collect(Collectors.joining());
    }

    private static String xml(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
