package org.poolbench.estimate;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.expr.Term;

/** An estimator, with the settings that it alone has. */
public sealed interface Method {
    static Method leastSquares() {
        return new Levels(false);
    }

    /** @param wholeIntercepts fixed effects are listed whole and no C is printed, as in early EViews */
    record Levels(boolean wholeIntercepts) implements Method {}

    record FirstDifferences() implements Method {
        @Override
        public Terms fitted(Terms terms) {
            return terms.differenced();
        }
    }

    record Between() implements Method {}

    record TwoStage(List<Term> instruments) implements Method {
        @Override
        public List<Term> instruments(Terms terms) {
            return instruments;
        }
    }

    /** Two-stage least squares on differences, with the dependent variable's lag added and instrumented by its level before. */
    record AndersonHsiao() implements Method {
        @Override
        public Terms fitted(Terms terms) {
            return terms.withCommon(Stream.concat(Stream.of(terms.dependent().lagged()), others(terms))
                            .toList())
                    .differenced();
        }

        @Override
        public List<Term> instruments(Terms terms) {
            return Stream.concat(
                            Stream.of(terms.dependent().lagged().lagged()),
                            terms.withCommon(others(terms).toList()).differenced().common().stream())
                    .toList();
        }

        private static Stream<Term> others(Terms terms) {
            return terms.common().stream()
                    .filter(term -> !term.isSameAs(terms.dependent().lagged()));
        }
    }

    /** @param instruments plain terms, and {@code @dyn} terms that each stand for a block of lags */
    record Gmm(int steps, boolean system, boolean collapsed, List<Term> instruments) implements Method {
        @Override
        public CovarianceKind defaultCovariance() {
            return CovarianceKind.UNIT_CLUSTER;
        }
    }

    /** @param endogenous the regressors that are correlated with the effects */
    record HausmanTaylor(List<Term> endogenous) implements Method {}

    record Binary(Link link) implements Method {}

    /** The terms as they enter the regression. */
    default Terms fitted(Terms terms) {
        return terms;
    }

    /** The instruments of two-stage least squares. */
    default List<Term> instruments(Terms terms) {
        return List.of();
    }

    default CovarianceKind defaultCovariance() {
        return CovarianceKind.ORDINARY;
    }

    /** Whether it is least squares or GLS on the panel's own rows, which the tests of effects and residuals assume. */
    default boolean isLeastSquares() {
        return this instanceof Levels || this instanceof FirstDifferences;
    }

    default boolean isTwoStage() {
        return this instanceof TwoStage || this instanceof AndersonHsiao;
    }
}
