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
}
