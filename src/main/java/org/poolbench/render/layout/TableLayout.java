package org.poolbench.render.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Alignment;
import org.poolbench.document.Block;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.render.layout.Grid.Column;
import org.poolbench.render.layout.Grid.Row;
import org.poolbench.render.layout.Grid.TypeSize;

/**
 * Fits tables to a page without splitting a word or a number. It tries, in this order: wrapping text, smaller type,
 * giving the labels of estimates lines of their own, and continuing in further tables that repeat the labels.
 *
 * @param room the width of the text, in points
 * @param fontWidth how much wider than Times the font is
 * @param fills whether a narrow table is spread over the whole width
 */
public record TableLayout(double room, double fontWidth, boolean fills) {
    private static final int MOST_EQUATIONS = 8;

    /** Empty for a table with nothing in it. */
    public List<Grid> of(Block.Table table, Translator translator) {
        List<Row> rows = table.columns() == 0 ? List.of() : TableRows.of(table, translator);
        if (rows.isEmpty()) {
            return List.of();
        }
        int labels = labelColumns(table, rows);
        int others = table.columns() - labels;
        boolean estimates = rows.stream().anyMatch(row -> row.kind() == Row.Kind.UPPER);
        int fewest = estimates ? Math.max(1, (others + MOST_EQUATIONS - 1) / MOST_EQUATIONS) : 1;
        for (int count = fewest; ; count++) {
            Progress.checkCancelled();
            List<List<Row>> parts = split(rows, labels, others, count);
            List<List<Row>> stacked = parts.stream().map(TableLayout::stacked).toList();
            Optional<List<Grid>> fitted = fit(parts, TypeSize.NORMAL)
                    .or(() -> fit(parts, TypeSize.SMALL))
                    .or(() -> estimates ? fit(stacked, TypeSize.SMALL) : Optional.empty())
                    .or(() -> fit(parts, TypeSize.SMALLEST))
                    .or(() -> estimates ? fit(stacked, TypeSize.SMALLEST) : Optional.empty());
            if (fitted.isPresent()) {
                return fitted.get();
            }
            if (count >= others) {
                return stacked.stream()
                        .map(part -> grid(part, needs(part), TypeSize.SMALLEST))
                        .toList();
            }
        }
    }

    /** A second column of words, such as the period beside the unit, is repeated too if it is short. */
    private int labelColumns(Block.Table table, List<Row> rows) {
        boolean two = table.columns() > 3
                && table.alignment(1) == Alignment.LEFT
                && em(TypeSize.SMALLEST)
                                * (ColumnNeeds.of(rows, 0).easy()
                                        + ColumnNeeds.of(rows, 1).easy())
                        < room / 2;
        return two ? 2 : 1;
    }

    /** The columns are shared evenly, so that the last table does not hold just one. */
    private static List<List<Row>> split(List<Row> rows, int labels, int others, int count) {
        return count == 1
                ? List.of(rows)
                : IntStream.range(0, count)
                        .mapToObj(i -> part(
                                rows,
                                labels,
                                labels + (i * others + count - 1) / count,
                                labels + ((i + 1) * others + count - 1) / count))
                        .toList();
    }

    /** A row that has nothing in these columns is left out, and hands its rule on. */
    private static List<Row> part(List<Row> rows, int labels, int from, int to) {
        List<Row> part = new ArrayList<>();
        boolean ruled = false;
        boolean kept = true;
        for (Row row : rows) {
            List<Cell> cells = row.cells().subList(from, to);
            ruled |= row.ruled();
            kept = switch (row.kind()) {
                case HEADER, TITLE -> true;
                case PLAIN, UPPER -> !cells.stream().allMatch(Cell::isEmpty);
                case LOWER -> kept;
            };
            if (kept) {
                part.add(new Row(
                        row.kind(),
                        Stream.concat(row.cells().stream().limit(labels), cells.stream())
                                .toList(),
                        ruled));
                ruled = false;
            }
        }
        return part;
    }

    /** With each long label on a line above its estimates. */
    private static List<Row> stacked(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.kind() == Row.Kind.UPPER
                                && TextWidth.of(row.cells().get(0).text()) > ColumnNeeds.NARROWEST_TEXT
                        ? Stream.of(
                                new Row(Row.Kind.TITLE, keeping(row, c -> c == 0), row.ruled()),
                                new Row(Row.Kind.UPPER, keeping(row, c -> c > 0), false))
                        : Stream.of(row))
                .toList();
    }

    private static List<Cell> keeping(Row row, IntPredicate columns) {
        return IntStream.range(0, row.cells().size())
                .mapToObj(c -> columns.test(c) ? row.cells().get(c) : Cell.EMPTY)
                .toList();
    }

    private Optional<List<Grid>> fit(List<List<Row>> parts, TypeSize size) {
        List<Grid> grids = new ArrayList<>();
        for (List<Row> part : parts) {
            List<ColumnNeeds> needs = needs(part);
            if (needs.stream().mapToDouble(ColumnNeeds::easy).sum() > ems(size, needs.size())) {
                return Optional.empty();
            }
            if (!part.isEmpty()) {
                grids.add(grid(part, needs, size));
            }
        }
        return Optional.of(grids);
    }

    private static List<ColumnNeeds> needs(List<Row> rows) {
        return IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).cells().size())
                .mapToObj(c -> ColumnNeeds.of(rows, c))
                .toList();
    }

    private double em(TypeSize size) {
        return fontWidth * size.points();
    }

    /** The room that the padding leaves. */
    private double ems(TypeSize size, int columns) {
        return (room - 2 * size.padding() * columns) / em(size);
    }

    private Grid grid(List<Row> rows, List<ColumnNeeds> needs, TypeSize size) {
        double[] widths = new double[needs.size()];
        double ems = ems(size, widths.length);
        grow(widths, c -> needs.get(c).least(), ems);
        grow(widths, c -> needs.get(c).easy(), ems);
        // Columns of numbers look best when they are equally wide, but not at the cost of more wrapping.
        grow(widths, c -> needs.get(c).natural(), ems);
        if (fills) {
            double widest = IntStream.range(1, widths.length)
                    .filter(c -> needs.get(c).whole() > 0)
                    .mapToDouble(c -> widths[c])
                    .max()
                    .orElse(0);
            grow(widths, c -> c > 0 && needs.get(c).whole() > 0 ? widest : 0, ems);
            grow(widths, c -> widths[c] + ems, ems);
        }
        double em = em(size);
        return new Grid(
                size,
                IntStream.range(0, widths.length)
                        .mapToObj(c -> new Column(
                                em * widths[c],
                                em * needs.get(c).whole(),
                                em * needs.get(c).fraction()))
                        .toList(),
                rows);
    }

    /** Takes every column the same share of the way to what it wants, as far as the total allows. */
    private static void grow(double[] widths, IntToDoubleFunction wanted, double total) {
        double[] lacking = IntStream.range(0, widths.length)
                .mapToDouble(c -> Math.max(0, wanted.applyAsDouble(c) - widths[c]))
                .toArray();
        double sum = Arrays.stream(lacking).sum();
        double share = sum == 0
                ? 0
                : Math.min(1, Math.max(0, total - Arrays.stream(widths).sum()) / sum);
        Arrays.setAll(widths, c -> widths[c] + share * lacking[c]);
    }
}
