package org.poolbench.importing.layout;

import java.util.Optional;
import org.apache.poi.ss.usermodel.Sheet;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.TransposedGrid;
import org.poolbench.importing.table.Profile;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.table.TableFinder;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.option.Options;

/** A stacked table on its side: the first column names the unit, the period and the series. */
final class TransposedRule implements LayoutRule {
    private static final int MOST_SERIES = 1000;
    private static final int ROWS_TRIED = 30;

    @Override
    public Layout layout() {
        return Layout.TRANSPOSED;
    }

    @Override
    public Optional<Arrangement> arrange(Sheet sheet) {
        Grid grid = sheet.table().grid();
        if (!sheet.insisted()
                && (grid.rows() > MOST_SERIES
                        || grid.columns() < 4
                        || sheet.options().has(ImportOptions.HEADER))) {
            return Optional.empty();
        }
        // Keys stand near the top, and looking there first spares a study of every row of an ordinary table.
        boolean hopeless = !sheet.insisted()
                && grid.rows() > ROWS_TRIED
                && arrange(sheet, new TransposedGrid(grid, ROWS_TRIED)).isEmpty();
        return hopeless ? Optional.empty() : arrange(sheet, new TransposedGrid(grid));
    }

    private Optional<Arrangement> arrange(Sheet sheet, Grid turned) {
        Table table = TableFinder.find(turned, sheet.insisted() ? sheet.options() : Options.NONE);
        if (table.body().length == 0) {
            return Optional.empty();
        }
        return new KeyFinder(table, sheet.insisted() ? sheet.options() : Options.NONE)
                .pair()
                .filter(pair -> sheet.insisted() || isEvident(table, pair))
                .map(pair -> Arrangement.stacked(
                        layout(), table, pair.unit().axis(), pair.period().axis()));
    }

    /** Series over years in two header rows look much the same on their side, but their years have no heading. */
    private static boolean isEvident(Table table, KeyFinder.Pair pair) {
        String periodName = table.name(pair.period().column());
        Profile units = table.profile(pair.unit().column());
        return pair.identifies()
                && pair.period().score() >= KeyFinder.EVIDENT
                && units.repeats()
                && !periodName.isEmpty()
                && Vocabulary.UNIT.match(periodName) == 0
                && !table.name(pair.unit().column()).isEmpty()
                && new Labels(table.name(pair.unit().column()), units.distinct()).unitLikeness()
                        > (units.isNamedOnce() ? 5 : -1)
                && new Labels("", units.distinct()).unitLikeness() > -2;
    }
}
