package org.poolbench.regression;

import java.util.stream.IntStream;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;

/**
 * Columns Z of a regression that are never formed: effects, and coefficients specific to a level. They are projected
 * out of the other columns. H stands for Z′W′WZ, with W the whitening.
 */
public interface Absorbed {
    /** The number of parameters, identified or not. */
    int size();

    int rank();

    boolean isIdentified(int parameter);

    /** The GLS coefficients of {@code x} on these columns. */
    double[] solve(double[] x);

    /** x − Z·parameters. */
    double[] subtract(double[] x, double[] parameters);

    /** H⁻ f. */
    double[] inverseTimes(Sparse f);

    /** A vector r(f) for which r(f)·r(g) = f′H⁻g. */
    Sparse root(Sparse f);

    /** The diagonal of H⁻ for the parameters of one dimension's effects. */
    default double[] inverseDiagonal(int from, int count) {
        return IntStream.range(from, from + count)
                .parallel()
                .mapToDouble(parameter ->
                        Vectors.sumOfSquares(root(Sparse.at(parameter)).values()))
                .toArray();
    }
}
