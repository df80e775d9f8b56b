package org.poolbench.render.latex;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Alignment;
import org.poolbench.document.Block;
import org.poolbench.document.Value;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;

/** A booktabs table that stays on the page: long text wraps, and a wide table is continued under its labels. */
final class LatexTable {
    private static final int MOST_LINES_KEPT_TOGETHER = 40;
    /** Widths are in points, and those of text are at the normal size of 10 points. */
    private static final double TEXT_WIDTH = 483;

    private static final double DIGIT = 5;
    private static final double WIDEST_COLUMN = 240;
    private static final double WIDEST_NUMBER_HEADING = 100;
    private static final double WIDEST_LABELS = 280;

    private enum Size {
        NORMAL("", 1, 12),
        SMALL("\\small\\setlength{\\tabcolsep}{4pt}", 0.925, 8),
        SMALLEST("\\footnotesize\\setlength{\\tabcolsep}{3pt}", 0.85, 6);

        private final String command;
        private final double scale;
        private final double padding;

        Size(String command, double scale, double padding) {
            this.command = command;
            this.scale = scale;
            this.padding = padding;
        }

        boolean fits(List<Column> columns) {
            return columns.stream()
                            .mapToDouble(column -> scale * column.width() + padding)
                            .sum()
                    <= TEXT_WIDTH;
        }
    }

    /** @param lines how many its longest text takes */
    private record Column(int index, Alignment alignment, double width, int lines) {
        String specification(Size size) {
            if (lines == 1) {
                return switch (alignment) {
                    case LEFT -> "l";
                    case CENTRE -> "c";
                    case RIGHT -> "r";
                };
            }
            String setting = switch (alignment) {
                case LEFT -> "raggedright";
                case CENTRE -> "centering";
                case RIGHT -> "raggedleft";
            };
            return String.format(Locale.ROOT, ">{\\%s\\arraybackslash}p{%.0fpt}", setting, size.scale * width);
        }
    }

    private final Block.Table table;
    private final Translator translator;

    private LatexTable(Block.Table table, Translator translator) {
        this.table = table;
        this.translator = translator;
    }

    static String of(Block.Table table, Translator translator) {
        if (table.columns() == 0) {
            return "";
        }
        LatexTable writer = new LatexTable(table, translator);
        List<Column> columns = writer.measure();
        Size size = Arrays.stream(Size.values())
                .filter(candidate -> candidate.fits(columns))
                .findFirst()
                .orElse(Size.SMALLEST);
        return parts(columns, size).stream()
                .map(part -> writer.write(part, size))
                .collect(Collectors.joining("\n\n"));
    }

    private List<Column> measure() {
        double[] widest = new double[table.columns()];
        for (List<Value> row : table.rows()) {
            Progress.checkCancelled();
            Arrays.setAll(widest, c -> Math.max(widest[c], width(row.get(c))));
        }
        return IntStream.range(0, widest.length)
                .mapToObj(c -> column(c, widest[c]))
                .toList();
    }

    private Column column(int index, double widestCell) {
        Alignment alignment = table.alignment(index);
        double natural = Math.max(
                widestCell, table.header().isEmpty() ? 0 : width(table.header().get(index)));
        double limit = alignment == Alignment.RIGHT
                ? Math.min(WIDEST_COLUMN, Math.max(WIDEST_NUMBER_HEADING, widestCell))
                : table.columns() == 1 ? TEXT_WIDTH - Size.NORMAL.padding : WIDEST_COLUMN;
        return new Column(index, alignment, Math.min(natural, limit), (int) Math.max(1, Math.ceil(natural / limit)));
    }

    /** An estimate that errs on the wide side, since the fonts are not at hand. */
    private double width(Value cell) {
        return DIGIT
                * cell.shown(translator)
                        .codePoints()
                        .mapToDouble(LatexTable::digitsWide)
                        .sum();
    }

    private static double digitsWide(int character) {
        if (" .,:;()'fijlrt".indexOf(character) >= 0) {
            return 0.8;
        }
        if (character >= '0' && character <= '9') {
            return 1;
        }
        if (character >= 'a' && character <= 'z' && character != 'm' && character != 'w') {
            return 1.1;
        }
        return character >= 0x2E80 || character == 'M' || character == 'W' ? 2 : 1.6;
    }

    /** The columns in groups that fit the page, each of which starts with the labels of the rows. */
    private static List<List<Column>> parts(List<Column> columns, Size size) {
        List<Column> leading = columns.stream()
                .limit(2)
                .takeWhile(column -> column.alignment() == Alignment.LEFT)
                .toList();
        List<Column> labels =
                leading.stream().mapToDouble(Column::width).sum() > WIDEST_LABELS ? leading.subList(0, 1) : leading;
        List<Column> others = columns.subList(labels.size(), columns.size());
        int needed = fill(labels, others, size, others.size()).size();
        // Sharing the columns evenly keeps the last table from holding just one.
        return fill(labels, others, size, (others.size() + needed - 1) / needed);
    }

    private static List<List<Column>> fill(List<Column> labels, List<Column> others, Size size, int most) {
        List<List<Column>> parts = new ArrayList<>();
        List<Column> part = labels;
        for (Column column : others) {
            int taken = part.size() - labels.size();
            if (taken == most || (taken > 0 && !size.fits(with(part, column)))) {
                parts.add(part);
                part = labels;
            }
            part = with(part, column);
        }
        parts.add(part);
        return parts;
    }

    private static List<Column> with(List<Column> columns, Column added) {
        return Stream.concat(columns.stream(), Stream.of(added)).toList();
    }

    private String write(List<Column> columns, Size size) {
        long lines = (long) table.rows().size()
                * columns.stream().mapToInt(Column::lines).max().orElseThrow();
        boolean breaks = lines > MOST_LINES_KEPT_TOGETHER;
        String environment = breaks ? "{longtable}" : "{tabular}";
        StringBuilder tex = new StringBuilder("{" + size.command + "\n\\begin" + environment + "{");
        columns.forEach(column -> tex.append(column.specification(size)));
        tex.append("}\n\\toprule\n")
                .append(table.header().isEmpty() ? "" : row(table.header(), columns) + "\\midrule\n")
                .append(breaks ? "\\endhead\n" : "");
        for (int i = 0; i < table.rows().size(); i++) {
            Progress.checkCancelled();
            tex.append(table.rules().contains(i) ? "\\midrule\n" : "")
                    .append(row(table.rows().get(i), columns));
        }
        return tex.append("\\bottomrule\n\\end")
                .append(environment)
                .append("\n}")
                .toString();
    }

    private String row(List<Value> cells, List<Column> columns) {
        return columns.stream()
                .map(column -> cell(cells.get(column.index()), column))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private String cell(Value cell, Column column) {
        if (cell instanceof Value.Figure figure && Double.isFinite(figure.number())) {
            return LatexText.escape(figure.shown().replace('-', '−'))
                    .replace("{*}", "*")
                    .replaceFirst("(\\*+)$", "\\$^{$1}\\$");
        }
        String text = cell.shown(translator);
        if (column.lines() > 1) {
            return LatexText.breakable(text);
        }
        // Without a box, text that runs leftwards would take the cell's padding with it.
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                ? "\\mbox{" + LatexText.escape(text) + "}"
                : LatexText.escape(text);
    }
}
