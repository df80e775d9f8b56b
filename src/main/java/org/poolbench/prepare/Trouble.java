package org.poolbench.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.poolbench.numeric.Percentiles;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Reduction;
import org.poolbench.panel.RowGroups;

/** What the data check looks for in each series. Each kind gives the rows concerned, with the worst first. */
public enum Trouble {
    /** These two come first, since filling gaps would spread a wrong value. */
    JUMPS,
    OUTLIERS,
    /** Missing between two known values of a unit. */
    MISSING_RUNS,
    /** Units that have no value at all, each by its first row. */
    EMPTY_UNITS,
    /** Zeros among positive values that are spread as sizes are. */
    ZEROS,
    /** One value, or none, in all rows. */
    CONSTANT,
    /** Varies between units, but within none. */
    TIME_INVARIANT;

    /** Tukey's fence for values that are "far out", in interquartile ranges. */
    private static final double FENCE = 3;

    private static final int FEWEST_FOR_QUARTILES = 20;

    public int[] rows(PanelIndex index, double[] values) {
        IntStream all = IntStream.range(0, values.length);
        return switch (this) {
            case MISSING_RUNS -> missingRuns(index, values);
            case EMPTY_UNITS -> emptyUnits(index, values);
            case OUTLIERS -> outliers(values);
            case JUMPS -> {
                int[] powers = ScaleJumps.powers(index, values);
                yield all.filter(row -> powers[row] != 0).toArray();
            }
            case ZEROS ->
                looksMadeForLogs(values) ? all.filter(row -> values[row] == 0).toArray() : new int[0];
            case CONSTANT -> varies(values, 0, values.length) ? new int[0] : all.toArray();
            case TIME_INVARIANT ->
                index.rows() > index.units().size()
                                && varies(values, 0, values.length)
                                && IntStream.range(0, index.units().size())
                                        .noneMatch(unit -> varies(values, index.firstRow(unit), index.endRow(unit)))
                        ? all.toArray()
                        : new int[0];
        };
    }

    private static boolean varies(double[] values, int from, int to) {
        double first = Double.NaN;
        for (int row = from; row < to; row++) {
            if (Double.isNaN(first)) {
                first = values[row];
            } else if (!Double.isNaN(values[row]) && values[row] != first) {
                return true;
            }
        }
        return false;
    }

    /** The longest run comes first. */
    private static int[] missingRuns(PanelIndex index, double[] values) {
        List<int[]> runs = new ArrayList<>();
        int known = -1;
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                if (known >= 0 && known < row - 1 && index.unitOf(known) == index.unitOf(row)) {
                    runs.add(IntStream.range(known + 1, row).toArray());
                }
                known = row;
            }
        }
        return runs.stream()
                .sorted(Comparator.comparingInt(run -> -run.length))
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    private static int[] emptyUnits(PanelIndex index, double[] values) {
        double[] counts = RowGroups.byUnit(index).summarise(values, Reduction.COUNT);
        boolean hasValues = Vectors.sum(counts) > 0;
        return IntStream.range(0, counts.length)
                .filter(unit -> hasValues && counts[unit] == 0 && index.firstRow(unit) < index.endRow(unit))
                .map(index::firstRow)
                .toArray();
    }

    /** Sizes such as GDP are skewed by nature, so a series with no negative values must be far out in logs too. */
    private static int[] outliers(double[] values) {
        IntToDoubleFunction distance = beyondQuartiles(values);
        int[] far = IntStream.range(0, values.length)
                .filter(row -> distance.applyAsDouble(row) > FENCE)
                .toArray();
        if (far.length == 0) {
            return far;
        }
        IntToDoubleFunction inLogs =
                Arrays.stream(values).anyMatch(value -> value < 0) ? distance : beyondQuartiles(logsOfPositive(values));
        return Arrays.stream(far)
                .filter(row -> values[row] == 0 || inLogs.applyAsDouble(row) > FENCE)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -distance.applyAsDouble(row)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** How far a row is from the nearer quartile, in interquartile ranges. NaN where quartiles say little, as in a dummy. */
    private static IntToDoubleFunction beyondQuartiles(double[] values) {
        Percentiles percentiles = new Percentiles(values);
        double lower = percentiles.at(0.25);
        double upper = percentiles.at(0.75);
        double range = percentiles.count() >= FEWEST_FOR_QUARTILES && upper > lower ? upper - lower : Double.NaN;
        return row -> Math.max(lower - values[row], values[row] - upper) / range;
    }

    private static double[] logsOfPositive(double[] values) {
        return Arrays.stream(values)
                .map(value -> value > 0 ? Math.log(value) : Double.NaN)
                .toArray();
    }

    /** None is negative, and the positive values have a long right tail that spans more than an order of magnitude. */
    private static boolean looksMadeForLogs(double[] values) {
        if (Arrays.stream(values).noneMatch(value -> value == 0)
                || Arrays.stream(values).anyMatch(value -> value < 0)) {
            return false;
        }
        Percentiles positive =
                new Percentiles(Arrays.stream(values).filter(value -> value > 0).toArray());
        return positive.count() >= FEWEST_FOR_QUARTILES
                && positive.at(0.95) > 4 * positive.at(0.5)
                && positive.at(0.95) > 20 * positive.at(0.05);
    }
}
