package org.poolbench.panel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * The rows of a panel, sorted into groups by a key.
 *
 * @param groupOf for each row, a number below {@code count}, or {@link #NONE} if its key is missing
 */
public record RowGroups(int[] groupOf, int count) {
    public static final int NONE = -1;

    public static RowGroups of(int rows, int count, IntUnaryOperator groupOf) {
        int[] groups = new int[rows];
        Arrays.setAll(groups, groupOf);
        return new RowGroups(groups, count);
    }

    public static RowGroups whole(PanelIndex index) {
        return new RowGroups(new int[index.rows()], 1);
    }

    public static RowGroups byUnit(PanelIndex index) {
        return of(index.rows(), index.units().size(), index::unitOf);
    }

    public static RowGroups byPeriod(PanelIndex index) {
        return of(index.rows(), index.timeline().size(), index::periodOf);
    }

    /** Adding zero makes −0 and 0 one key. */
    public static RowGroups by(double[] keys) {
        return bySmallCodes(keys)
                .orElseGet(() -> numbered(keys.length, row -> Double.isNaN(keys[row]), row -> keys[row] + 0.0));
    }

    /** The usual keys are small whole numbers, which a table numbers several times faster than a map. */
    private static Optional<RowGroups> bySmallCodes(double[] keys) {
        int[] numbers = new int[keys.length];
        int[] groups = new int[keys.length];
        int count = 0;
        for (int row = 0; row < keys.length; row++) {
            int code = (int) keys[row];
            if (Double.isNaN(keys[row])) {
                groups[row] = NONE;
            } else if (code != keys[row] || code < 0 || code >= numbers.length) {
                return Optional.empty();
            } else {
                numbers[code] = numbers[code] == 0 ? ++count : numbers[code];
                groups[row] = numbers[code] - 1;
            }
        }
        return Optional.of(new RowGroups(groups, count));
    }

    /** Texts are the same key if they compare as equal: letter case and spaces do not count. */
    public static RowGroups by(String[] keys) {
        Map<String, String> folded = new HashMap<>();
        return numbered(
                keys.length, row -> keys[row].isEmpty(), row -> folded.computeIfAbsent(keys[row], Names::foldUnit));
    }

    /** The groups of rows that share both keys. */
    public RowGroups and(RowGroups other) {
        IntPredicate keyless = row -> groupOf[row] == NONE || other.groupOf[row] == NONE;
        return (long) count * other.count <= 2L * groupOf.length
                ? of(
                        groupOf.length,
                        count * other.count,
                        row -> keyless.test(row) ? NONE : groupOf[row] * other.count + other.groupOf[row])
                : numbered(groupOf.length, keyless, row -> (long) groupOf[row] * other.count + other.groupOf[row]);
    }

    /** Numbers the keys in order of first appearance. */
    private static <K> RowGroups numbered(int rows, IntPredicate keyless, IntFunction<K> key) {
        Map<K, Integer> numbers = new HashMap<>();
        int[] groups = new int[rows];
        Arrays.setAll(
                groups,
                row -> keyless.test(row) ? NONE : numbers.computeIfAbsent(key.apply(row), added -> numbers.size()));
        return new RowGroups(groups, numbers.size());
    }

    /** One value for each group. Missing values are passed over. */
    public double[] summarise(double[] values, Reduction reduction) {
        int[] ends = new int[count + 1];
        for (int row = 0; row < values.length; row++) {
            if (groupOf[row] != NONE && !Double.isNaN(values[row])) {
                ends[groupOf[row] + 1]++;
            }
        }
        Arrays.parallelPrefix(ends, Integer::sum);
        double[] sorted = new double[ends[count]];
        int[] next = ends.clone();
        for (int row = 0; row < values.length; row++) {
            if (groupOf[row] != NONE && !Double.isNaN(values[row])) {
                sorted[next[groupOf[row]]++] = values[row];
            }
        }
        double[] summaries = new double[count];
        Arrays.setAll(summaries, group -> reduction.of(sorted, ends[group], ends[group + 1]));
        return summaries;
    }

    /** Each row's own group's reduction. */
    public double[] spread(double[] values, Reduction reduction) {
        double[] summaries = summarise(values, reduction);
        double[] spread = new double[values.length];
        Arrays.setAll(spread, row -> groupOf[row] == NONE ? Double.NaN : summaries[groupOf[row]]);
        return spread;
    }

    public boolean isComplete() {
        for (int group : groupOf) {
            if (group == NONE) {
                return false;
            }
        }
        return true;
    }

    public RowGroups pick(int[] rows) {
        return of(rows.length, count, i -> groupOf[rows[i]]);
    }
}
