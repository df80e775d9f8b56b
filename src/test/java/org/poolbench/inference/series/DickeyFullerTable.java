package org.poolbench.inference.series;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poolbench.Panels;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Tails;

/** Simulates the quantiles of the Dickey-Fuller t. Its main method prints {@code tables/dickey-fuller.txt}. */
final class DickeyFullerTable {
    static final int DRAWS = 500_000;

    private static final int[] ROWS = {6, 7, 8, 10, 12, 15, 20, 25, 35, 50, 100, 400};

    private DickeyFullerTable() {}

    public static void main(String[] arguments) {
        System.out.println(
                "# Quantiles of the Dickey-Fuller t at normal scores -3.5, -3.25, ... 3.5: case, rows, quantiles.");
        System.out.println(
                "# From " + DRAWS + " seeded random walks for each line, by DickeyFullerTable in the tests.");
        Arrays.stream(Deterministics.values())
                .flatMap(terms -> Arrays.stream(ROWS).mapToObj(rows -> Map.entry(terms, rows)))
                .toList()
                .parallelStream()
                .map(entry -> line(entry.getKey(), entry.getValue()))
                .forEachOrdered(System.out::println);
    }

    static String line(Deterministics terms, int rows) {
        Random random = new Random(rows);
        Basis basis = terms.basis(rows);
        double[] statistics = DoubleStream.generate(() -> {
                    double[] changes = Panels.normals(random, rows);
                    double[] levels = new double[rows];
                    IntStream.range(1, rows).forEach(t -> levels[t] = levels[t - 1] + changes[t - 1]);
                    return new AdfRegression(0, basis.residual(changes), basis.residual(levels), basis.rank() + 1).t();
                })
                .limit(DRAWS)
                .sorted()
                .toArray();
        return DoubleStream.iterate(
                        RootTables.LOWEST_SCORE,
                        score -> score <= -RootTables.LOWEST_SCORE,
                        score -> score + RootTables.SCORE_STEP)
                .mapToObj(score ->
                        String.format(Locale.ROOT, "%.3f", statistics[(int) (DRAWS * Tails.normalBelow(score))]))
                .collect(Collectors.joining(" ", terms.word() + " " + rows + " ", ""));
    }
}
