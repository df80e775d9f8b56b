package org.poolbench.design;

import java.util.stream.IntStream;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.PanelIndex;

/** The rows of a panel that a model uses, in unit-then-period order. */
public record Observations(PanelIndex index, int[] rows, Grouping units, Grouping periods) {
    public static Observations of(PanelIndex index, int[] rows) {

        return new Observations(
                index,
                rows,
                new Grouping(index.unitsOf(rows), index.units().size(), index.units()::get),
                new Grouping(index.periodsOf(rows), index.timeline().size(), index.timeline()::name));
    }

    public int count() {
        return rows.length;
    }

    public Grouping by(Dimension dimension) {
        return dimension == Dimension.UNIT ? units : periods;
    }

    public boolean isBalanced() {
        return count() == (long) units.count() * periods.count();
    }

    /** Where each of these periods stands in the calendar, in steps. */
    public int[] ticks() {
        return IntStream.range(0, periods.count())
                .map(period -> index.timeline().tick(periods.id(period)))
                .toArray();
    }

    /** Whether the observation before this one is the same unit's, one calendar step earlier. */
    public boolean followsOn(int observation) {
        return observation > 0
                && units.levelOf(observation) == units.levelOf(observation - 1)
                && index.ordinalAt(rows[observation]) - index.ordinalAt(rows[observation - 1])
                        == index.timeline().step();
    }

    /** The values of a whole series in these rows. */
    public double[] pick(double[] series) {
        return rows.length == series.length ? series : Vectors.pick(series, rows);
    }

    /** A whole series that is missing outside these rows. */
    public double[] toSeries(double[] values) {
        double[] series = Vectors.filled(index.rows(), Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            series[rows[i]] = values[i];
        }
        return series;
    }
}
