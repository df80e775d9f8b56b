package org.poolbench.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poolbench.expr.Column;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Term;
import org.poolbench.message.UserError;
import org.poolbench.model.Factor;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.RowGroups;

/** Evaluates terms on a whole panel, each once, and turns them into regressors on chosen rows. */
public final class TermColumns {
    /** Sums of squares of larger numbers would overflow. */
    private static final double LARGEST = 1e140;

    private final Evaluator evaluator;
    private final @Nullable TermColumns source;
    private final int[] sourceRows;
    private final Map<Factor, RowGroups> groups = new HashMap<>();

    private final Map<Term, Column> columns = new HashMap<>();
    private final Map<Term, Dummies> dummies = new HashMap<>();

    public TermColumns(Panel panel) {
        this(new Evaluator(panel), null, new int[0]);
    }

    private TermColumns(Evaluator evaluator, @Nullable TermColumns source, int[] sourceRows) {
        this.evaluator = evaluator;
        this.source = source;
        this.sourceRows = sourceRows;
    }

    /** The same values in other rows, which may repeat. Nothing is evaluated again, so means and ranks stay as they were. */
    public TermColumns in(int[] rows) {
        return new TermColumns(evaluator, this, rows);
    }

    public boolean isResampled() {
        return source != null;
    }

    public synchronized RowGroups groups(Factor factor) {
        return groups.computeIfAbsent(
                factor,
                key -> source != null
                        ? source.groups(key).pick(sourceRows)
                        : key.parts().stream()
                                .map(part -> evaluator.groups(part.expr()))
                                .reduce(RowGroups::and)
                                .orElseThrow());
    }

    /** Takes these terms from another panel with the same rows. */
    public synchronized void takeFrom(Panel other, List<Term> terms) {
        TermColumns theirs = new TermColumns(other);
        terms.forEach(term -> columns.put(term, theirs.column(term)));
        dummies.putAll(theirs.dummies);
    }

    /** The term's values; for dummies, a column that is missing where they are. */
    public synchronized Column column(Term term) {
        return columns.computeIfAbsent(
                term,
                key -> source != null
                        ? source.column(key).pick(sourceRows)
                        : Dummies.isExpand(key)
                                ? dummies(key).presence()
                                : evaluator.numbers(key.isConstant() ? new Expr.Constant(1) : key.expr()));
    }

    private synchronized Dummies dummies(Term term) {
        return dummies.computeIfAbsent(
                term, key -> source != null ? source.dummies(key).pick(sourceRows) : Dummies.of(key, evaluator));
    }

    public List<Regressor> regressors(List<Term> terms, Observations observations) {
        List<Regressor> picked = wholeSeries(terms, observations)
                .map(whole -> whole.map(observations::pick))
                .toList();
        picked.parallelStream()
                .filter(regressor -> Vectors.norm(regressor.values()) > LARGEST)
                .findFirst()
                .ifPresent(regressor -> {
                    throw UserError.of("estimate.values-too-large", regressor.key());
                });
        return picked;
    }

    /** Regressors with a value for every row of the panel; the observations decide which dummies there are. */
    public Stream<Regressor> wholeSeries(List<Term> terms, Observations observations) {
        return terms.stream().flatMap(term -> {
            if (!Dummies.isExpand(term)) {
                return Stream.of(Regressor.of(term, column(term).values()));
            }
            Dummies set = dummies(term);
            return set.levels(observations.rows()).stream()
                    .map(level -> new Regressor(
                            set.source().key() + "=" + level, set.source().label() + "=" + level, set.dummy(level)));
        });
    }

    public Regressor single(Term term, Observations observations) {
        if (Dummies.isExpand(term)) {
            throw UserError.of("estimate.dummies-as-series", term.text()).at(term.text());
        }
        return regressors(List.of(term), observations).get(0);
    }
}
