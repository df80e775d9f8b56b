package org.poolbench.report.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Observations;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Layer;
import org.poolbench.estimate.policy.Adoption;
import org.poolbench.message.Text;
import org.poolbench.report.UnitLines;

/** A map of who is treated when, with a row for each unit or, if they are many, for each date. */
final class TreatmentMap {
    private static final int MOST_ROWS = 30;

    private final Observations rows;
    private final DateBands bands;
    private final List<String> names;

    /** By row and period, the share that is treated; NaN where there is no observation. */
    private final double[][] shares;

    TreatmentMap(PolicyStudy study) {
        Adoption adoption = study.adoption();
        this.rows = adoption.rows();
        this.bands = DateBands.of(adoption, MOST_ROWS);
        int[] rowOf = bands.ofUnits();
        if (rowOf.length <= MOST_ROWS) {
            List<Integer> order = IntStream.range(0, rowOf.length)
                    .boxed()
                    .sorted(Comparator.comparingInt(unit -> adoption.dates()[unit]))
                    .toList();
            Arrays.setAll(rowOf, order::indexOf);
            this.names = order.stream().map(rows.units()::name).toList();
        } else {
            this.names = IntStream.range(0, bands.bands().size())
                    .mapToObj(band -> study.translator()
                            .text(
                                    "policy.trends.counted",
                                    bands.name(band),
                                    Arrays.stream(rowOf)
                                            .filter(own -> own == band)
                                            .count()))
                    .toList();
        }
        this.shares = new double[names.size()][rows.periods().count()];
        double[][] counts = new double[names.size()][rows.periods().count()];
        for (int i = 0; i < rows.count(); i++) {
            int row = rowOf[rows.units().levelOf(i)];
            shares[row][rows.periods().levelOf(i)] += adoption.treated()[i];
            counts[row][rows.periods().levelOf(i)]++;
        }
        IntStream.range(0, shares.length)
                .forEach(row -> Arrays.setAll(shares[row], t -> shares[row][t] / counts[row][t]));
    }

    Block.Single picture() {
        List<Layer> layers = Stream.of(
                        tiles(share -> share == 1, 0, "policy.trends.treated"),
                        tiles(share -> share > 0 && share < 1, 4, "policy.trends.partly"),
                        tiles(share -> share == 0, Layer.GREY, "policy.trends.untreated"))
                .filter(layer -> layer.x().length > 0)
                .toList();
        List<String> upwards = new ArrayList<>(names);
        Collections.reverse(upwards);
        return new Block.Single(
                new Chart(Text.EMPTY, new UnitLines(rows).periods(), new Chart.Categories(upwards), layers, List.of()),
                100 + 19 * names.size(),
                Block.Table.NONE);
    }

    private Layer tiles(DoublePredicate wanted, int colour, String key) {
        double[] x = bands.ordinals();
        int[] cells = IntStream.range(0, shares.length * x.length)
                .filter(cell -> wanted.test(shares[cell / x.length][cell % x.length]))
                .toArray();
        return Layer.of(
                        Layer.Mark.TILES,
                        colour,
                        Arrays.stream(cells)
                                .mapToDouble(cell -> x[cell % x.length])
                                .toArray(),
                        Arrays.stream(cells)
                                .map(cell -> shares.length - 1 - cell / x.length)
                                .asDoubleStream()
                                .toArray())
                .named(Text.of(key));
    }
}
