package org.poolbench.numeric;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;

/** An orthonormal basis that grows one vector at a time, by Gram-Schmidt applied twice. */
public final class Basis {
    private final List<double[]> vectors = new ArrayList<>();
    private final List<double[]> triangle = new ArrayList<>();

    /** Adds what is new in {@code x}, unless that is negligible beside {@code size}. */
    public boolean offer(double[] x, double size) {
        double[] rest = x.clone();
        double[] column = new double[rank() + 1];
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < rank(); j++) {
                double share = Vectors.dot(vectors.get(j), rest);
                Vectors.addScaled(rest, -share, vectors.get(j));
                column[j] += share;
            }
        }
        double norm = Vectors.norm(rest);
        if (!(norm > LeastSquares.RANK_TOLERANCE * size)) {
            return false;
        }
        column[rank()] = norm;
        vectors.add(Vectors.scaled(rest, 1 / norm));
        triangle.add(column);
        return true;
    }

    /** Offers each column beside its own size, and says whether all were new. */
    @CanIgnoreReturnValue
    public boolean offerAll(List<double[]> columns) {
        boolean all = true;
        for (double[] column : columns) {
            all &= offer(column, Vectors.norm(column));
        }
        return all;
    }

    public int rank() {
        return vectors.size();
    }

    public double[][] vectors() {
        return vectors.toArray(double[][]::new);
    }

    /** Q′x. */
    public double[] coordinates(double[] x) {
        return Vectors.dots(vectors(), x);
    }

    /** What the basis leaves of {@code x}. */
    public double[] residual(double[] x) {
        return Vectors.minus(x, Vectors.combine(vectors(), coordinates(x), x.length));
    }

    /** R⁻¹ w: turns coordinates into weights on the accepted vectors. */
    public double[] unwhiten(double[] w) {
        double[] x = w.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            double[] column = triangle.get(i);
            x[i] /= column[i];
            for (int above = 0; above < i; above++) {
                x[above] -= column[above] * x[i];
            }
        }
        return x;
    }

    /** R⁻ᵀ g. */
    public double[] whiten(double[] g) {
        double[] w = new double[g.length];
        for (int i = 0; i < w.length; i++) {
            w[i] = (g[i] - Vectors.dot(triangle.get(i), w, 0, i)) / triangle.get(i)[i];
        }
        return w;
    }
}
