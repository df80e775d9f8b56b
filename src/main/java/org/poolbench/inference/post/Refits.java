package org.poolbench.inference.post;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Clusters;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Sample;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.message.Progress;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.result.Estimate;

/**
 * Estimates models on chosen rows of an equation's data. The other rows still give lags and means.
 *
 * @param panel the equation's own series, and any others as they are now
 */
public record Refits(Panel panel, Subject subject) {
    public static Refits of(Subject subject) {
        return new Refits(dataOf(subject), subject);
    }

    public static Panel dataOf(Subject subject) {
        Panel source = subject.panel();
        Panel current = subject.current();
        Stream<Series> others = Stream.concat(
                        current.series().stream(), current.keeping(Set.of(Panel.RESIDUALS)).series().stream())
                .distinct()
                .filter(series -> !source.has(series.name()));
        if (!source.index().hasSameRowsAs(current.index())) {
            int[] rows = source.index().rowsIn(current.index());
            others = others.map(series -> series.pick(rows));
        }
        return source.on(
                source.index(), Stream.concat(source.series().stream(), others).toList());
    }

    /** The rows from which the equation took its own. */
    int[] sample() {
        ModelSpec spec = subject.spec();
        return Clusters.rowsThatHaveThem(
                        spec.errors(),
                        new TermColumns(panel),
                        spec.balanced()
                                ? Estimators.usedRows(panel, subject.estimate()).rows()
                                : spec.sample().rows(panel))
                .toArray();
    }

    /** Data in which a sample picks some rows. */
    public record Marked(Panel panel, Sample sample) {
        public Estimate estimate(ModelSpec spec, Progress progress) {
            return Estimators.estimate(panel, spec.with(sample).withBalanced(false), progress);
        }

        /** NaN for a coefficient that these rows cannot give. */
        double[] coefficients(ModelSpec spec, List<String> keys) {
            return Attempt.of(() -> new Positions(Estimators.withoutErrors(
                                            panel, spec.with(sample).withBalanced(false))
                                    .coefficients())
                            .estimates(keys))
                    .result()
                    .orElseGet(() -> Vectors.filled(keys.size(), Double.NaN));
        }
    }

    public Marked on(IntStream rows) {
        double[] marks = new double[panel.index().rows()];
        rows.forEach(row -> marks[row] = 1);
        String name = Names.unused("chosen_rows", panel::has);
        return new Marked(panel.with(new Series.Numbers(name, "", marks)), Sample.parse("if " + name));
    }
}
