package org.poolbench.inference.series;

import java.util.List;
import org.poolbench.design.Observations;
import org.poolbench.design.RowSelection;
import org.poolbench.design.TermColumns;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.model.Dimension;
import org.poolbench.panel.Panel;

/** A term's values in the rows of a sample that have one. */
public record Observed(String key, Observations observations, double[] values) {
    public static Observed of(Panel panel, Sample sample, Term term) {
        return together(panel, sample, List.of(term)).get(0);
    }

    /** Each term in the rows where all of them have a value. */
    public static List<Observed> together(Panel panel, Sample sample, List<Term> terms) {
        TermColumns columns = new TermColumns(panel);
        Observations rows = RowSelection.of(
                        panel,
                        terms.size() == 1 ? sample.narrowedFor(panel, terms.get(0)) : sample,
                        false,
                        terms.stream().map(columns::column).toList(),
                        List.of())
                .observations();
        return terms.stream()
                .map(term -> new Observed(
                        term.key(), rows, columns.single(term, rows).values()))
                .toList();
    }

    public double[] unitMeans() {
        return observations.units().means(values);
    }

    public double[] deviations() {
        return observations.units().demean(values);
    }

    public double[] in(Dimension dimension, int level) {
        return observations.by(dimension).part(level, values);
    }
}
