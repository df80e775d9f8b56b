package org.poolbench.importing.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Metadata;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.option.Options;

/** Calculations and remarks to the right of a table, beyond an empty column. */
public final class Workings {
    private Workings() {}

    /** The sheet without its workings. Columns that fill the table's rows are data, and so is another block like the first. */
    public static Grid removed(Grid grid, Options options) {
        // Given names count every column, and a statistics package's file has no workings.
        List<Strip> strips =
                options.has(ImportOptions.NAMES) || !grid.metadata().equals(Metadata.NONE)
                        ? List.of()
                        : Strip.betweenGaps(grid, 0);
        if (strips.size() < 2) {
            return grid;
        }
        long[] cells = strips.stream().mapToLong(Strip::cellsNearTheTop).toArray();
        long most = Arrays.stream(cells).max().orElseThrow();
        int main = IntStream.range(0, cells.length)
                .filter(i -> 2 * cells[i] >= most)
                .findFirst()
                .orElseThrow();
        BitSet leftOut = new BitSet();
        leftOut.set(strips.get(main).end(), grid.columns());
        Table table = TableFinder.find(new CroppedGrid(grid, leftOut), options);
        BitSet workings = new BitSet();
        for (Strip strip : strips.subList(main + 1, strips.size())) {
            if (table.body().length > 0 && table.columns().size() > 1 && !isData(strip, strips.get(main), table)) {
                workings.set(strip.start(), strip.end());
            }
        }
        return workings.isEmpty() ? grid : new CroppedGrid(grid, workings);
    }

    private static boolean isData(Strip strip, Strip main, Table table) {
        List<Integer> header = table.header().rows();
        if (header.stream()
                .anyMatch(row -> strip.isHeadedLike(main, row) || (hasPeriods(strip, row) && hasPeriods(main, row)))) {
            return true;
        }
        int[] rows = Arrays.stream(table.sample())
                .filter(row -> main.filled(row).count() > 1 && RowKinds.hasValues(main, row))
                .toArray();
        int last = table.body()[table.body().length - 1];
        boolean overhangs = IntStream.range(last + 1, strip.grid().rows())
                        .filter(row -> strip.filled(row).count() > 1
                                && main.filled(row).findAny().isEmpty())
                        .limit(2)
                        .count()
                == 2;
        return !overhangs && strip.columns().anyMatch(column -> fills(strip.grid(), column, header, rows));
    }

    private static boolean hasPeriods(Strip strip, int row) {
        return strip.filled(row).anyMatch(column -> PeriodText.isDated(strip.text(row, column)));
    }

    /** A series may have gaps, but it has a name, is of one kind, and runs on to the table's last rows. */
    private static boolean fills(Grid grid, int column, List<Integer> header, int[] rows) {
        int[] filled = IntStream.range(0, rows.length)
                .filter(i -> !grid.cell(rows[i], column).isEmpty())
                .toArray();
        long words = Arrays.stream(filled)
                .filter(i -> TableFinder.isWord(grid.cell(rows[i], column)))
                .count();
        boolean named = header.stream().anyMatch(row -> !grid.cell(row, column).isEmpty());
        if (filled.length >= 0.9 * rows.length) {
            return words <= 0.1 * filled.length || words == filled.length;
        }
        return named
                && words <= 0.05 * filled.length
                && 4 * filled.length >= rows.length
                && filled[filled.length - 1] >= 0.75 * (rows.length - 1);
    }

    /** Names the columns that were left out of a table's sheet. */
    public static Optional<Note> note(Table table) {
        return table.inSheet().grid() instanceof CroppedGrid cropped
                ? Optional.of(Note.of(
                        Note.Code.IMPORT_GUESS,
                        "import.workings",
                        Text.some(cropped.leftOut().stream()
                                .mapToObj(Grid::letters)
                                .toList())))
                : Optional.empty();
    }
}
