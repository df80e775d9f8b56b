package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.poolbench.numeric.Vectors;

/** An estimate that is a function of the coefficients, with its derivative by each of them. */
record Gradient(double value, double[] byCoefficient) {
    Gradient plus(Gradient other, double factor) {
        return new Gradient(
                value + factor * other.value, Vectors.plus(byCoefficient, Vectors.scaled(other.byCoefficient, factor)));
    }

    Gradient times(double factor) {
        return new Gradient(factor * value, Vectors.scaled(byCoefficient, factor));
    }

    Gradient over(Gradient other) {
        return new Gradient(
                value / other.value, plus(other, -value / other.value).times(1 / other.value).byCoefficient);
    }

    boolean isZero() {
        return Vectors.norm(byCoefficient) == 0;
    }

    /** Whether each derivative is negligible beside the other's. */
    boolean vanishesBeside(Gradient other) {
        return IntStream.range(0, byCoefficient.length)
                .allMatch(j -> Math.abs(byCoefficient[j]) <= 1e-8 * Math.abs(other.byCoefficient[j]));
    }

    Gradient absolute() {
        return new Gradient(
                Math.abs(value), Arrays.stream(byCoefficient).map(Math::abs).toArray());
    }
}
