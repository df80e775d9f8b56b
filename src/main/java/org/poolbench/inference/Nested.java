package org.poolbench.inference;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.poolbench.design.Regressor;
import org.poolbench.message.UserError;
import org.poolbench.model.ErrorSpec;
import org.poolbench.numeric.GeneralisedInverse;
import org.poolbench.numeric.Sparse;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.regression.Regression;
import org.poolbench.result.TestStatistic;

/** Two fits to the same rows, of which one is a special case of the other. */
public record Nested(Regression restricted, Regression full) {
    public Nested {
        if (full.df() <= 0) {
            throw UserError.of("test.too-few-rows", full.design().count());
        }
        if (restricted.df() <= full.df()) {
            throw UserError.of("test.same-model");
        }
        if (full.ssr() == 0) {
            throw UserError.of("test.perfect-fit");
        }
    }

    private int restrictions() {
        return restricted.df() - full.df();
    }

    public TestStatistic f() {
        return TestStatistic.f(
                Math.max(0, restricted.ssr() - full.ssr()) / restrictions() / (full.ssr() / full.df()),
                restrictions(),
                full.df());
    }

    public TestStatistic likelihoodRatio() {
        return TestStatistic.chiSquared(
                Math.max(0, full.design().count() * Math.log(restricted.ssr() / full.ssr())), restrictions());
    }

    /** The Wald χ² that some common regressors of a fit have zero coefficients. */
    public static TestStatistic wald(Regression fit, ErrorSpec errors, Predicate<Regressor> tested) {
        List<Regressor> common = fit.design().common();
        List<Sparse> coefficients = IntStream.range(0, common.size())
                .filter(j -> tested.test(common.get(j)) && fit.keeps(j))
                .mapToObj(fit::coefficient)
                .toList();
        if (coefficients.isEmpty() || fit.df() <= 0) {
            throw coefficients.isEmpty()
                    ? UserError.of("test.same-model")
                    : UserError.of("test.too-few-rows", fit.design().count());
        }
        GeneralisedInverse inverse =
                GeneralisedInverse.of(new CovarianceRule(fit, errors, fit.ssr() / fit.df()).matrix(coefficients));
        if (!inverse.isPositiveDefinite()) {
            throw UserError.of("test.covariance-singular");
        }
        return TestStatistic.chiSquared(
                inverse.quadraticForm(
                        coefficients.stream().mapToDouble(fit::value).toArray()),
                coefficients.size());
    }
}
