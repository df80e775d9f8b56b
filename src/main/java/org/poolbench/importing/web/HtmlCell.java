package org.poolbench.importing.web;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.poolbench.importing.Limits;
import org.poolbench.importing.grid.StoredGrid;

/**
 * A cell of a web page.
 *
 * @param exact the number behind the rounded one that is shown, which spreadsheets write into the page
 */
record HtmlCell(String text, OptionalDouble exact) {
    private static final Pattern UNSEEN =
            Pattern.compile("display\\s*:\\s*none|visibility\\s*:\\s*hidden", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHOWN_NUMBER = Pattern.compile("[-−(\\p{Sc}\\h]*\\d[\\d.,'\\h]{0,24}[)%\\p{Sc}\\h]*");
    private static final Pattern STORED_NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final int MOST_DECIMALS = 17;

    static HtmlCell of(Element cell) {
        if (cell.childrenSize() > 0) {
            removeAsides(cell);
        }
        String text = cell.text();
        String stored = cell.hasAttr("x:num") ? cell.attr("x:num") : cell.attr("sdval");
        boolean hasNumber =
                !stored.isEmpty() && STORED_NUMBER.matcher(stored).matches() && shows(text, Double.parseDouble(stored));
        return new HtmlCell(
                text.substring(0, Math.min(text.length(), Limits.CELL_CHARACTERS)),
                hasNumber ? OptionalDouble.of(Double.parseDouble(stored)) : OptionalDouble.empty());
    }

    /** The digits of a footnote or of a hidden sorting key would join those of the number. A power of ten must stay. */
    private static void removeAsides(Element cell) {
        boolean hasPower = cell.text().contains("×");
        for (Element inner : cell.getAllElements().stream().skip(1).toList()) {
            if (inner.nameIs("sup") && hasPower) {
                inner.prependChild(new TextNode("^"));
            } else if (inner.nameIs("sup")
                    || inner.nameIs("rt")
                    || inner.nameIs("comment")
                    || inner.hasAttr("hidden")
                    || UNSEEN.matcher(inner.attr("style")).find()) {
                inner.remove();
            }
        }
    }

    /** Whether the text is the number to some count of decimals, and not, say, the date that it stands for. */
    private static boolean shows(String text, double number) {
        if (!SHOWN_NUMBER.matcher(text).matches()) {
            return false;
        }
        double digits = Double.parseDouble(text.replaceAll("\\D", ""));
        return IntStream.rangeClosed(0, MOST_DECIMALS)
                .anyMatch(decimals ->
                        Math.abs(Math.abs(number) * Math.pow(10, decimals) - digits) < 0.51 + 1e-14 * digits);
    }

    void put(StoredGrid grid, int row, int column) {
        if (exact.isEmpty()) {
            grid.putText(row, column, text);
        } else if (text.contains("%")) {
            grid.putPercent(row, column, exact.getAsDouble());
        } else {
            grid.putNumber(row, column, exact.getAsDouble());
        }
    }
}
