package org.poolbench.importing.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.UnpackedGrid;
import org.poolbench.importing.value.NumberText;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;

/** Finds a sheet's header and body from its first rows. */
public final class TableFinder {
    private static final int ROWS_EXAMINED = 300;
    private static final int COLUMNS_EXAMINED = 400;

    private final Grid grid;
    private final int[] rows;
    private final int[] top;
    private final int columns;
    private final int typicalWidth;
    private final int[] numericColumns;

    private TableFinder(Grid grid, int endRow) {
        this.grid = grid;
        this.rows = grid.filledRows(Math.min(endRow, grid.rows()));
        this.top = Arrays.copyOf(rows, Math.min(rows.length, ROWS_EXAMINED));
        this.columns = Math.min(grid.columns(), COLUMNS_EXAMINED);
        int[] widths = Arrays.stream(top)
                .map(this::width)
                .filter(width -> width > 1)
                .sorted()
                .toArray();
        this.typicalWidth = widths.length == 0 ? 1 : widths[widths.length / 2];
        this.numericColumns =
                IntStream.range(0, columns).filter(this::isNumericColumn).toArray();
    }

    public static Table find(Grid grid, Options options) {
        Table table = new TableFinder(grid, options.get(ImportOptions.LAST_ROW).orElse(grid.rows())).table(options);
        int parts = packedParts(table);
        if (parts > 1) {
            return find(new UnpackedGrid(grid, table.columns().get(0), parts), options);
        }
        return options.get(ImportOptions.NAMES)
                .map(names -> new Table(
                        grid,
                        table.header()
                                .named(table.columns(), List.of(names.strip().split("[\\s,]+", -1))),
                        table.body()))
                .orElse(table);
    }

    private static int packedParts(Table table) {
        if (table.columns().size() < 2) {
            return 1;
        }
        int first = table.columns().get(0);
        ToIntFunction<String> parts = text -> text.split(",", -1).length;
        int count = parts.applyAsInt(table.name(first));
        boolean packed = count > 1
                && !table.name(first).contains(", ")
                && table.profile(first).share(key -> parts.applyAsInt(key) == count) == 1;
        return packed ? count : 1;
    }

    private Table table(Options options) {
        Optional<Integer> given = options.get(ImportOptions.HEADER);
        Optional<Integer> count = options.get(ImportOptions.HEADER_ROWS);
        if (given.isPresent() && given.get() > grid.rows()) {
            throw UserError.of("import.header-beyond", Integer.toString(given.get()), grid.rows());
        }
        int firstWide = IntStream.range(0, top.length)
                .filter(i -> isWide(top[i]))
                .findFirst()
                .orElse(0);
        int firstBody = firstBody(firstWide);
        List<Integer> header = headerAbove(firstWide, firstBody);
        int bodyStart = firstBody < top.length ? top[firstBody] : grid.rows();
        if (given.isPresent() || (count.isPresent() && !header.isEmpty())) {
            int start = given.orElseGet(() -> header.get(header.size() - 1) + 2 - count.orElse(1)) - 1;
            List<Integer> chosen = start < 0
                    ? List.of()
                    : IntStream.range(start, start + count.orElse(1)).boxed().toList();
            return table(chosen, start < 0 && top.length > 0 ? top[firstWide] : start + chosen.size());
        }
        Table table =
                table(header, header.isEmpty() ? bodyStart : afterHeader(header.get(header.size() - 1), bodyStart));
        List<Integer> above = IntStream.range(firstWide, firstBody)
                .map(i -> top[i])
                .filter(row -> width(row) > 1 && !numbersColumns(row))
                .boxed()
                .toList();
        return Header.overLabels(grid, above, table.header().title())
                .map(labelled -> new Table(grid, labelled, table.body()))
                .orElse(table);
    }

    /** Narrow rows just below the header belong to the body: they may name the first unit. */
    private int afterHeader(int lastHeader, int bodyStart) {
        return Arrays.stream(top)
                        .filter(row -> row > lastHeader
                                && row < bodyStart
                                && width(row) > 1
                                && (isHeaderLike(row) || numbersColumns(row)))
                        .max()
                        .orElse(lastHeader)
                + 1;
    }

    private Table table(List<Integer> header, int bodyStart) {
        int tableStart = header.isEmpty() ? bodyStart : header.get(0);
        String title = Arrays.stream(top)
                .filter(row -> row < tableStart && width(row) == 1)
                .limit(1)
                .mapToObj(row -> String.join("", Header.texts(grid, row)))
                .findFirst()
                .orElse("");
        int end = bodyEnd();
        int found = Arrays.binarySearch(rows, 0, end, bodyStart);
        return new Table(
                grid, Header.of(grid, header, title), Arrays.copyOfRange(rows, found < 0 ? -found - 1 : found, end));
    }

    private int firstBody(int firstWide) {
        int at = firstWide;
        boolean periodsSeen = false;
        while (at < top.length) {
            boolean periods = !periodsSeen && isPeriodRun(at, at > firstWide);
            if (!periods
                    && !isHeaderLike(top[at])
                    && width(top[at]) > 1
                    && !(at > firstWide && numbersColumns(top[at]))) {
                break;
            }
            periodsSeen |= periods;
            at++;
        }
        return at == top.length || numericColumns.length == 0 ? Math.min(firstWide + 1, top.length) : at;
    }

    private List<Integer> headerAbove(int firstWide, int firstBody) {
        int last = IntStream.range(firstWide, firstBody)
                .filter(i -> width(top[i]) > 1 && (i == firstWide || !numbersColumns(top[i])))
                .max()
                .orElse(-1);
        if (last < 0) {
            return List.of();
        }
        if (last >= 2 && givesMeasuresOfTwoRows(last)) {
            return List.of(top[last - 2], top[last - 1]);
        }
        boolean paired = last > 0 && top[last - 1] == top[last] - 1 && completes(top[last - 1], top[last]);
        return paired ? List.of(top[last - 1], top[last]) : List.of(top[last]);
    }

    /** Whether a row of units of measurement stands under two rows that name the columns only together. */
    private boolean givesMeasuresOfTwoRows(int position) {
        return top[position - 2] == top[position] - 2
                && width(top[position - 2]) > 1
                && Header.areMeasures(Header.texts(grid, top[position]))
                && !Header.areDistinct(Header.texts(grid, top[position - 1]));
    }

    /** Whether the upper row is part of the header and no title. */
    private boolean completes(int upperRow, int lowerRow) {
        List<String> upper = Header.texts(grid, upperRow);
        List<String> lower = Header.texts(grid, lowerRow);
        boolean fillsBlank = IntStream.range(0, columns)
                .anyMatch(c -> lower.get(c).isEmpty() && !upper.get(c).isEmpty());
        return width(upperRow) > 1
                && (fillsBlank
                        || !Header.areDistinct(lower)
                        || Header.areMeasures(lower)
                        || width(upperRow) == width(lowerRow)
                        || isPartOfYear(upper, lower));
    }

    private static boolean isPartOfYear(List<String> upper, List<String> lower) {
        return IntStream.range(0, upper.size())
                .anyMatch(
                        c -> PeriodText.isDated(upper.get(c)) && PeriodText.isDated(upper.get(c) + " " + lower.get(c)));
    }

    /** The end of the body among the rows: before footers without numbers, and before a narrow block set apart. */
    private int bodyEnd() {
        int end = rows.length;
        for (int i = rows.length - 1; i > 0 && numericColumns.length > 0; i--) {
            boolean narrow = width(rows[i]) == 1 || (width(rows[i]) == 2 && typicalWidth > 4);
            if (!narrow && hasValue(rows[i])) {
                break;
            }
            if ((end == i + 1 && (!hasValue(rows[i]) || width(rows[i]) == 1)) || rows[i] - rows[i - 1] > 1) {
                end = i;
            }
        }
        return end;
    }

    private boolean hasValue(int row) {
        return Arrays.stream(numericColumns)
                        .mapToObj(column -> grid.cell(row, column))
                        .anyMatch(cell -> !cell.isEmpty() && !isWord(cell))
                || IntStream.range(0, columns)
                        .anyMatch(column ->
                                PeriodText.isDated(grid.cell(row, column).key()));
    }

    private int width(int row) {
        int width = 0;
        for (int column = 0; column < columns; column++) {
            width += grid.cell(row, column).isEmpty() ? 0 : 1;
        }
        return width;
    }

    private boolean isWide(int row) {
        return width(row) > 1 && 2 * width(row) > typicalWidth;
    }

    private boolean isNumericColumn(int column) {
        int numbers = 0;
        int words = 0;
        for (int row : top) {
            Cell cell = grid.cell(row, column);
            numbers += isNumber(cell) ? 1 : 0;
            words += isWord(cell) && isWide(row) ? 1 : 0;
        }
        // Up to two of the words are the header's.
        return numbers > 0 && numbers > words - 2;
    }

    static boolean isNumber(Cell cell) {
        return cell.isNumber()
                || (cell.kind() == Cell.Kind.TEXT && NumberText.of(cell).isNumber());
    }

    /** A lone x is a missing mark in official statistics, and far more often the name of a series. */
    static boolean isWord(Cell cell) {
        return !cell.isEmpty()
                && !isNumber(cell)
                && (cell.text().equalsIgnoreCase("x") || !NumberText.isMissingMark(cell.text()));
    }

    private boolean isHeaderLike(int row) {
        List<Cell> cells = Arrays.stream(numericColumns)
                .mapToObj(column -> grid.cell(row, column))
                .toList();
        return cells.stream().filter(TableFinder::isWord).count()
                > cells.stream().filter(TableFinder::isNumber).count();
    }

    /** Whether a row has years, or 1, 2, 3 and so on, across columns that hold other things below. */
    private boolean isPeriodRun(int position, boolean belowHeader) {
        int row = top[position];
        int[] numbered = IntStream.range(0, columns)
                .filter(column -> isNumber(grid.cell(row, column)))
                .toArray();
        if (numbered.length < 2) {
            return false;
        }
        if (Arrays.stream(numbered)
                .allMatch(column -> PeriodText.isDated(grid.cell(row, column).key()))) {
            return Arrays.stream(numbered)
                    .noneMatch(column -> Arrays.stream(top)
                                    .skip(position + 1L)
                                    .limit(20)
                                    .map(below -> PeriodText.isDated(
                                                    grid.cell(below, column).key())
                                            ? 1
                                            : 0)
                                    .average()
                                    .orElse(0)
                            > 0.9);
        }
        return !belowHeader
                && numbered.length > 2
                && IntStream.range(0, numbered.length)
                        .allMatch(i -> grid.cell(row, numbered[i]).number() == i + 1)
                && position + 1 < top.length
                && width(top[position + 1]) > numbered.length;
    }

    /** Whether a row only numbers the columns, as (1) (2) (3) does in official tables. */
    private boolean numbersColumns(int row) {
        List<String> texts =
                Header.texts(grid, row).stream().filter(text -> !text.isEmpty()).toList();
        boolean standsOut =
                texts.stream().allMatch(text -> text.startsWith("(")) || texts.size() > numericColumns.length;
        return texts.size() > 2
                && standsOut
                && IntStream.range(0, texts.size())
                        .allMatch(i -> texts.get(i).replaceAll("[()\\-]", "").equals(Integer.toString(i + 1)));
    }
}
