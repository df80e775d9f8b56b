package org.poolbench.estimate.quantile;

import java.util.List;
import java.util.function.Function;
import org.poolbench.design.Regressor;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Section;

/** A model of the quantiles of y, fitted to one design. */
sealed interface QuantileFit permits PooledQuantiles, LocationScale {

    /** Those that have a coefficient. */
    List<Regressor> regressors();

    QuantileLine at(double quantile);

    /** Further tables, in which the effects at the quantiles can be compared. */
    List<Section> supplements(List<QuantileLine> lines, Function<double[], CoefficientTable> table);

    /** Adds how well the line fits, where that has a meaning. */
    default void measure(QuantileLine line, FitSummary statistics) {}
}
