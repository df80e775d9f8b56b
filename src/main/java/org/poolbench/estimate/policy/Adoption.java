package org.poolbench.estimate.policy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Timeline;

/**
 * When each unit is first treated. A date is a number of calendar steps from the panel's first period.
 *
 * @param treated 0 or 1 for each observation
 * @param dates by unit, with {@link #NEVER} and {@link #ALWAYS}
 * @param ticks the date of each period
 * @param ending the units whose treatment switches off again
 * @param vague the units whose treatment is unknown in the period before their date
 */
public record Adoption(Observations rows, double[] treated, int[] dates, int[] ticks, int[] ending, int[] vague) {
    public static final int NEVER = Integer.MAX_VALUE;

    /** Treated in its first observation. */
    public static final int ALWAYS = Integer.MIN_VALUE;

    /** @param whole the treatment in every row of the panel, since a row that is not used can still tell a date */
    static Adoption of(Observations rows, String name, double[] whole) {
        double[] treated = rows.pick(whole);
        requireZeroOrOne(rows, name, treated);
        Grouping units = rows.units();
        PanelIndex index = rows.index();
        int[] dates = new int[units.count()];
        IntStream.Builder ending = IntStream.builder();
        IntStream.Builder vague = IntStream.builder();
        for (int unit = 0, from = 0; unit < dates.length; from += units.size(unit++)) {
            int to = from + units.size(unit);
            int first = next(treated, 1, from, to);
            if (next(treated, 0, first, to) < to) {
                ending.add(unit);
            }
            if (first == from || first == to) {
                dates[unit] = first == to ? NEVER : ALWAYS;
                continue;
            }
            int start = rows.rows()[first - 1];
            while (whole[start] != 1) {
                start++;
            }
            dates[unit] = index.timeline().tick(index.periodOf(start));
            if (whole[start - 1] != 0 || index.periodOf(start - 1) != index.periodOf(start) - 1) {
                vague.add(unit);
            }
        }
        return new Adoption(
                rows,
                treated,
                dates,
                rows.ticks(),
                ending.build().toArray(),
                vague.build().toArray());
    }

    private static int next(double[] values, double wanted, int from, int to) {
        int at = from;
        while (at < to && values[at] != wanted) {
            at++;
        }
        return at;
    }

    private static void requireZeroOrOne(Observations rows, String name, double[] treated) {
        for (int i = 0; i < treated.length; i++) {
            if (treated[i] != 0 && treated[i] != 1) {
                int row = rows.rows()[i];
                throw UserError.of(
                                "estimate.did.not-binary",
                                name,
                                Decimals.shortest(new BigDecimal(treated[i], new MathContext(6)).doubleValue()),
                                rows.index().unitAt(row),
                                rows.index().periodAt(row))
                        .at(name);
            }
        }
    }

    public static boolean isDate(int date) {
        return date != NEVER && date != ALWAYS;
    }

    /** The dates at which some unit is first treated, in order. */
    public int[] cohorts() {
        return Arrays.stream(dates).filter(Adoption::isDate).distinct().sorted().toArray();
    }

    public boolean isStaggered() {
        return cohorts().length > 1;
    }

    public int[] unitsOf(int date) {
        return IntStream.range(0, dates.length)
                .filter(unit -> dates[unit] == date)
                .toArray();
    }

    public boolean has(int date) {
        return Arrays.stream(dates).anyMatch(own -> own == date);
    }

    public int dateAt(int observation) {
        return dates[rows.units().levelOf(observation)];
    }

    /** The periods since the observation's unit was first treated. The unit must have a date. */
    public int eventTime(int observation) {
        return ticks[rows.periods().levelOf(observation)] - dateAt(observation);
    }

    public int ordinal(int date) {
        Timeline timeline = rows.index().timeline();
        return timeline.ordinal(0) + date * timeline.step();
    }

    public String name(int date) {
        return rows.index().timeline().frequency().name(ordinal(date));
    }

    public Text names(int[] units) {
        return Text.some(Arrays.stream(units).mapToObj(rows.units()::name).toList());
    }

    /** On some of the observations. Each unit keeps its date. */
    Adoption keep(int[] kept, Observations fewer) {
        int[] keptUnits =
                Arrays.stream(kept).map(rows.units()::levelOf).distinct().toArray();
        int[] keptPeriods = Arrays.stream(kept)
                .map(rows.periods()::levelOf)
                .distinct()
                .sorted()
                .toArray();
        UnaryOperator<int[]> renumbered = units -> Arrays.stream(units)
                .map(unit -> Arrays.binarySearch(keptUnits, unit))
                .filter(unit -> unit >= 0)
                .toArray();
        return new Adoption(
                fewer,
                Vectors.pick(treated, kept),
                Arrays.stream(keptUnits).map(unit -> dates[unit]).toArray(),
                Arrays.stream(keptPeriods).map(period -> ticks[period]).toArray(),
                renumbered.apply(ending),
                renumbered.apply(vague));
    }
}
