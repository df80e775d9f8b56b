package org.poolbench.importing.format;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.poolbench.importing.grid.StoredGrid;
import org.xml.sax.Attributes;

/** Fills a grid from one sheet's XML, with the raw values: formulas by their saved results. */
final class XlsxSheet extends XlsxText {
    private final StoredGrid grid;
    private final List<String> sharedStrings;
    private final BitSet dateStyles;
    private final ExcelDates dates;
    private int row = -1;
    private int column;
    private String type = "n";
    private boolean isDate;
    private boolean isFormula;

    XlsxSheet(StoredGrid grid, List<String> sharedStrings, BitSet dateStyles, ExcelDates dates) {
        this.grid = grid;
        this.sharedStrings = sharedStrings;
        this.dateStyles = dateStyles;
        this.dates = dates;
    }

    @Override
    void open(String name, Attributes attributes) {
        if (name.equals("c")) {
            String reference = attributes.getValue("r");
            String style = attributes.getValue("s");
            column = reference == null ? column + 1 : columnOf(reference);
            type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
            isDate = style != null && dateStyles.get(Integer.parseInt(style));
            isFormula = false;
        } else if (name.equals("row")) {
            String number = attributes.getValue("r");
            row = number == null ? row + 1 : Integer.parseInt(number) - 1;
            column = -1;
        }
        isFormula |= name.equals("f");
    }

    private static int columnOf(String reference) {
        int number = 0;
        for (int at = 0; at < Math.min(5, reference.length()) && reference.charAt(at) >= 'A'; at++) {
            number = 26 * number + reference.charAt(at) - 'A' + 1;
        }
        return number - 1;
    }

    @Override
    void close(String name) {
        if (!name.equals("c")) {
            return;
        }
        String value = takeText();
        if (value.isEmpty()) {
            if (isFormula && type.equals("n")) {
                // A formula that was never calculated: as text, it is reported and not taken for a gap.
                grid.putText(row, column, "=…");
            }
        } else if (type.equals("s")) {
            grid.putText(row, column, sharedStrings.get(Integer.parseInt(value.strip())));
        } else if (!type.equals("n") && !type.equals("b")) {
            grid.putText(row, column, value);
        } else if (isDate) {
            dates.put(grid, row, column, JavaDoubleParser.parseDouble(value));
        } else {
            grid.putNumber(row, column, JavaDoubleParser.parseDouble(value));
        }
    }
}
