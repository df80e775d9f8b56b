package org.poolbench.importing.build;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.value.PeriodColumn;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;

/** The frequency of a stacked table, and each row's ordinal in it. */
record Dating(Frequency frequency, int[] ordinalOfCode) {
    static final int NO_PERIOD = Integer.MIN_VALUE;

    private static final int TEXT_ROWS_CONSULTED = 500;

    static Dating of(Stacked stacked, int[] unitOfCode, Options options, List<Note> notes) {
        KeyColumn periods = stacked.periods();
        List<Optional<PeriodText.Known>> known =
                PeriodColumn.read(periods.spellings, () -> otherText(stacked), options, notes);
        Map<Frequency, Long> counts = known.stream()
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(
                        PeriodText.Known::frequency, () -> new EnumMap<>(Frequency.class), Collectors.counting()));
        Frequency read = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseThrow(() -> UserError.of(
                        "import.no-periods", Text.some(periods.spellings.subList(1, periods.spellings.size()))));
        int[] ordinals = known.stream()
                .mapToInt(period -> period.filter(p -> p.frequency() == read)
                        .map(PeriodText.Known::ordinal)
                        .orElse(NO_PERIOD))
                .toArray();
        Dating dating = new Dating(read, ordinals);
        Optional<Frequency> asked = options.get(ImportOptions.FREQUENCY);
        if (read != Frequency.DAILY) {
            if (asked.isPresent() && asked.get() != read) {
                throw UserError.of(
                        "import.frequency-does-not-fit",
                        read.label(),
                        asked.get().label());
            }
            return dating;
        }
        if (asked.isPresent()) {
            return dating.as(asked.get());
        }
        return Stream.of(Frequency.ANNUAL, Frequency.QUARTERLY, Frequency.MONTHLY)
                .map(dating::as)
                .filter(coarser -> dating.fallsOneToAPeriod(coarser, stacked, unitOfCode))
                .findFirst()
                .orElse(dating);
    }

    private static Stream<String> otherText(Stacked stacked) {
        return stacked.fields().stream()
                .flatMap(field -> IntStream.range(0, Math.min(stacked.rows(), TEXT_ROWS_CONSULTED))
                        .mapToObj(row -> field.cells().cell(row).words()))
                .filter(text -> !text.isEmpty());
    }

    /** Dates in a coarser frequency; undated periods are their ranks. */
    private Dating as(Frequency coarser) {
        int[] days = Arrays.stream(ordinalOfCode)
                .filter(day -> day != NO_PERIOD)
                .sorted()
                .distinct()
                .toArray();
        return new Dating(
                coarser,
                Arrays.stream(ordinalOfCode)
                        .map(day -> day == NO_PERIOD
                                ? day
                                : coarser == Frequency.UNDATED
                                        ? Arrays.binarySearch(days, day) + 1
                                        : coarser.containing(LocalDate.ofEpochDay(day)))
                        .toArray());
    }

    /** Judged within each unit, since firms end their years on different days. */
    private boolean fallsOneToAPeriod(Dating coarser, Stacked stacked, int[] unitOfCode) {
        Map<Long, Integer> dayOf = new HashMap<>();
        for (int row = 0; row < stacked.rows(); row++) {
            int code = stacked.periods().code(row);
            long key = (long) unitOfCode[stacked.units().code(row)] * 1_000_003 + coarser.ordinalOfCode[code];
            if (ordinalOfCode[code] != NO_PERIOD
                    && dayOf.computeIfAbsent(key, absent -> ordinalOfCode[code]) != ordinalOfCode[code]) {
                return false;
            }
        }
        return true;
    }
}
