package org.poolbench.report.words;

import java.util.Optional;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Term;
import org.poolbench.message.Attempt;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.panel.Panel;

/** What a reader calls the series and terms of a panel. */
public record TermNames(Panel panel) {
    /** Its label, unless that is the formula that made it. */
    public Text ofSeries(String name) {
        return Text.literal(panel.find(name)
                .map(series -> series.label().isEmpty() || formula(name).isPresent() ? series.name() : series.label())
                .orElse(name));
    }

    /** How a series was made from others; empty for one that was imported. */
    public Optional<Text> howMade(String name) {
        return formula(name).map(term -> Text.literal(term.text()));
    }

    private Optional<Term> formula(String name) {
        return panel.find(name)
                .flatMap(series -> Attempt.of(() -> Term.parse(series.label())).result())
                .filter(term -> !(term.expr() instanceof Expr.Name)
                        && term.seriesNames().stream().allMatch(panel::has));
    }

    /** A term, or the key of any coefficient, at the head of a row. */
    public Text inTable(String key) {
        return ofSeries(key);
    }

    /** The same inside a sentence. */
    public Text inProse(String key) {
        return ofSeries(key);
    }

    /** What one of a dimension's levels is called, such as "state" or "year". */
    public Text singular(Dimension dimension) {
        return dimension.singular();
    }

    public Text plural(Dimension dimension) {
        return dimension.plural();
    }
}
