package org.poolbench.panel;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/** One value for each row of a panel. The label is free text, such as the header that the name was made from. */
public sealed interface Series {
    String name();

    String label();

    Series named(String name, String label);

    boolean hasSameValuesAs(Series other);

    boolean isMissing(int row);

    /** The series whose row i is this one's row {@code rows[i]}, and missing where that is negative. */
    Series pick(int[] rows);

    /** This series in the chosen rows; in the others, the old one's values if it is of the same kind, and otherwise none. */
    Series over(Optional<Series> old, IntPredicate chosen);

    /** NaN is missing. */
    record Numbers(String name, String label, double[] values) implements Series {
        @Override
        public Numbers named(String name, String label) {
            return new Numbers(name, label, values);
        }

        @Override
        public boolean hasSameValuesAs(Series other) {
            return other instanceof Numbers numbers && Arrays.equals(values, numbers.values);
        }

        @Override
        public boolean isMissing(int row) {
            return Double.isNaN(values[row]);
        }

        @Override
        public Numbers over(Optional<Series> old, IntPredicate chosen) {
            double[] mixed = new double[values.length];
            Arrays.setAll(
                    mixed,
                    row -> chosen.test(row)
                            ? values[row]
                            : old.orElse(null) instanceof Numbers kept ? kept.values[row] : Double.NaN);
            return new Numbers(name, label, mixed);
        }

        @Override
        public Numbers pick(int[] rows) {
            double[] picked = new double[rows.length];
            Arrays.setAll(picked, i -> rows[i] < 0 ? Double.NaN : values[rows[i]]);
            return new Numbers(name, label, picked);
        }
    }

    /** The empty string is missing. */
    record Words(String name, String label, String[] values) implements Series {
        @Override
        public Words named(String name, String label) {
            return new Words(name, label, values);
        }

        @Override
        public boolean hasSameValuesAs(Series other) {
            return other instanceof Words words && Arrays.equals(values, words.values);
        }

        @Override
        public boolean isMissing(int row) {
            return values[row].isEmpty();
        }

        @Override
        public Words over(Optional<Series> old, IntPredicate chosen) {
            String[] mixed = new String[values.length];
            Arrays.setAll(
                    mixed,
                    row -> chosen.test(row)
                            ? values[row]
                            : old.orElse(null) instanceof Words kept ? kept.values[row] : "");
            return new Words(name, label, mixed);
        }

        @Override
        public Words pick(int[] rows) {
            String[] picked = new String[rows.length];
            Arrays.setAll(picked, i -> rows[i] < 0 ? "" : values[rows[i]]);
            return new Words(name, label, picked);
        }
    }
}
