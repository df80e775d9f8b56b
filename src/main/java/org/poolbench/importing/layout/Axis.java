package org.poolbench.importing.layout;

import java.util.List;
import java.util.Map;

/** Where a value finds its unit, its period or the name of its series. */
public sealed interface Axis {
    /** Keeps the keys 1 and 11 apart from 11 and 1, where several columns name a unit. */
    String BETWEEN_UNIT_COLUMNS = "|";

    /** In its own row. Several columns make one name, or a year with its month or quarter. */
    record InColumns(List<Integer> columns) implements Axis {
        static InColumns of(int column) {
            return new InColumns(List.of(column));
        }
    }

    /** At the top of its own column. */
    record InHeader(Map<Integer, String> byColumn) implements Axis {}

    /** The same for the whole sheet. */
    record Fixed(String value) implements Axis {}

    /** By the row's position within its unit. */
    record Counted() implements Axis {}

    default List<Integer> columns() {
        return List.of();
    }
}
