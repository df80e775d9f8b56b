package org.poolbench.render;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.poolbench.document.Digits;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;

/** A workbook with one sheet, in which numbers are numbers at full precision and text is never a formula. */
final class XlsxRenderer {
    private static final int ROWS_MEASURED = 500;
    private static final int PROSE_COLUMNS = 8;
    private static final int PROSE_CHARACTERS = 95;
    /** What XML cannot hold, and an underscore that Excel would read as the start of an escape. */
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\p{Cntrl}&&[^\\t\\n\\r]]|_(?=x\\p{XDigit}{4}_)");

    private record Look(SheetRows.Role role, String format, boolean right) {}

    private final SXSSFWorkbook workbook;
    private final Sheet sheet;
    private final Translator translator;
    private final Map<Look, CellStyle> styles = new HashMap<>();
    private final Map<Integer, Integer> widths = new HashMap<>();
    private final Font bold;
    private int rows;

    private XlsxRenderer(SXSSFWorkbook workbook, Translator translator) {
        this.workbook = workbook;
        this.sheet = workbook.createSheet("Sheet1");
        this.translator = translator;
        this.bold = workbook.createFont();
        bold.setBold(true);
    }

    static void write(Report report, Translator translator, OutputStream out) throws IOException {
        List<List<SheetRows.Line>> parts = SheetRows.of(report);
        SpreadsheetVersion excel = SpreadsheetVersion.EXCEL2007;
        if (parts.stream().mapToLong(List::size).sum() > excel.getMaxRows()
                || parts.stream()
                        .anyMatch(part -> !part.isEmpty() && part.get(0).cells().size() > excel.getMaxColumns())) {
            throw UserError.of("render.too-large-for-excel", excel.getMaxRows(), excel.getMaxColumns());
        }
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            XlsxRenderer renderer = new XlsxRenderer(workbook, translator);
            parts.forEach(renderer::add);
            renderer.widths.forEach((column, width) ->
                    renderer.sheet.setColumnWidth(column, 256 * Math.min(50, Math.max(11, width + 2))));
            renderer.sheet.setFitToPage(true);
            renderer.sheet.getPrintSetup().setFitHeight((short) 0);
            workbook.write(out);
        }
    }

    private void add(List<SheetRows.Line> part) {
        BitSet numeric = new BitSet();
        part.stream()
                .limit(100)
                .forEach(line -> IntStream.range(0, line.cells().size())
                        .filter(c -> line.cells().get(c) instanceof Value.Figure)
                        .forEach(numeric::set));
        for (SheetRows.Line line : part) {
            Progress.checkCancelled();
            Row row = sheet.createRow(rows++);
            for (int column = 0; column < line.cells().size(); column++) {
                fill(row.createCell(column), line.cells().get(column), line.role(), numeric.get(column));
            }
        }
    }

    private void fill(Cell cell, Value value, SheetRows.Role role, boolean right) {
        String format = "General";
        if (!(value instanceof Value.Figure figure)) {
            String text = value.shown(translator);
            if (!text.isEmpty()) {
                cell.setCellValue(stored(text));
            }
        } else if (Double.isFinite(figure.number())) {
            cell.setCellValue(figure.number());
            format = format(figure);
        }
        cell.setCellStyle(styles.computeIfAbsent(new Look(role, format, right), this::style));
        if (role == SheetRows.Role.PROSE) {
            wrap(cell, TextRenderer.width(value.shown(translator)));
        } else if (role != SheetRows.Role.TITLE && rows < ROWS_MEASURED) {
            widths.merge(cell.getColumnIndex(), TextRenderer.width(value.shown(translator)), Math::max);
        }
    }

    private static String stored(String text) {
        String escaped = NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(
                        match -> String.format("_x%04X_", (int) match.group().charAt(0)));
        return escaped.substring(0, Math.min(escaped.length(), SpreadsheetVersion.EXCEL2007.getMaxTextLength()));
    }

    /** A sentence spans several columns and as many lines as it needs, so that it prints on the table's page. */
    private void wrap(Cell cell, int characters) {
        sheet.addMergedRegionUnsafe(new CellRangeAddress(cell.getRowIndex(), cell.getRowIndex(), 0, PROSE_COLUMNS - 1));
        cell.getRow().setHeightInPoints(15 * (1 + Math.floorDiv(characters, PROSE_CHARACTERS)));
        IntStream.range(0, PROSE_COLUMNS).forEach(column -> widths.putIfAbsent(column, 0));
    }

    private static String format(Value.Figure figure) {
        Digits digits = figure.digits();
        if (digits.kind() == Digits.Kind.DATA) {
            return "General";
        }
        int decimals = digits.decimalsOf(figure.number());
        String number =
                digits.isScientific(figure.number()) ? "0.0000E+00" : decimals == 0 ? "0" : "0." + "0".repeat(decimals);
        boolean plain = figure.prefix().isEmpty() && figure.suffix().isEmpty();
        return plain
                ? number
                : Stream.of("", "-")
                        .map(sign -> '"' + figure.prefix() + sign + '"' + number + '"' + figure.suffix() + '"')
                        .collect(Collectors.joining(";"))
                        .replace("\"\"", "");
    }

    private CellStyle style(Look look) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(look.format()));
        style.setAlignment(look.right() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        style.setWrapText(look.role() == SheetRows.Role.PROSE);
        style.setBorderBottom(look.role() == SheetRows.Role.HEADER ? BorderStyle.THIN : BorderStyle.NONE);
        style.setBorderTop(look.role() == SheetRows.Role.RULED ? BorderStyle.THIN : BorderStyle.NONE);
        if (look.role() == SheetRows.Role.TITLE || look.role() == SheetRows.Role.HEADER) {
            style.setFont(bold);
        }
        return style;
    }
}
