package org.poolbench.expr;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.numeric.HodrickPrescott;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Reduction;

/** The functions that follow each unit through time. None of them reaches into another unit. */
record WithinUnits(PanelIndex index) {
    /** A trend is computed for every calendar step, known or not. */
    private static final int MOST_STEPS = 1_000_000;

    Column shift(Column x, int steps) {
        int[] source = new int[index.rows()];
        Arrays.setAll(source, row -> index.shifted(row, steps));
        return Column.of(index.rows(), row -> source[row] < 0 ? Double.NaN : x.values()[source[row]])
                .because(row -> source[row] < 0 ? Gap.LAG : x.gaps().apply(source[row]));
    }

    Column difference(Column x, int order) {
        return order == 0 ? x : difference(x.combine(Operator.MINUS, shift(x, -1)), order - 1);
    }

    Column growth(Column x, double scale) {
        return x.combine(Operator.DIVIDE, shift(x, -1)).map(ratio -> scale * (ratio - 1), Gap.UNDEFINED);
    }

    /** Changes a copy of the values, given each unit's rows that have one. */
    private Column edited(Column x, BiConsumer<double[], int[]> edit) {
        double[] values = x.values().clone();
        for (int unit = 0; unit < index.units().size(); unit++) {
            int[] known = IntStream.range(index.firstRow(unit), index.endRow(unit))
                    .filter(row -> !x.isMissing(row))
                    .toArray();
            if (known.length > 0) {
                edit.accept(values, known);
            }
        }
        return new Column(values, x.gaps()).map(value -> value, Gap.UNDEFINED);
    }

    Column interpolated(Column x) {
        return edited(x, (values, known) -> {
            for (int i = 1; i < known.length; i++) {
                int before = known[i - 1];
                double slope =
                        (values[known[i]] - values[before]) / (index.ordinalAt(known[i]) - index.ordinalAt(before));
                for (int row = before + 1; row < known[i]; row++) {
                    values[row] = values[before] + slope * (index.ordinalAt(row) - index.ordinalAt(before));
                }
            }
        });
    }

    Column carriedForward(Column x) {
        return edited(x, (values, known) -> {
            for (int row = known[0] + 1; row < index.endRow(index.unitOf(known[0])); row++) {
                values[row] = Double.isNaN(values[row]) ? values[row - 1] : values[row];
            }
        });
    }

    /** It is missing where x is, and goes on afterwards. */
    Column runningSum(Column x) {
        return edited(x, (values, known) -> {
            for (int i = 1; i < known.length; i++) {
                values[known[i]] += values[known[i - 1]];
            }
        });
    }

    Column trend(Column x, double lambda) {
        return edited(x, (values, known) -> {
            IntUnaryOperator step = row -> index.timeline().tick(index.periodOf(row))
                    - index.timeline().tick(index.periodOf(known[0]));
            int last = step.applyAsInt(known[known.length - 1]);
            if (last >= MOST_STEPS) {
                throw UserError.of("expr.too-sparse", index.unitAt(known[0]));
            }
            Progress.checkCancelled();
            double[] even = Vectors.filled(last + 1, Double.NaN);
            Arrays.stream(known).forEach(row -> even[step.applyAsInt(row)] = values[row]);
            double[] trend = HodrickPrescott.trend(even, lambda);
            Arrays.stream(known).forEach(row -> values[row] = trend[step.applyAsInt(row)]);
        });
    }

    /** The window ends at the row, and needs a value in each of its calendar periods. */
    Column moving(Column x, int width, Reduction reduction) {
        IntPredicate hasRows = row -> row + 1 >= width && index.shifted(row, 1 - width) == row + 1 - width;
        return Column.of(
                        index.rows(),
                        row -> hasRows.test(row) ? reduction.of(x.values(), row + 1 - width, row + 1) : Double.NaN)
                .because(row -> hasRows.test(row) ? Gap.MISSING : Gap.LAG);
    }
}
