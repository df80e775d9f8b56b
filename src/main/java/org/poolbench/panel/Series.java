package org.poolbench.panel;

import java.util.Arrays;

/** One value for each row of a panel. The label is free text, such as the header that the name was made from. */
public sealed interface Series {
    String name();

    String label();

    Series named(String name, String label);

    boolean isMissing(int row);

    /** The series whose row i is this one's row {@code rows[i]}, and missing where that is negative. */
    Series pick(int[] rows);

    /** NaN is missing. */
    record Numbers(String name, String label, double[] values) implements Series {
        @Override
        public Numbers named(String name, String label) {
            return new Numbers(name, label, values);
        }

        @Override
        public boolean isMissing(int row) {
            return Double.isNaN(values[row]);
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
        public boolean isMissing(int row) {
            return values[row].isEmpty();
        }

        @Override
        public Words pick(int[] rows) {
            String[] picked = new String[rows.length];
            Arrays.setAll(picked, i -> rows[i] < 0 ? "" : values[rows[i]]);
            return new Words(name, label, picked);
        }
    }
}
