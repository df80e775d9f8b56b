package org.poolbench.document;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.message.Text;
import org.poolbench.numeric.Vectors;

/**
 * One set of points in a chart. A NaN breaks a line.
 *
 * @param colour a position in the palette, or {@link #GREY} or {@link #BLACK}
 * @param tip what a point tells when the mouse is over it
 */
public record Layer(
        Mark mark, int colour, double[] x, double[] y, Optional<Text> name, Optional<IntFunction<Text>> tip) {
    public static final int GREY = -1;
    public static final int BLACK = -2;

    public enum Mark {
        LINE,
        BOLD_LINE,
        DASHED_LINE,
        POINTS,
        /** An area, whose outline the points are. */
        BAND,
        /** Cells of a map, one period wide and one category high. */
        TILES,
        /** Bars that touch, as wide as the distance between the first two. */
        BARS
    }

    public static Layer of(Mark mark, int colour, double[] x, double[] y) {
        return new Layer(mark, colour, x, y, Optional.empty(), Optional.empty());
    }

    /** The area between two lines that have no gaps. */
    public static Layer band(int colour, double[] x, double[] lower, double[] upper) {
        int[] around = IntStream.range(0, 2 * x.length)
                .map(i -> Math.min(i, 2 * x.length - 1 - i))
                .toArray();
        return of(
                Mark.BAND,
                colour,
                Vectors.pick(x, around),
                IntStream.range(0, around.length)
                        .mapToDouble(i -> (i < x.length ? lower : upper)[around[i]])
                        .toArray());
    }

    public Layer named(Text legend) {
        return new Layer(mark, colour, x, y, Optional.of(legend), tip);
    }

    public Layer telling(IntFunction<Text> text) {
        return new Layer(mark, colour, x, y, name, Optional.of(text));
    }

    Layer worded(UnaryOperator<Text> change) {
        return new Layer(mark, colour, x, y, name.map(change), tip);
    }
}
