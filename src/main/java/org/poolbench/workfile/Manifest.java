package org.poolbench.workfile;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.poolbench.document.Alignment;

/**
 * The {@code manifest.json} of a workfile, in format version 1. The names of these components are the keys in the file,
 * so none may change without a new version and a migration. Data is null while no data is open.
 */
record Manifest(
        String format,
        int version,
        @Nullable Index index,
        List<Column> series,
        String sample,
        List<Model> equations,
        List<Pool> pools,
        List<StoredVariable> variables,
        List<String> results,
        List<String> log) {
    static final String FORMAT = "poolbench-workfile";
    static final int VERSION = 1;
    static final String ENTRY = "manifest.json";
    static final String UNITS_ENTRY = "index/unit.i32";
    static final String PERIODS_ENTRY = "index/period.i32";
    static final String NUMBERS_EXTENSION = ".f64";

    record Index(String unitName, String periodName, String frequency, int rows, List<String> units, int[] periods) {}

    /** @param data the entry that holds the values */
    record Column(String name, String label, String data) {}

    /** @param series those that the equation used and that have changed since */
    record Model(String name, String command, List<String> tests, List<Column> series) {}

    /** One of the four values is present. */
    record StoredVariable(
            String name,
            @Nullable Double scalar,
            @Nullable String text,
            double @Nullable [][] matrix,
            @Nullable StoredTable table) {}

    record StoredTable(
            int rows, int columns, List<StoredCell> cells, List<Integer> lines, Map<Integer, Integer> widths) {}

    record StoredCell(
            int row,
            int column,
            StoredVariable content,
            @Nullable Alignment alignment,
            @Nullable Integer decimals) {}
}
