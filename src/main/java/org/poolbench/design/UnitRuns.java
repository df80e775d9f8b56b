package org.poolbench.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Percentiles;
import org.poolbench.numeric.Vectors;

/**
 * Each unit's longest run of consecutive periods, for the methods that treat a unit as a time series.
 *
 * @param notes name the units that were left out or shortened
 */
public record UnitRuns(Observations source, List<Run> runs, List<Note> notes) {
    /**
     * @param members its positions among the observations
     * @param start its first period, counted in the calendar
     * @param series the dependent variable, and then any regressors
     */
    public record Run(String name, int[] members, int start, double[][] series) {
        public int length() {
            return members.length;
        }

        public double[] y() {
            return series[0];
        }

        public List<double[]> regressors() {
            return List.of(series).subList(1, series.length);
        }

        /** With every series starting from zero, which changes no regression that has an intercept. */
        public Run fromZero() {
            return new Run(
                    name,
                    members,
                    start,
                    Arrays.stream(series)
                            .map(one -> Vectors.minus(one, Vectors.filled(one.length, one[0])))
                            .toArray(double[][]::new));
        }

        /** Whether every series moves, and none is a combination of the others. */
        boolean isIndependent() {
            Basis basis = new Basis();
            return basis.offer(Vectors.filled(length(), 1), 1) && basis.offerAll(List.of(series));
        }
    }

    /**
     * Refuses to go on with fewer than two units.
     *
     * @param fewest the periods that a run must have
     * @param usable a further condition on the runs that are long enough
     */
    public static UnitRuns of(Observations observations, List<double[]> columns, int fewest, Predicate<Run> usable) {
        Grouping units = observations.units();
        List<Run> runs = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        List<String> shortened = new ArrayList<>();
        int longEnough = 0;
        int longest = 0;
        for (int unit = 0; unit < units.count(); unit++) {
            Progress.checkCancelled();
            int[] members = longestRun(observations, units.members(unit));
            Run run = new Run(
                    units.name(unit),
                    members,
                    observations
                            .index()
                            .timeline()
                            .tick(observations.index().periodOf(observations.rows()[members[0]])),
                    columns.stream()
                            .map(column -> Vectors.pick(column, members))
                            .toArray(double[][]::new));
            longest = Math.max(longest, run.length());
            longEnough += run.length() >= fewest ? 1 : 0;
            if (run.length() < fewest || !run.isIndependent() || !usable.test(run)) {
                skipped.add(run.name());
                continue;
            }
            runs.add(run);
            if (run.length() < units.size(unit)) {
                shortened.add(run.name());
            }
        }
        if (runs.size() < 2) {
            throw units.count() < 2
                    ? UserError.of("runs.one-unit")
                    : longEnough < 2
                            ? UserError.of("runs.too-short", fewest, longest, columns.size())
                            : UserError.of("runs.degenerate");
        }
        List<Note> notes = new ArrayList<>();
        if (!skipped.isEmpty()) {
            notes.add(Note.of(Note.Code.ROWS_DROPPED, "runs.skipped", Text.some(skipped), fewest));
        }
        if (!shortened.isEmpty()) {
            notes.add(Note.of(Note.Code.ROWS_DROPPED, "runs.shortened", Text.some(shortened)));
        }
        return new UnitRuns(observations, runs, notes);
    }

    private static int[] longestRun(Observations observations, int[] members) {
        int bestStart = 0;
        int bestEnd = 0;
        for (int start = 0, end = 1; end <= members.length; end++) {
            start = observations.followsOn(members[end - 1]) ? start : end - 1;
            if (end - start > bestEnd - bestStart) {
                bestStart = start;
                bestEnd = end;
            }
        }
        return Arrays.copyOfRange(members, bestStart, bestEnd);
    }

    /** The periods of the middle unit, gaps aside. */
    public static int typicalLength(Observations observations) {
        return (int) new Percentiles(observations.units().sizes()).at(0.5);
    }

    /** The first period of any run. */
    public int start() {
        return runs.stream().mapToInt(Run::start).min().orElseThrow();
    }

    /** The periods from that to the last of any. */
    public int span() {
        return runs.stream().mapToInt(run -> run.start() + run.length()).max().orElseThrow() - start();
    }
}
