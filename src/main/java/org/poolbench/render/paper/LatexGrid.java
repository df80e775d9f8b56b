package org.poolbench.render.paper;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.document.Alignment;
import org.poolbench.render.latex.LatexText;
import org.poolbench.render.layout.Cell;
import org.poolbench.render.layout.Grid;
import org.poolbench.render.layout.Grid.Row;
import org.poolbench.render.layout.TableLayout;

/** A booktabs table as wide as the text, written with the commands of {@code latex/chapter.tex}. */
record LatexGrid(Grid grid) {
    /** Between margins of 2.25 cm, in Latin Modern. */
    static final TableLayout LAYOUT = new TableLayout(469, 1.12, true);

    private static final Pattern STARS = Pattern.compile("(\\{\\*})+$");

    String whole() {
        return "{" + setup() + "\\begin{tabular}{" + columns() + "}\n" + head() + body()
                + "\\bottomrule\n\\end{tabular}\\par}";
    }

    /** @param continued the caption on later pages */
    String breaking(String caption, String continued, String note) {
        String foot = note.isEmpty()
                ? ""
                : "\\multicolumn{" + grid.columns().size() + "}{@{}p{\\textwidth}@{}}{" + note.strip() + "} \\\\\n";
        return "{" + setup() + "\\begin{longtable}{" + columns() + "}\n"
                + caption + " \\\\\n" + head() + "\\endfirsthead\n" + continued + " \\\\\n" + head() + "\\endhead\n"
                + "\\bottomrule\n\\endfoot\n\\bottomrule\n" + foot + "\\endlastfoot\n" + body() + "\\end{longtable}}";
    }

    private String setup() {
        String size = switch (grid.size()) {
            case NORMAL -> "small";
            case SMALL -> "footnotesize";
            case SMALLEST -> "scriptsize";
        };
        return "\\tablesetup{\\" + size + "}{" + grid.size().padding() + "pt}%\n";
    }

    private String columns() {
        return IntStream.range(0, grid.columns().size())
                .mapToObj(c -> {
                    Grid.Column column = grid.columns().get(c);
                    return isCentred(c)
                            ? "N" + share(column.width()) + share(column.point())
                            : "L" + share(column.width());
                })
                .collect(Collectors.joining(" "));
    }

    private boolean isCentred(int column) {
        return grid.columns().get(column).hasNumbers();
    }

    /** Rounded down, so that the columns never add up to more than the text. */
    private static String share(double points) {
        return "{" + BigDecimal.valueOf(points / LAYOUT.room()).setScale(3, RoundingMode.DOWN) + "}";
    }

    private String head() {
        Row first = grid.rows().get(0);
        return "\\toprule\n" + (first.kind() == Row.Kind.HEADER ? row(first) + "\\midrule\n" : "");
    }

    private String body() {
        StringBuilder tex = new StringBuilder();
        Row.Kind before = Row.Kind.HEADER;
        for (Row row : grid.rows()) {
            if (row.kind() != Row.Kind.HEADER) {
                boolean ruled = row.ruled() && before != Row.Kind.HEADER;
                tex.append(ruled ? "\\midrule\n" : before == Row.Kind.LOWER ? "\\addlinespace[2pt]\n" : "")
                        .append(row(row));
            }
            before = row.kind();
        }
        return tex.toString();
    }

    private String row(Row row) {
        List<String> cells = new ArrayList<>(IntStream.range(0, row.cells().size())
                .mapToObj(c -> cell(row.cells().get(c), c))
                .toList());
        String content = switch (row.kind()) {
            case TITLE ->
                "\\multicolumn{" + cells.size() + "}{L"
                        + share(grid.width() - 2 * grid.size().padding()) + "}{" + cells.get(0) + "}";
            case UPPER -> "\\rowlabel{" + cells.remove(0) + "} & " + String.join(" & ", cells);
            case LOWER -> "\\labelrest" + String.join(" & ", cells);
            case HEADER, PLAIN -> String.join(" & ", cells);
        };
        return content + (row.leadsOn() ? " \\\\*\n" : " \\\\\n");
    }

    private String cell(Cell cell, int column) {
        if (cell.isNumber()) {
            String fraction = STARS.matcher(LatexPaper.escape(cell.fraction()))
                    .replaceAll(stars ->
                            Matcher.quoteReplacement("$^{" + stars.group().replace("{*}", "*") + "}$"));
            return "\\tabnum{" + LatexText.escape(cell.whole().replace('-', '−')) + "}{" + fraction + "}";
        }
        String text = cell.text().lines().map(LatexPaper::escape).collect(Collectors.joining("\\par "));
        boolean centred = cell.alignment() != Alignment.LEFT;
        return text.isEmpty() || centred == isCentred(column)
                ? text
                : (centred ? "\\centering" : "\\raggedright") + "\\arraybackslash " + text;
    }
}
