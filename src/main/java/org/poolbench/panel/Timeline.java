package org.poolbench.panel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The periods that a panel has, in order. A period is known by its position here. */
public final class Timeline {
    private final Frequency frequency;
    private final int[] ordinals;
    private final int step;

    /** @param ordinals ascending and distinct */
    public Timeline(Frequency frequency, int[] ordinals) {
        this.frequency = frequency;
        this.ordinals = ordinals;
        int divisor = 0;
        for (int i = 1; i < ordinals.length; i++) {
            divisor = greatestCommonDivisor(divisor, ordinals[i] - ordinals[i - 1]);
        }
        this.step = Math.max(1, divisor);
    }

    private static int greatestCommonDivisor(int a, int b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }

    public Frequency frequency() {
        return frequency;
    }

    public int size() {
        return ordinals.length;
    }

    /** The ordinals that one lag spans: 5 for five-yearly data. */
    public int step() {
        return step;
    }

    public int ordinal(int period) {
        return ordinals[period];
    }

    /** The number of steps from the first period, counting absent ones. */
    public int tick(int period) {
        return (ordinals[period] - ordinals[0]) / step;
    }

    /** The period with this ordinal, or a negative number. */
    public int find(long ordinal) {
        return ordinal == (int) ordinal ? Arrays.binarySearch(ordinals, (int) ordinal) : -1;
    }

    public String name(int period) {
        return frequency.name(ordinals[period]);
    }

    public List<String> names() {
        return IntStream.range(0, size()).mapToObj(this::name).toList();
    }
}
