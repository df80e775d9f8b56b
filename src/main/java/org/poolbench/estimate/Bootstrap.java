package org.poolbench.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.poolbench.design.Clusters;
import org.poolbench.design.Observations;
import org.poolbench.design.RowStructure;
import org.poolbench.design.TermColumns;
import org.poolbench.expr.Sample;
import org.poolbench.message.Attempt;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Draws;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.result.Estimate;

/**
 * Samples of whole units, or of whole clusters of units, drawn with replacement. A unit that is drawn twice counts as two.
 *
 * <p>Efron (1979), <i>Annals of Statistics</i> 7; Cameron and Trivedi (2005), <i>Microeconometrics</i>, section 11.6.
 */
public final class Bootstrap {
    private static final String IN_SAMPLE = "in_sample";
    private static final Sample MARKED = Sample.parse("if " + IN_SAMPLE);

    private final PanelIndex index;
    private final TermColumns columns;
    private final Clusters clusters;
    private final double[] inSample;

    /** For each cluster, its units' positions in the panel. */
    private final int[][] unitsOf;

    /** One sample, to which any model of the original's series can be fitted. */
    public static final class Draw {
        private final Panel panel;
        private final TermColumns columns;

        private Draw(Panel panel, TermColumns columns) {
            this.panel = panel;
            this.columns = columns;
        }

        /** Its standard errors mean nothing. */
        public Estimate estimate(ModelSpec spec) {
            return Estimators.of(spec)
                    .estimate(new Job(panel, spec.with(MARKED).with(ErrorSpec.ORDINARY), columns, Progress.UNWATCHED));
        }
    }

    /** Draws the equation's clusters if it has one cluster series, and otherwise its units. */
    public Bootstrap(Panel panel, Estimate estimate) {
        this(panel, estimate, new TermColumns(panel));
    }

    Bootstrap(Panel panel, Estimate estimate, TermColumns columns) {
        ModelSpec spec = estimate.spec();
        Observations used = estimate.observations();
        ErrorSpec errors = ErrorSpec.of(CovarianceKind.BOOTSTRAP)
                .withClusters(
                        spec.errors().clusters().size() == 1 ? spec.errors().clusters() : List.of());
        this.index = panel.index();
        this.columns = columns;
        this.clusters =
                Clusters.of(errors, used, RowStructure.of(spec, columns, used)).get(0);
        clusters.requireWholeUnits(used);
        this.unitsOf = IntStream.range(0, clusters.count())
                .mapToObj(cluster -> Arrays.stream(clusters.groups().levelsIn(used.units(), cluster))
                        .distinct()
                        .map(used.units()::id)
                        .toArray())
                .toArray(int[][]::new);
        this.inSample = new double[index.rows()];
        Clusters.rowsThatHaveThem(spec.errors(), columns, spec.sample().rows(panel))
                .forEach(row -> inSample[row] = 1);
    }

    public Clusters clusters() {
        return clusters;
    }

    /** A statistic in each sample, or why that sample has none. At least half must have one. */
    public <T> List<Attempt<T>> run(Resampling resampling, Progress progress, Function<Draw, T> statistic) {
        List<Attempt<T>> results = Draws.of(
                resampling.draws(),
                resampling.seed(),
                progress,
                random -> Attempt.of(() -> statistic.apply(draw(random))));
        List<Text> refusals =
                results.stream().flatMap(result -> result.refusal().stream()).toList();
        if (2 * refusals.size() > results.size()) {
            throw UserError.of(
                    "estimate.bootstrap.failed", results.size() - refusals.size(), results.size(), refusals.get(0));
        }
        return results;
    }

    /** A unit brings its rows outside the sample too, because lags are taken from them. */
    private Draw draw(SplittableRandom random) {
        int[] units = random.ints(unitsOf.length, 0, unitsOf.length)
                .sorted()
                .flatMap(cluster -> Arrays.stream(unitsOf[cluster]))
                .toArray();
        int count = Arrays.stream(units)
                .map(unit -> index.endRow(unit) - index.firstRow(unit))
                .sum();
        int[] rows = new int[count];
        int[] copyOf = new int[count];
        for (int copy = 0, at = 0; copy < units.length; copy++) {
            for (int row = index.firstRow(units[copy]); row < index.endRow(units[copy]); row++, at++) {
                rows[at] = row;
                copyOf[at] = copy;
            }
        }
        PanelIndex drawn = new PanelIndex(
                index.unitName(),
                index.periodName(),
                Arrays.stream(units).mapToObj(index.units()::get).toList(),
                index.timeline(),
                copyOf,
                Arrays.stream(rows).map(index::periodOf).toArray());
        return new Draw(
                new Panel(drawn, List.of(new Series.Numbers(IN_SAMPLE, "", Vectors.pick(inSample, rows)))),
                columns.in(rows));
    }
}
