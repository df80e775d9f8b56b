package org.poolbench.importing.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.poolbench.importing.Limits;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.StoredGrid;

/** Lays the rows of one table on a grid, minding the cells that span several. */
final class HtmlTable {
    private static final int WIDEST_SPAN = 1000;
    private static final int LONGEST_SPAN = 65_534;
    private static final int LONGEST_TITLE = 60;

    /** A cell that goes on into the rows below, before {@code end}. */
    private record Span(int end, Optional<HtmlCell> repeated) {}

    private final StoredGrid grid = new StoredGrid("");
    private final String title;
    private final Map<Integer, Span> spans = new HashMap<>();
    private @Nullable Element section;
    private int row;

    HtmlTable(Element table) {
        Element first = table.firstElementChild();
        Element before = table.previousElementSibling();
        String text = first != null && first.nameIs("caption")
                ? first.text()
                : before != null && before.normalName().matches("h[1-6]") ? before.text() : "";
        this.title = text.length() > LONGEST_TITLE ? "" : text;
    }

    Grid grid() {
        return grid;
    }

    /** Its caption or heading, if that is short enough to name a sheet. */
    String title() {
        return title;
    }

    void add(Element line) {
        if (!Objects.equals(line.parent(), section)) {
            section = line.parent();
            spans.clear();
        }
        spans.values().removeIf(span -> span.end() <= row);
        spans.forEach((column, span) -> span.repeated().ifPresent(cell -> cell.put(grid, row, column)));
        List<Element> cells = line.children().stream()
                .filter(cell -> cell.nameIs("td") || cell.nameIs("th"))
                .toList();
        // A name over two header rows is said once, as in a workbook. Beside figures, it holds for each of its rows.
        boolean repeats = cells.stream().anyMatch(cell -> cell.hasAttr("rowspan")) && !isHeader(line, cells);
        int column = 0;
        for (Element element : cells) {
            while (spans.containsKey(column)) {
                column++;
            }
            HtmlCell cell = HtmlCell.of(element);
            cell.put(grid, row, column);
            int width = Math.max(1, span(element, "colspan", WIDEST_SPAN));
            int height = span(element, "rowspan", LONGEST_SPAN);
            for (int across = 0; height != 1 && across < width; across++) {
                spans.put(
                        column + across,
                        new Span(
                                row + (height == 0 ? LONGEST_SPAN : height),
                                across == 0 && repeats ? Optional.of(cell) : Optional.empty()));
            }
            column += width;
            Limits.checkPlace(row, column);
        }
        row++;
    }

    private static boolean isHeader(Element line, List<Element> cells) {
        return line.closest("thead") != null
                || cells.stream()
                        .noneMatch(cell -> cell.nameIs("td")
                                && !cell.hasAttr("colspan")
                                && !cell.hasAttr("rowspan")
                                && cell.text().chars().anyMatch(Character::isDigit));
    }

    private static int span(Element cell, String attribute, int most) {
        String digits = cell.attr(attribute).strip();
        return !digits.isEmpty() && digits.matches("\\d{1,9}") ? Math.min(most, Integer.parseInt(digits)) : 1;
    }
}
