package org.poolbench.importing.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.grid.Grid;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;

/** The header and body of a sheet's table. Rows and columns are the grid's own. */
public final class Table {
    private static final int SAMPLE_ROWS = 4000;
    private static final int SAMPLE_CELLS = 1_000_000;
    private static final int SAMPLE_RUNS = 4;

    private final Grid grid;
    private final Header header;
    private final int[] body;
    private final int[] sample;
    private final List<Integer> columns;
    private final Map<Integer, Profile> profiles = new HashMap<>();

    Table(Grid grid, Header header, int[] body) {
        this.grid = grid;
        this.header = header;
        this.body = body;
        int run = Math.max(10, Math.min(SAMPLE_ROWS, SAMPLE_CELLS / Math.max(1, grid.columns())) / SAMPLE_RUNS);
        this.sample = body.length <= run * SAMPLE_RUNS
                ? body
                : IntStream.range(0, run * SAMPLE_RUNS)
                        .map(i -> body[(int) ((long) (i / run) * (body.length - run) / (SAMPLE_RUNS - 1)) + i % run])
                        .toArray();
        this.columns = IntStream.range(0, grid.columns())
                .filter(column -> !name(column).isEmpty()
                        || Arrays.stream(body)
                                .anyMatch(row -> !grid.cell(row, column).isEmpty()))
                .boxed()
                .toList();
    }

    public Grid grid() {
        return grid;
    }

    /** The table with the sheet's own rows, before any blocks in it were gathered. */
    public Table inSheet() {
        return grid instanceof GatheredGrid blocks ? blocks.whole() : this;
    }

    public Header header() {
        return header;
    }

    public int[] body() {
        return body;
    }

    /** A bounded part of the body, in runs of neighbouring rows, from which the layout is judged. */
    public int[] sample() {
        return sample;
    }

    /** The columns that hold anything. */
    public List<Integer> columns() {
        return columns;
    }

    public List<Integer> columnsExcept(Collection<Integer> excluded) {
        Set<Integer> set = new HashSet<>(excluded);
        return columns.stream().filter(column -> !set.contains(column)).toList();
    }

    /** Empty if the column has no header. */
    public String name(int column) {
        return header.names().get(column);
    }

    public Profile profile(int column) {
        return profiles.computeIfAbsent(column, key -> new Profile(this, key));
    }

    /** The column that an option names by header, letter or number. */
    public Optional<Integer> chosen(Options options, Option<String> option) {
        return options.get(option).map(this::find);
    }

    private int find(String reference) {
        List<Predicate<Integer>> tests = List.of(
                column -> Names.fold(name(column)).equals(Names.fold(reference)),
                column -> Grid.letters(column).equalsIgnoreCase(reference),
                column -> Integer.toString(column + 1).equals(reference));
        return tests.stream()
                .flatMap(test -> columns.stream().filter(test))
                .findFirst()
                .orElseThrow(() -> UserError.of(
                        "import.no-such-column",
                        reference,
                        Spelling.suggestion(
                                reference,
                                columns.stream().map(this::reference).limit(100).toList())));
    }

    /** What an option must say to name the column. */
    public String reference(int column) {
        String name = name(column);
        return !name.isEmpty() && !name.equalsIgnoreCase(ImportOptions.NO_COLUMN) && find(name) == column
                ? name
                : Grid.letters(column);
    }
}
