package org.poolbench.importing.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.option.Options;

/** How well sets of columns identify the rows of a table's sample. */
public final class Keying {
    private Keying() {}

    /** The share of rows that repeat an earlier row's values in these columns. */
    static double repeatedShare(Table table, List<Integer> columns) {
        return 1 - (double) combinations(table, columns) / table.sample().length;
    }

    static boolean identify(Table table, List<Integer> columns) {
        return repeatedShare(table, columns) <= 0.1;
    }

    /** Whether rows that agree in the keys agree in the column too. */
    static boolean determine(Table table, List<Integer> keys, int column) {
        return combinations(table, plus(keys, column)) == combinations(table, keys);
    }

    static List<Integer> plus(List<Integer> columns, int column) {
        return Stream.concat(columns.stream(), Stream.of(column)).toList();
    }

    private static long combinations(Table table, List<Integer> columns) {
        // Each row's combination so far has a number, which the next column's key refines.
        long[] combination = new long[table.sample().length];
        int count = Math.min(1, combination.length);
        for (int column : columns) {
            int[] keys = table.profile(column).keys();
            Map<Long, Integer> numbers = new HashMap<>();
            for (int row = 0; row < keys.length; row++) {
                Integer known = numbers.putIfAbsent(combination[row] * keys.length + keys[row], numbers.size());
                combination[row] = known == null ? numbers.size() - 1 : known;
            }
            count = numbers.size();
        }
        return count;
    }

    /** The fewest columns, beyond the keys, that tell rows apart: those that name the series. */
    static List<Integer> seriesColumns(Table table, List<Integer> keys, List<Integer> candidates, Options options) {
        Optional<Integer> given = table.chosen(options, ImportOptions.SERIES);
        if (given.isPresent()) {
            return List.of(given.get());
        }
        List<Integer> ranked = candidates.stream()
                .filter(column -> table.profile(column).isText() || Vocabulary.SERIES.match(table.name(column)) > 0)
                .sorted(Comparator.comparingInt(column -> Vocabulary.CODE.match(table.name(column))
                        - 3 * Math.min(1, Vocabulary.SERIES.match(table.name(column)))))
                .toList();
        List<Integer> all = keys;
        for (int column : ranked) {
            boolean explainsRepeats = repeatedShare(table, all) > 0.1 && !determine(table, all, column);
            all = explainsRepeats ? plus(all, column) : all;
        }
        return all.subList(keys.size(), all.size());
    }

    /** A year and its month or quarter as one spelling. */
    public static String yearAndPart(String year, String part, String partHeader) {
        if (!part.matches("(?i)\\d+|iv|i{1,3}")) {
            return year.isEmpty() || part.isEmpty() ? "" : year + " " + part;
        }
        return year
                + (Vocabulary.QUARTER.match(partHeader) > 0 ? "Q" : Vocabulary.HALF.match(partHeader) > 0 ? "S" : "M")
                + part;
    }
}
