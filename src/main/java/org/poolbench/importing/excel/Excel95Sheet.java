package org.poolbench.importing.excel;

import java.util.List;
import org.apache.poi.hssf.util.RKUtil;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.FieldText;

/** The cell records of one sheet in an Excel 95 workbook. */
final class Excel95Sheet {
    private static final int NUMBER = 0x0203;
    private static final int PACKED_NUMBER = 0x027E;
    private static final int PACKED_NUMBERS = 0x00BD;
    private static final int TEXT = 0x0204;
    private static final int RICH_TEXT = 0x00D6;
    private static final int TRUTH_OR_ERROR = 0x0205;
    private static final int FORMULA = 0x0006;
    private static final int FORMULA_TEXT = 0x0207;

    private final SheetCells cells;
    private final List<Display> styles;
    private final FieldText text;
    private int row;
    private int column;

    Excel95Sheet(SheetCells cells, List<Display> styles, FieldText text) {
        this.cells = cells;
        this.styles = styles;
        this.text = text;
    }

    /** A chart on the sheet has a beginning, cells and an end of its own. */
    void read(Bytes stream) {
        DamagedFile.unless(BiffRecord.next(stream).type() == BiffRecord.BEGIN, "A sheet begins where it is listed");
        for (int depth = 1; depth > 0; ) {
            BiffRecord next = BiffRecord.next(stream);
            depth += next.type() == BiffRecord.BEGIN ? 1 : next.type() == BiffRecord.END ? -1 : 0;
            if (depth == 1) {
                put(next.type(), next.body());
            }
        }
    }

    private void put(int type, Bytes body) {
        switch (type) {
            case NUMBER -> {
                Display display = style(place(body));
                cells.number(row, column, body.float64(), display);
            }
            case PACKED_NUMBER, PACKED_NUMBERS -> putPacked(place(body));
            case TEXT, RICH_TEXT -> putText(place(body).skip(2));
            case TRUTH_OR_ERROR -> {
                long value = place(body).skip(2).unsigned(1);
                putTruth(value, body.unsigned(1) != 0);
            }
            case FORMULA -> putResult(place(body));
            case FORMULA_TEXT -> putText(body);
            default -> {}
        }
    }

    private Bytes place(Bytes body) {
        row = (int) body.unsigned(2);
        column = (int) body.unsigned(2);
        return body;
    }

    private Display style(Bytes body) {
        int style = (int) body.unsigned(2);
        return style < styles.size() ? styles.get(style) : Display.NUMBER;
    }

    private void putPacked(Bytes body) {
        do {
            Display display = style(body);
            cells.number(row, column++, RKUtil.decodeNumber((int) body.signed(4)), display);
        } while (body.remaining() >= 6);
    }

    private void putText(Bytes body) {
        cells.text(row, column, text.decode(body.take(body.unsigned(2))));
    }

    private void putTruth(long value, boolean isError) {
        if (isError) {
            cells.error(row, column);
        } else {
            cells.truth(row, column, value != 0);
        }
    }

    /** A result that is no number has its kind in the bits of a NaN. Text follows in a record of its own. */
    private void putResult(Bytes body) {
        Display display = style(body);
        long bits = body.signed(8);
        long kind = bits & 0xFF;
        if (bits >>> 48 != 0xFFFF) {
            cells.number(row, column, Double.longBitsToDouble(bits), display);
        } else if (kind == 1 || kind == 2) {
            putTruth((bits >> 16) & 0xFF, kind == 2);
        }
    }
}
