package org.poolbench.render.word;

import java.util.stream.Collectors;
import org.poolbench.message.Progress;
import org.poolbench.render.layout.Cell;
import org.poolbench.render.layout.Grid;
import org.poolbench.render.layout.Grid.Row;
import org.poolbench.render.layout.TextWidth;

/** A table with rules above, below and under its header. */
public final class WordTable {
    /** A table that must break keeps this many rows together at each end. */
    private static final int FEWEST_ROWS_ON_A_PAGE = 3;

    /** Lengths are in twentieths of a point. */
    private static final int ROW_SPACE = 30;

    private static final int RULE_SPACE = 60;

    /** Lets a number run past its cell, and not wrap, if a template brings a wider font. */
    private static final int OVERHANG = 400;

    private final Grid grid;
    private final boolean followed;
    private final boolean breaks;

    private WordTable(Grid grid, boolean followed) {
        this.grid = grid;
        this.followed = followed;
        this.breaks = grid.breaks();
    }

    /** @param followed whether a note must stay under it */
    public static String of(Grid grid, boolean followed) {
        return new WordTable(grid, followed).write();
    }

    private String write() {
        long padding = twips(grid.size().padding());
        StringBuilder xml = new StringBuilder("<w:tbl><w:tblPr><w:tblStyle w:val=\"ThreeRules\"/>")
                // As a share, it keeps within the margins of any template.
                .append("<w:tblW w:w=\"" + wholeShare() + "\" w:type=\"pct\"/>")
                .append("<w:tblLayout w:type=\"fixed\"/><w:tblCellMar>")
                .append("<w:left w:w=\"" + padding + "\" w:type=\"dxa\"/><w:right w:w=\"" + padding
                        + "\" w:type=\"dxa\"/>")
                .append("</w:tblCellMar></w:tblPr><w:tblGrid>");
        grid.columns().forEach(column -> xml.append("<w:gridCol w:w=\"" + twips(outer(column)) + "\"/>"));
        xml.append("</w:tblGrid>");
        for (int r = 0; r < grid.rows().size(); r++) {
            Progress.checkCancelled();
            Row row = grid.rows().get(r);
            xml.append("<w:tr><w:trPr><w:cantSplit/>")
                    .append(row.kind() == Row.Kind.HEADER ? "<w:tblHeader/>" : "")
                    .append("</w:trPr>");
            for (int c = 0; c < (row.kind() == Row.Kind.TITLE ? 1 : row.cells().size()); c++) {
                xml.append("<w:tc><w:tcPr>")
                        .append(properties(r, c))
                        .append("</w:tcPr>")
                        .append(paragraph(r, c))
                        .append("</w:tc>");
            }
            xml.append("</w:tr>");
        }
        return xml.append("</w:tbl>").toString();
    }

    private String properties(int r, int c) {
        Row row = grid.rows().get(r);
        double width = row.kind() == Row.Kind.TITLE
                ? grid.width()
                : outer(grid.columns().get(c));
        String merging = switch (row.kind()) {
            case TITLE -> "<w:gridSpan w:val=\"" + grid.columns().size() + "\"/>";
            case UPPER -> c == 0 ? "<w:vMerge w:val=\"restart\"/>" : "";
            case LOWER -> c == 0 ? "<w:vMerge/>" : "";
            case HEADER, PLAIN -> "";
        };
        // The header owns the rule under it, so that the rule is repeated with it.
        String rule = row.kind() == Row.Kind.HEADER ? rule("bottom") : row.ruled() ? rule("top") : "";
        boolean numbered = row.cells().stream().anyMatch(cell -> cell.text().contains("\n"));
        return "<w:tcW w:w=\"" + share(width, grid.width()) + "\" w:type=\"pct\"/>" + merging + rule
                + (row.kind() == Row.Kind.HEADER && !numbered ? "<w:vAlign w:val=\"bottom\"/>" : "");
    }

    private static String rule(String side) {
        return "<w:tcBorders><w:" + side
                + " w:val=\"single\" w:sz=\"4\" w:space=\"0\" w:color=\"auto\"/></w:tcBorders>";
    }

    private String paragraph(int r, int c) {
        Row row = grid.rows().get(r);
        Cell cell = row.cells().get(c);
        int last = grid.rows().size() - 1;
        boolean kept = r == last
                ? followed
                : !breaks || row.leadsOn() || r < FEWEST_ROWS_ON_A_PAGE || r > last - FEWEST_ROWS_ON_A_PAGE;
        boolean joined = row.kind() == Row.Kind.LOWER
                || (row.kind() == Row.Kind.UPPER && row.cells().get(0).text().isEmpty());
        int before = r == 0 || row.ruled() ? RULE_SPACE : joined ? 0 : ROW_SPACE;
        int after = r == last || grid.rows().get(r + 1).ruled() ? RULE_SPACE : row.leadsOn() ? 0 : ROW_SPACE;
        WordStyle style = switch (grid.size()) {
            case NORMAL -> WordStyle.TABLE_TEXT;
            case SMALL -> WordStyle.TABLE_TEXT_SMALL;
            case SMALLEST -> WordStyle.TABLE_TEXT_SMALLEST;
        };
        return style.paragraph(
                kept,
                "<w:spacing w:before=\"" + before + "\" w:after=\"" + after + "\"/>"
                        + position(cell, grid.columns().get(c)),
                cell.text().lines().map(Runs::text).collect(Collectors.joining(Runs.LINE_BREAK)));
    }

    /** An indent places a number. A decimal tab would look for a comma wherever the system writes decimals with one. */
    private String position(Cell cell, Grid.Column column) {
        if (cell.isNumber()) {
            double indent = Math.max(0, column.point() - grid.size().points() * TextWidth.of(cell.whole()));
            return "<w:ind w:left=\"" + twips(indent) + "\" w:right=\"-" + OVERHANG + "\"/>";
        }
        return switch (cell.alignment()) {
            case LEFT -> "";
            case CENTRE -> "<w:jc w:val=\"center\"/>";
            case RIGHT -> "<w:jc w:val=\"right\"/>";
        };
    }

    private double outer(Grid.Column column) {
        return column.width() + 2 * grid.size().padding();
    }

    private static long twips(double points) {
        return Math.round(20 * points);
    }

    /** In fiftieths of a percent. */
    private static long share(double part, double whole) {
        return Math.round(5000 * part / whole);
    }

    /** LibreOffice drops a fraction of a percent, which would take the last letter's room from a column. */
    private long wholeShare() {
        return Math.min(5000, (share(grid.width(), WordFile.TEXT_WIDTH) + 49) / 50 * 50);
    }
}
