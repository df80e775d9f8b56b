package org.poolbench.expr;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.poolbench.numeric.Vectors;

/** The numbers that an expression gives, with the reason for each absent one. */
public record Column(double[] values, IntFunction<Gap> gaps) {
    static Column of(double[] values) {
        return new Column(values, row -> Gap.MISSING);
    }

    static Column of(int rows, IntToDoubleFunction value) {
        double[] values = new double[rows];
        Arrays.setAll(values, value);
        return of(values);
    }

    public boolean isMissing(int row) {
        return Double.isNaN(values[row]);
    }

    /** Applies the function; where that fails on a present value, the reason is {@code failure}. */
    Column map(DoubleUnaryOperator function, Gap failure) {
        Column result = of(values.length, row -> {
            double value = function.applyAsDouble(values[row]);
            return Double.isFinite(value) ? value : Double.NaN;
        });
        return result.because(row -> isMissing(row) ? gaps.apply(row) : failure);
    }

    Column combine(Operator operator, Column right) {
        return of(values.length, row -> operator.apply(values[row], right.values[row]))
                .because(row -> isMissing(row)
                        ? gaps.apply(row)
                        : right.isMissing(row) ? right.gaps.apply(row) : Gap.UNDEFINED);
    }

    /** Works the reasons out now, so that the columns they come from can be freed. */
    Column because(IntFunction<Gap> reason) {
        Gap[] all = Gap.values();
        byte[] reasons = new byte[values.length];
        for (int row = 0; row < values.length; row++) {
            if (isMissing(row)) {
                reasons[row] = (byte) Arrays.binarySearch(all, reason.apply(row));
            }
        }
        return new Column(values, row -> all[reasons[row]]);
    }

    public Column pick(int[] rows) {
        return new Column(Vectors.pick(values, rows), row -> gaps.apply(rows[row]));
    }
}
