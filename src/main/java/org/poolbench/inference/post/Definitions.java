package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Operator;
import org.poolbench.expr.Parser;
import org.poolbench.message.Attempt;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/**
 * Finds the regressors that were made from a variable beforehand, such as a square or a product kept as a series. A formula comes
 * from a series' label, and counts only if it still gives the series' values.
 */
final class Definitions {
    private static final int DEEPEST = 6;
    /** Files often keep seven digits. */
    private static final double TOLERANCE = 1e-6;

    private final Panel panel;
    private final int[] rows;
    private final Set<Expr> used;
    private final Map<Expr, Optional<Expr>> formulas = new HashMap<>();

    /** @param regressors in normal form */
    Definitions(Panel panel, int[] rows, List<Expr> regressors) {
        this.panel = panel;
        this.rows = rows;
        this.used = new LinkedHashSet<>();
        regressors.forEach(regressor -> used.addAll(seriesIn(regressor)));
    }

    static List<Expr> seriesIn(Expr expr) {
        return Forms.leaves(expr).map(Forms::unlagged).distinct().toList();
    }

    /** The formula of each series among the regressors that cannot stay as it is while the variable moves. */
    Map<Expr, Expr> movingWith(Expr variable) {
        List<Expr> own = seriesIn(variable);
        Map<Expr, Expr> moving = new LinkedHashMap<>();
        for (Expr series : used) {
            if (!own.contains(series)) {
                formula(series)
                        .map(formula -> resolved(formula, series, own, DEEPEST))
                        // A ratio such as profit/assets is a regressor in its own right, and is held fixed as assets
                        // move.
                        .filter(formula -> mentions(formula, own)
                                && (!used.containsAll(own)
                                        || used.containsAll(seriesIn(formula).stream()
                                                .filter(Expr.Name.class::isInstance)
                                                .toList())
                                        || isProduct(formula)))
                        .or(() -> product(series, variable))
                        .ifPresent(formula -> moving.put(series, formula));
            }
        }
        return moving;
    }

    /** The formula of each series among the regressors that holds only lags of this one, or lags of it and other series. */
    Map<Expr, Expr> lagsOf(Expr dependent) {
        Map<Expr, Expr> lags = new LinkedHashMap<>();
        used.stream()
                .filter(series -> !series.equals(dependent))
                .forEach(series -> formula(series)
                        .map(formula -> resolved(formula, series, List.of(dependent), DEEPEST))
                        .filter(formula -> mentions(formula, List.of(dependent)) && !Forms.has(formula, dependent))
                        .ifPresent(formula -> lags.put(series, formula)));
        return lags;
    }

    static Expr substituted(Expr expr, Map<Expr, Expr> formulas) {
        return Forms.replaced(
                expr,
                part -> Optional.ofNullable(formulas.get(Forms.unlagged(part)))
                        .map(formula -> Forms.lagged(formula, Forms.lagOf(part))));
    }

    private static boolean mentions(Expr expr, Collection<Expr> series) {
        return seriesIn(expr).stream().anyMatch(series::contains);
    }

    private static boolean isProduct(Expr expr) {
        return expr instanceof Expr.Binary binary && binary.operator() == Operator.TIMES;
    }

    /** A formula in terms of the variable and the other regressors, as far as it can be. */
    private Expr resolved(Expr formula, Expr series, List<Expr> own, int depth) {
        return depth == 0
                ? formula
                : Forms.replaced(
                        formula,
                        part -> Forms.isLeaf(part) ? expanded(part, series, own, depth) : named(part, series, own));
    }

    private Optional<Expr> expanded(Expr leaf, Expr series, List<Expr> own, int depth) {
        Expr name = Forms.unlagged(leaf);
        return (own.contains(name) ? Optional.<Expr>empty() : formula(name))
                .map(inner -> resolved(inner, name, own, depth - 1))
                .filter(inner -> !mentions(inner, List.of(series))
                        && (mentions(inner, own) || (!used.contains(name) && mentions(inner, used))))
                .map(inner -> Forms.lagged(inner, Forms.lagOf(leaf)));
    }

    /** The variable, or the regressor that does not hold it, whose formula a part is at some lag. */
    private Optional<Expr> named(Expr part, Expr series, List<Expr> own) {
        int lag = Forms.leaves(part).mapToInt(Forms::lagOf).min().orElse(0);
        return Stream.concat(own.stream(), used.stream().filter(other -> !other.equals(series) && !mentions(part, own)))
                .filter(other -> formula(other)
                        .filter(formula -> Forms.lagged(formula, lag).equals(part))
                        .isPresent())
                .findFirst()
                .map(other -> Forms.lagged(other, lag));
    }

    private Optional<Expr> formula(Expr series) {
        return formulas.computeIfAbsent(
                series,
                key -> (key instanceof Expr.Name name ? panel.find(name.name()) : Optional.<Series>empty())
                        .flatMap(found -> Attempt.of(() -> Forms.normal(Parser.parse(found.label()), panel))
                                .result())
                        .filter(formula -> Forms.all(formula).noneMatch(key::equals) && agree(key, formula)));
    }

    /** A product made in a spreadsheet has no label, and is known by its values. Those of two dummies prove nothing. */
    private Optional<Expr> product(Expr series, Expr variable) {
        return used.stream()
                .filter(other -> !other.equals(series))
                .map(other -> Forms.times(variable, other))
                .filter(product -> agree(series, product) && !agree(series, Forms.times(series, series)))
                .findFirst();
    }

    private boolean agree(Expr series, Expr formula) {
        Evaluator evaluator = new Evaluator(panel);
        return Attempt.of(() -> {
                    double[] stored = evaluator.numbers(series).values();
                    double[] computed = evaluator.numbers(formula).values();
                    return Arrays.stream(rows)
                            .allMatch(row -> Double.isNaN(stored[row])
                                    || Math.abs(stored[row] - computed[row]) <= TOLERANCE * Math.abs(stored[row]));
                })
                .result()
                .orElse(false);
    }
}
