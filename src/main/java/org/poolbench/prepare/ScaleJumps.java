package org.poolbench.prepare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.poolbench.panel.PanelIndex;

/** Places where a series changes about a thousandfold within a unit, as when a source turns from thousands to millions. */
public final class ScaleJumps {
    /** The series may also have halved or doubled meanwhile. */
    private static final double LEAST_RATIO = 500;

    private ScaleJumps() {}

    /**
     * For each row, by how many powers of 1,000 it stands above most of its unit's rows. A series that changes sign has no
     * jumps, since any ratio can come about near zero.
     */
    public static int[] powers(PanelIndex index, double[] values) {
        int[] powers = new int[values.length];
        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
            return powers;
        }
        for (int unit = 0; unit < index.units().size(); unit++) {
            int previous = -1;
            boolean jumped = false;
            for (int row = index.firstRow(unit); row < index.endRow(unit); row++) {
                if (values[row] > 0) {
                    powers[row] = previous < 0 ? 0 : powers[previous] + jump(values[row] / values[previous]);
                    jumped |= powers[row] != 0;
                    previous = row;
                }
            }
            if (jumped) {
                centre(
                        powers,
                        IntStream.range(index.firstRow(unit), index.endRow(unit))
                                .filter(row -> values[row] > 0)
                                .toArray());
            }
        }
        return powers;
    }

    private static int jump(double ratio) {
        return ratio >= LEAST_RATIO || ratio <= 1 / LEAST_RATIO ? (int) Math.round(Math.log10(ratio) / 3) : 0;
    }

    /** Of two scales that are equally common, the later is kept. */
    private static void centre(int[] powers, int[] rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int commonest = 0;
        for (int row : rows) {
            commonest = counts.merge(powers[row], 1, Integer::sum) >= counts.getOrDefault(commonest, 0)
                    ? powers[row]
                    : commonest;
        }
        for (int row : rows) {
            powers[row] -= commonest;
        }
    }

    public static double[] removed(PanelIndex index, double[] values) {
        int[] powers = powers(index, values);
        return IntStream.range(0, values.length)
                .mapToDouble(row -> powers[row] > 0
                        ? values[row] / Math.pow(1000, powers[row])
                        : values[row] * Math.pow(1000, -powers[row]))
                .toArray();
    }
}
