package org.poolbench.prepare;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Timeline;

/**
 * The periods of a collapsed panel.
 *
 * @param ordinals for each present period, that of the one it falls in */
public record CoarsePeriods(Frequency frequency, int[] ordinals) {
    public static CoarsePeriods same(Timeline timeline) {
        return new CoarsePeriods(
                timeline.frequency(),
                IntStream.range(0, timeline.size()).map(timeline::ordinal).toArray());
    }

    /** Runs of so many calendar steps, counted from the first period and named after their own first. */
    public static CoarsePeriods runs(Timeline timeline, int span, List<Note> notes) {
        int[] ordinals = IntStream.range(0, timeline.size())
                .map(period -> timeline.ordinal(0) + timeline.tick(period) / span * span * timeline.step())
                .toArray();
        int lastRun = timeline.tick(timeline.size() - 1) % span + 1;
        notes.add(Note.information("clean.collapse.named-by-first"));
        if (lastRun < span) {
            notes.add(Note.of(
                    Note.Code.SHORT_PERIOD,
                    "clean.collapse.short-run",
                    timeline.frequency().name(ordinals[ordinals.length - 1]),
                    lastRun,
                    span));
        }
        return new CoarsePeriods(timeline.frequency(), ordinals);
    }

    /** A week goes by its first day. */
    public static CoarsePeriods at(Frequency lower, Timeline timeline, List<Note> notes) {
        Frequency present = timeline.frequency();
        if (!lowerThan(present).contains(lower)) {
            throw UserError.of("clean.collapse.not-lower", lower.label(), present.label());
        }
        IntUnaryOperator containing = ordinal -> lower.containing(firstDay(present, ordinal));
        int first = timeline.ordinal(0);
        int last = timeline.ordinal(timeline.size() - 1);
        // Daily data rarely starts on the first of a month, and is not short for that.
        int reach = present == Frequency.DAILY ? Math.max(4, timeline.step()) : timeline.step();
        List<String> partial = IntStream.of(containing.applyAsInt(first - reach), containing.applyAsInt(last + reach))
                .filter(outside -> outside == containing.applyAsInt(first) || outside == containing.applyAsInt(last))
                .distinct()
                .mapToObj(lower::name)
                .toList();
        if (!partial.isEmpty()) {
            notes.add(Note.of(Note.Code.SHORT_PERIOD, "clean.collapse.partly-covered", Text.some(partial)));
        }
        return new CoarsePeriods(
                lower, Arrays.stream(same(timeline).ordinals).map(containing).toArray());
    }

    public static List<Frequency> lowerThan(Frequency present) {
        return present == Frequency.UNDATED
                ? List.of()
                : Arrays.stream(Frequency.values())
                        .filter(other ->
                                other != Frequency.UNDATED && other.periodsPerYear() < present.periodsPerYear())
                        .toList();
    }

    private static LocalDate firstDay(Frequency frequency, int ordinal) {
        if (frequency == Frequency.DAILY) {
            return LocalDate.ofEpochDay(ordinal);
        }
        LocalDate newYear = LocalDate.of(frequency.year(ordinal), 1, 1);
        int part = Math.floorMod(ordinal, frequency.periodsPerYear());
        return frequency == Frequency.WEEKLY
                ? newYear.plusWeeks(part)
                : newYear.plusMonths(part * 12L / frequency.periodsPerYear());
    }
}
