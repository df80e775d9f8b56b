package org.poolbench.importing.layout;

import java.util.List;
import java.util.Optional;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.table.Table;
import org.poolbench.option.Options;

/** Recognises one layout. */
interface LayoutRule {
    Layout layout();

    /** Empty if the table does not have this layout. */
    Optional<Arrangement> arrange(Sheet sheet);

    /** @param insisted whether the user chose this layout, so that faint signs of it are enough */
    record Sheet(Table table, KeyFinder keys, Options options, boolean insisted) {
        /** Whether the periods may be in the header, because the user has not named a column for them. */
        boolean mayHavePeriodsAcross() {
            return insisted
                    || (!options.has(ImportOptions.PERIOD)
                            && table.grid().metadata().period().isEmpty());
        }

        List<Integer> numericColumnsExcept(List<Integer> keyColumns) {
            return table.columnsExcept(keyColumns).stream()
                    .filter(column -> table.profile(column).isNumeric())
                    .toList();
        }
    }
}
