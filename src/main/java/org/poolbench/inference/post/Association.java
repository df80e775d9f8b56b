package org.poolbench.inference.post;

import java.util.List;
import java.util.Optional;
import org.poolbench.expr.Expr;
import org.poolbench.result.Coefficient;

/**
 * How the fit of an equation goes with one variable, through every term that holds it.
 *
 * @param keys those of the coefficients that it draws on
 * @param values the variable's, in the rows used
 * @param varies whether the slope differs from row to row, so that {@code average} is a mean
 * @param summed over the variable's lags, if it has any
 */
public record Association(
        Expr variable,
        List<String> keys,
        double[] values,
        Coefficient average,
        boolean varies,
        Optional<Coefficient> summed,
        Optional<Coefficient> longRun,
        List<Contrast> contrasts,
        Optional<TurningPoint> turningPoint) {

    /** The slope at a low and a high value of a moderator, which for a square is the variable itself. */
    public record Contrast(Expr moderator, Moderation.Point low, Moderation.Point high, Coefficient difference) {}
}
