package org.poolbench.inference.series;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.poolbench.message.Resources;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;

/** The tables behind the unit-root tests. Each file names its source, and has one line for each case and sample size. */
final class RootTables {
    /** The Dickey-Fuller table holds the quantiles at these normal scores, in even steps. */
    static final double LOWEST_SCORE = -3.5;

    static final double SCORE_STEP = 0.25;

    private static final Map<String, NavigableMap<Integer, double[]>> LEVIN_LIN_CHU = load("levin-lin-chu.txt");
    private static final Map<String, NavigableMap<Integer, double[]>> IM_PESARAN_SHIN = load("im-pesaran-shin.txt");
    private static final Map<String, NavigableMap<Integer, double[]>> DICKEY_FULLER = load("dickey-fuller.txt");

    private RootTables() {}

    /** The adjustments of the mean and of the standard deviation. */
    static double[] levinLinChu(Deterministics terms, double periods) {
        return interpolate(Objects.requireNonNull(LEVIN_LIN_CHU.get(terms.word())), periods, size -> size);
    }

    /** The mean and variance of the ADF t, where the paper has them. */
    static Optional<double[]> imPesaranShin(Deterministics terms, int lags, int rows) {
        return Optional.ofNullable(IM_PESARAN_SHIN.get(terms.word() + "/" + lags))
                .filter(table -> rows >= table.firstKey())
                .map(table -> interpolate(table, rows, size -> size));
    }

    /** The finite-sample p-value of a Dickey-Fuller t. Beyond the table, the normal score goes on in a straight line. */
    static double dickeyFuller(Deterministics terms, int rows, double t) {
        double[] quantiles =
                interpolate(Objects.requireNonNull(DICKEY_FULLER.get(terms.word())), rows, size -> 1 / size);
        int found = Arrays.binarySearch(quantiles, t);
        int below = Math.max(0, Math.min(quantiles.length - 2, found < 0 ? -found - 2 : found));
        double score = LOWEST_SCORE
                + SCORE_STEP * (below + (t - quantiles[below]) / (quantiles[below + 1] - quantiles[below]));
        return Math.max(Double.MIN_NORMAL, Tails.normalBelow(score));
    }

    private static double[] interpolate(NavigableMap<Integer, double[]> table, double size, DoubleUnaryOperator scale) {
        double within = Math.max(table.firstKey(), Math.min(table.lastKey(), size));
        Map.Entry<Integer, double[]> low = table.floorEntry((int) within);
        Map.Entry<Integer, double[]> high = table.ceilingEntry((int) Math.ceil(within));
        double span = scale.applyAsDouble(high.getKey()) - scale.applyAsDouble(low.getKey());
        double share = span == 0 ? 0 : (scale.applyAsDouble(within) - scale.applyAsDouble(low.getKey())) / span;
        return Vectors.combine(
                new double[][] {low.getValue(), high.getValue()},
                new double[] {1 - share, share},
                low.getValue().length);
    }

    private static Map<String, NavigableMap<Integer, double[]>> load(String name) {
        Map<String, NavigableMap<Integer, double[]>> cases = new HashMap<>();
        new String(Resources.bytes("tables/" + name), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", -1))
                .forEach(fields -> cases.computeIfAbsent(fields[0], key -> new TreeMap<>())
                        .put(
                                Integer.valueOf(fields[1]),
                                Arrays.stream(fields)
                                        .skip(2)
                                        .mapToDouble(Double::parseDouble)
                                        .toArray()));
        return cases;
    }
}
