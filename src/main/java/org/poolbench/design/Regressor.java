package org.poolbench.design;

import java.util.function.UnaryOperator;
import org.poolbench.expr.Term;

/** A column of a design, with its name in JSON and its label in tables. */
public record Regressor(String key, String label, double[] values) {
    public static Regressor of(Term term, double[] values) {
        return new Regressor(term.key(), term.label(), values);
    }

    /** A column whose coefficient is of no interest. */
    static Regressor unlisted(double[] values) {
        return new Regressor("", "", values);
    }

    public boolean isListed() {
        return !key.isEmpty();
    }

    public boolean isConstant() {
        return key.equals("c");
    }

    public Regressor map(UnaryOperator<double[]> change) {
        return new Regressor(key, label, change.apply(values));
    }
}
