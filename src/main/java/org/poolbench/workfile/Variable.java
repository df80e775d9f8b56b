package org.poolbench.workfile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.poolbench.document.Alignment;

/** A value that a program keeps under a name. */
public sealed interface Variable {
    record Scalar(double value) implements Variable {}

    record Words(String value) implements Variable {}

    /** Terms that one name stands for in a list. */
    record Group(List<String> members) implements Variable {}

    /** A vector is a matrix of one column. */
    record Matrix(double[][] values) implements Variable {
        public int rows() {
            return values.length;
        }

        public int columns() {
            return values[0].length;
        }
    }

    /**
     * A table that a program fills. Rows and columns count from 1.
     *
     * @param lines the rows that have a line in them
     * @param widths in characters, by column
     */
    record Table(int rows, int columns, Map<Position, Entry> cells, Set<Integer> lines, Map<Integer, Integer> widths)
            implements Variable {
        public record Position(int row, int column) {}

        /** @param decimals for a number, if not the usual */
        public record Entry(Variable content, Optional<Alignment> alignment, OptionalInt decimals) {}
    }
}
