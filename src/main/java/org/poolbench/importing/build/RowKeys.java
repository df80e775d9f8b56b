package org.poolbench.importing.build;

import java.util.List;
import java.util.function.BinaryOperator;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.layout.Axis;
import org.poolbench.importing.layout.Keying;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.message.Note;

/** The unit, period and series name of each body row of a table; empty where the header holds them instead. */
record RowKeys(KeyColumn units, KeyColumn periods, KeyColumn series) {
    static RowKeys of(Arrangement part, List<Note> notes) {
        Table table = part.table();
        List<Integer> periodColumns = part.period().columns();
        KeyColumn periods = read(
                table,
                part.period(),
                (year, sub) -> Keying.yearAndPart(year, sub, table.name(periodColumns.get(periodColumns.size() - 1))),
                (column, labels) -> labels.asPeriods(
                        label -> column == periodColumns.get(0)
                                ? PeriodText.parse(label).isPresent()
                                : PeriodText.isDated(Keying.yearAndPart("2000", label, table.name(column))),
                        notes));
        KeyColumn.Labelling naming = (column, labels) -> labels.asNames(notes);
        KeyColumn units = read(table, part.unit(), (first, rest) -> first + Axis.BETWEEN_UNIT_COLUMNS + rest, naming);
        boolean namedInsideBlock = !periodColumns.isEmpty()
                && part.series() instanceof Axis.InHeader
                && part.unit().columns().size() == 1
                && units.size() > 0
                && units.code(0) == 0
                && periods.code(0) != 0
                && table.profile(part.unit().columns().get(0)).isNamedOnce();
        return new RowKeys(
                namedInsideBlock
                        ? KeyColumn.readByBlock(table, part.unit().columns().get(0), periods)
                        : units,
                part.period() instanceof Axis.Counted ? KeyColumn.counting(units) : periods,
                read(
                        table,
                        part.series() instanceof Axis.InHeader ? new Axis.Counted() : part.series(),
                        RowKeys::join,
                        naming));
    }

    private static String join(String first, String second) {
        return (first + " " + second).strip();
    }

    private static KeyColumn read(Table table, Axis axis, BinaryOperator<String> join, KeyColumn.Labelling labelling) {
        if (axis instanceof Axis.InColumns in) {
            return KeyColumn.read(table, in.columns(), join, labelling);
        }
        return axis instanceof Axis.Fixed fixed
                ? KeyColumn.repeating(fixed.value(), table.body().length)
                : new KeyColumn();
    }
}
