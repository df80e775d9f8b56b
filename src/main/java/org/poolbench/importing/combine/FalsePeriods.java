package org.poolbench.importing.combine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.layout.Axis;
import org.poolbench.importing.layout.Detection;
import org.poolbench.importing.layout.PartialTable;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;

/** A table with a row for each unit may seem to have periods: a column of founding years, or series called x1 and x2. */
final class FalsePeriods {
    private FalsePeriods() {}

    static boolean suspected(Detection detection, Options options) {
        Arrangement found = detection.first();
        Table table = found.table();
        if (detection.parts().size() > 1
                || options.has(ImportOptions.PERIOD)
                || options.has(ImportOptions.LAYOUT)
                || table.grid().metadata().period().isPresent()) {
            return false;
        }
        if (found.layout() == Layout.PERIOD_IN_NAME && found.period() instanceof Axis.InHeader header) {
            return header.byColumn().values().stream().noneMatch(PeriodText::isDated);
        }
        if (found.period().columns().size() != 1) {
            return false;
        }
        int period = found.period().columns().get(0);
        return Vocabulary.PERIOD.match(table.name(period)) < 2
                && table.profile(period).distinct().size() > 1
                && found.unit().columns().stream()
                        .findFirst()
                        .or(() -> new PartialTable(table, options)
                                .unitColumn()
                                .filter(column -> table.profile(column).isText()))
                        .filter(unit -> !table.profile(unit).isNamedOnce()
                                && firstRepeat(table, List.of(unit)).isEmpty())
                        .isPresent();
    }

    /** The first key that stands in a second row. */
    static Optional<String> firstRepeat(Table table, List<Integer> columns) {
        Set<String> seen = new HashSet<>();
        return Arrays.stream(table.body())
                .mapToObj(row -> columns.size() == 1
                        ? table.grid().cell(row, columns.get(0)).key()
                        : columns.stream()
                                .map(column -> table.grid().cell(row, column).key())
                                .collect(Collectors.joining(", ")))
                .filter(key -> !key.isEmpty() && !seen.add(Names.foldUnit(key)))
                .findFirst();
    }
}
