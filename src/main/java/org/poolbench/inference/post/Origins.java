package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.poolbench.expr.Builtin;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/** What a series is in terms of others, as far as its values bear that out. */
public record Origins(Panel panel) {
    /** Files often keep seven digits. */
    private static final double TOLERANCE = 1e-5;

    /** The equation's own series and all the others, under the labels that they have now. */
    public static Panel dataOf(Subject subject) {
        Panel data = Refits.dataOf(subject);
        return data.on(
                data.index(),
                data.series().stream()
                        .map(series -> subject.current()
                                .find(series.name())
                                .filter(now -> now.hasSameValuesAs(series))
                                .orElse(series))
                        .toList());
    }

    /** The label, if it is a formula in the panel's series, whether or not it still gives the values. */
    public Optional<Term> written(String name) {
        return panel.find(name)
                .filter(series -> !series.label().isBlank())
                .flatMap(series -> Attempt.of(() -> Term.parse(series.label())).result())
                .filter(term -> !(term.expr() instanceof Expr.Name)
                        && !(term.expr() instanceof Expr.Constant)
                        && term.seriesNames().stream().allMatch(panel::has)
                        && Attempt.of(() -> new Evaluator(panel).series(name, term))
                                .result()
                                .isPresent());
    }

    /** The formula in the label, if it still gives the values. */
    public Optional<Expr> formula(String name) {
        return written(name)
                .filter(term -> !term.seriesNames().contains(Names.fold(name)))
                .map(Term::expr)
                .filter(formula -> panel.get(name) instanceof Series.Numbers stored
                        && Attempt.of(() ->
                                        new Evaluator(panel).numbers(formula).values())
                                .result()
                                .filter(computed -> agree(stored.values(), row -> computed[row]))
                                .isPresent());
    }

    /** A log that was made elsewhere, or has been given a label of its own, is known by its values. */
    public Optional<Expr> asLog(String name) {
        return panel.find(name)
                .filter(Series.Numbers.class::isInstance)
                .map(Series.Numbers.class::cast)
                .filter(log -> Arrays.stream(log.values())
                                .filter(Double::isFinite)
                                .distinct()
                                .limit(3)
                                .count()
                        == 3)
                .flatMap(log -> panel.series().stream()
                        .filter(other -> other instanceof Series.Numbers base
                                && agree(log.values(), row -> Math.log(base.values()[row])))
                        .findFirst())
                .map(base -> Forms.call(Builtin.LOG, new Expr.Name(base.name())));
    }

    /** Rows that were dropped since may have taken a lag with them, so some may be beyond checking. */
    private static boolean agree(double[] stored, IntToDoubleFunction computed) {
        int checked = 0;
        int unchecked = 0;
        for (int row = 0; row < stored.length; row++) {
            if (Double.isNaN(stored[row])) {
                continue;
            }
            double value = computed.applyAsDouble(row);
            if (Double.isNaN(value)) {
                unchecked++;
            } else if (Math.abs(stored[row] - value) <= TOLERANCE * Math.abs(stored[row])) {
                checked++;
            } else {
                return false;
            }
        }
        return checked > unchecked;
    }
}
