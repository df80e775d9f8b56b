package org.poolbench.estimate;

/** An estimator, with the settings that it alone has. */
public sealed interface Method {
    static Method leastSquares() {
        return new Levels(false);
    }

    /** @param wholeIntercepts fixed effects are listed whole and no C is printed, as in early EViews */
    record Levels(boolean wholeIntercepts) implements Method {}

    record FirstDifferences() implements Method {}

    record Between() implements Method {}

    default CovarianceKind defaultCovariance() {
        return CovarianceKind.ORDINARY;
    }

    /** Whether it is least squares or GLS on the panel's own rows, which the tests of effects and residuals assume. */
    default boolean isLeastSquares() {
        return this instanceof Levels || this instanceof FirstDifferences;
    }
}
