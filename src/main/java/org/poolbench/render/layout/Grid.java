package org.poolbench.render.layout;

import java.util.List;
import java.util.stream.IntStream;

/** A table, or as many of its columns as fit the page, ready to be set. Lengths are in points. */
public record Grid(TypeSize size, List<Column> columns, List<Row> rows) {
    /** What an A4 page holds with room to spare for a caption and a note. */
    private static final double TALLEST_UNBROKEN = 560;

    public enum TypeSize {
        NORMAL(10, 4),
        SMALL(9, 3),
        SMALLEST(8, 2.5);

        private final int points;
        private final double padding;

        TypeSize(int points, double padding) {
            this.points = points;
            this.padding = padding;
        }

        public int points() {
            return points;
        }

        /** On each side of a cell. */
        public double padding() {
            return padding;
        }
    }

    /**
     * @param width without the padding
     * @param whole how far its numbers reach to the left of their decimal points
     * @param fraction how far they reach to the right
     */
    public record Column(double width, double whole, double fraction) {
        public boolean hasNumbers() {
            return whole > 0;
        }

        /** Where the decimal points stand when the numbers, as a block, are centred. */
        public double point() {
            return (width + whole - fraction) / 2;
        }
    }

    /** @param ruled whether it has a line above it */
    public record Row(Kind kind, List<Cell> cells, boolean ruled) {
        public enum Kind {
            HEADER,
            PLAIN,
            /** Its first cell runs across the table, and the others are empty. */
            TITLE,
            /** Estimates, whose label may run on beside the next row. */
            UPPER,
            /** What stands in brackets under them. */
            LOWER
        }

        /** Whether a page may not end after it. */
        public boolean leadsOn() {
            return kind != Kind.PLAIN && kind != Kind.LOWER;
        }
    }

    public double width() {
        return columns.stream()
                .mapToDouble(column -> column.width() + 2 * size.padding())
                .sum();
    }

    /** Whether it is too long to be kept on one page. */
    public boolean breaks() {
        return IntStream.range(0, rows.size())
                        .mapToDouble(r -> 1.2 * size.points() * lines(r) + 3)
                        .sum()
                > TALLEST_UNBROKEN;
    }

    private int lines(int r) {
        Row row = rows.get(r);
        return switch (row.kind()) {
            case TITLE -> lines(row.cells().get(0), width());
            case UPPER -> Math.max(1, lines(row.cells().get(0), columns.get(0).width()) - 1);
            case HEADER, PLAIN, LOWER ->
                IntStream.range(0, columns.size())
                        .map(c -> lines(row.cells().get(c), columns.get(c).width()))
                        .max()
                        .orElse(1);
        };
    }

    private int lines(Cell cell, double width) {
        return TextWidth.lines(cell.text(), width / size.points());
    }
}
