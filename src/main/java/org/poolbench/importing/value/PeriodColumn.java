package org.poolbench.importing.value;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.DateOrder;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Question;
import org.poolbench.importing.value.PeriodText.Known;
import org.poolbench.importing.value.PeriodText.SlashDate;
import org.poolbench.importing.value.PeriodText.Whole;
import org.poolbench.importing.value.PeriodText.YearAndPart;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Timeline;

/** Gives each distinct spelling in a period column its meaning, letting the whole column settle what one cell cannot. */
public final class PeriodColumn {
    private final List<String> spellings;
    private final List<Optional<PeriodText>> parsed;
    private final Options options;
    private final List<Note> notes;

    private PeriodColumn(List<String> spellings, Options options, List<Note> notes) {
        this.spellings = spellings;
        this.parsed = spellings.stream().map(PeriodText::parse).toList();
        this.options = options;
        this.notes = notes;
    }

    /**
     * One entry for each spelling, empty where it is no period.
     *
     * @param elsewhere other text in the file, whose dates may show the order of day and month
     */
    public static List<Optional<Known>> read(
            List<String> spellings, Supplier<Stream<String>> elsewhere, Options options, List<Note> notes) {
        PeriodColumn column = new PeriodColumn(spellings, options, notes);
        Function<Whole, Optional<Known>> wholes = column.wholeNumbers();
        Function<YearAndPart, Optional<Known>> parts = column.yearsAndParts();
        DateOrder order = column.dateOrder(elsewhere);
        return column.parsed.stream()
                .map(text -> text.flatMap(period -> {
                    if (period instanceof Whole whole) {
                        return wholes.apply(whole);
                    }
                    if (period instanceof YearAndPart yearAndPart) {
                        return parts.apply(yearAndPart);
                    }
                    if (period instanceof SlashDate date) {
                        return date.as(order);
                    }
                    return Optional.of(
                            period instanceof PeriodText.Abbreviated abbreviated
                                    ? abbreviated.period()
                                    : (Known) period);
                }))
                .toList();
    }

    private <T> List<T> all(Class<T> type) {
        return parsed.stream()
                .flatMap(Optional::stream)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private Function<Whole, Optional<Known>> wholeNumbers() {
        int[] numbers = all(Whole.class).stream()
                .mapToInt(Whole::number)
                .sorted()
                .distinct()
                .toArray();
        Optional<Frequency> asked = options.get(ImportOptions.FREQUENCY);
        if (numbers.length > 0 && !asked.equals(Optional.of(Frequency.UNDATED))) {
            if (asked.equals(Optional.of(Frequency.ANNUAL))
                    ? numbers[numbers.length - 1] < 10_000
                    : Arrays.stream(numbers).allMatch(PeriodText::isYear)) {
                return whole -> Optional.of(new Known(Frequency.ANNUAL, whole.number()));
            }
            if (Arrays.stream(numbers)
                    .allMatch(n -> PeriodText.isYear(Math.floorDiv(n, 100)) && n % 100 >= 1 && n % 100 <= 12)) {
                boolean quarters = Arrays.stream(numbers).allMatch(n -> n % 100 <= 4)
                        && numbers[numbers.length - 1] - numbers[0] > 12;
                return whole -> partOfYear(
                        whole.number() / 100,
                        whole.number() % 100,
                        quarters && !asked.equals(Optional.of(Frequency.MONTHLY)));
            }
            if (Arrays.stream(numbers)
                    .allMatch(n -> PeriodText.isYear(Math.floorDiv(n, 10)) && n % 10 >= 1 && n % 10 <= 4)) {
                return whole -> partOfYear(whole.number() / 10, whole.number() % 10, true);
            }
            if (Arrays.stream(numbers)
                    .allMatch(n -> PeriodText.isYear(Math.floorDiv(n, 10_000))
                            && compactDate(n).isPresent())) {
                return whole -> compactDate(whole.number());
            }
            if (areExcelDates(numbers)) {
                notes.add(Note.of(Note.Code.IMPORT_GUESS, "import.serial-dates"));
                return whole -> Optional.of(new Known(Frequency.DAILY, whole.number() - 25_569));
            }
        }
        return whole -> Optional.of(new Known(Frequency.UNDATED, whole.number()));
    }

    private static Optional<Known> compactDate(int number) {
        return PeriodText.day(number / 10_000, number / 100 % 100, number % 100);
    }

    /** Dates that have lost their format: Excel's day numbers, a month or more apart. */
    private static boolean areExcelDates(int[] numbers) {
        return numbers.length > 2
                && numbers[0] > 10_000
                && numbers[numbers.length - 1] < 60_000
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] - numbers[i - 1] >= 28)
                && new Timeline(Frequency.UNDATED, numbers).step() < 28;
    }

    private static Optional<Known> partOfYear(int year, int part, boolean quarters) {
        int perYear = quarters ? 4 : 12;
        return part >= 1 && part <= perYear
                ? Optional.of(new Known(quarters ? Frequency.QUARTERLY : Frequency.MONTHLY, year * perYear + part - 1))
                : Optional.empty();
    }

    private Function<YearAndPart, Optional<Known>> yearsAndParts() {
        List<YearAndPart> all = all(YearAndPart.class);
        Optional<Frequency> asked = options.get(ImportOptions.FREQUENCY);
        if (all.size() > 1 && areSpans(all)) {
            return period -> Optional.of(new Known(Frequency.ANNUAL, period.year()));
        }
        if (asked.equals(Optional.of(Frequency.HALF_YEARLY))
                && all.stream().allMatch(period -> period.part() == 1 || period.part() == 2)) {
            return period -> Optional.of(new Known(Frequency.HALF_YEARLY, 2 * period.year() + period.part() - 1));
        }
        boolean quarters =
                asked.map(Frequency.QUARTERLY::equals).orElse(all.stream().noneMatch(YearAndPart::twoDigits))
                        && all.stream().allMatch(period -> period.part() <= 4);
        // Stored as a number, October's 2010.10 has lost its last digit.
        boolean lostZero = all.stream().anyMatch(period -> period.twoDigits() && period.part() < 10)
                && all.stream().allMatch(period -> period.twoDigits() || period.part() == 1)
                && spellings.stream().anyMatch(spelling -> spelling.endsWith(".1"));
        return period -> partOfYear(period.year(), lostZero && !period.twoDigits() ? 10 : period.part(), quarters);
    }

    /** Whether each is a run of years, such as 2001/02, 2001/2 or 2000-04, and not a year with its month. */
    private static boolean areSpans(List<YearAndPart> all) {
        int[] lengths = all.stream()
                .mapToInt(period -> Math.floorMod(period.part() - period.year(), period.twoDigits() ? 100 : 10))
                .distinct()
                .toArray();
        int[] years =
                all.stream().mapToInt(YearAndPart::year).sorted().distinct().toArray();
        if (lengths.length > 1 || (years.length < 3 && !all.stream().allMatch(YearAndPart::twoDigits))) {
            return false;
        }
        int step = new Timeline(Frequency.ANNUAL, years).step();
        return lengths[0] == 1
                || (lengths[0] > 1
                        && lengths[0] <= 10
                        && years.length > 1
                        && (step == lengths[0] || step == lengths[0] + 1));
    }

    private DateOrder dateOrder(Supplier<Stream<String>> elsewhere) {
        List<SlashDate> dates = all(SlashDate.class);
        Optional<DateOrder> asked = options.get(ImportOptions.DATES);
        if (asked.isPresent() || dates.stream().allMatch(date -> date.first() == date.second())) {
            return asked.orElse(DateOrder.DAY_FIRST);
        }
        List<DateOrder> possible = orders(order -> fits(dates.stream(), order));
        if (possible.size() == 2) {
            List<SlashDate> others = elsewhere
                    .get()
                    .flatMap(text -> PeriodText.parse(text).stream())
                    .filter(SlashDate.class::isInstance)
                    .map(SlashDate.class::cast)
                    .toList();
            possible = orders(order -> fits(others.stream(), order));
        }
        if (possible.size() == 2) {
            possible = orders(order -> isRegular(dates, order));
        }
        SlashDate example = dates.stream()
                .filter(date -> date.first() != date.second())
                .findFirst()
                .orElseThrow();
        String spelling = spellings.get(parsed.indexOf(Optional.<PeriodText>of(example)));
        if (possible.size() != 1) {
            throw new Question(
                    Text.of("import.ask-dates", spelling),
                    Arrays.stream(DateOrder.values())
                            .map(order -> Question.Answer.of(ImportOptions.DATES, order))
                            .toList());
        }
        notes.add(Note.of(
                Note.Code.IMPORT_GUESS,
                "import.date-order",
                spelling,
                possible.get(0).label()));
        return possible.get(0);
    }

    private static List<DateOrder> orders(Predicate<DateOrder> test) {
        return Arrays.stream(DateOrder.values()).filter(test).toList();
    }

    private static boolean fits(Stream<SlashDate> dates, DateOrder order) {
        return dates.allMatch(date -> date.as(order).isPresent());
    }

    /** Whether the dates are evenly spaced in days or in months. */
    private static boolean isRegular(List<SlashDate> dates, DateOrder order) {
        int[] days = dates.stream()
                .flatMap(date -> date.as(order).stream())
                .mapToInt(Known::ordinal)
                .sorted()
                .distinct()
                .toArray();
        int[] months = Arrays.stream(days)
                .map(day -> Frequency.MONTHLY.containing(LocalDate.ofEpochDay(day)))
                .toArray();
        return Stream.of(days, months)
                .anyMatch(ordinals -> IntStream.range(1, ordinals.length)
                                        .map(i -> ordinals[i] - ordinals[i - 1])
                                        .distinct()
                                        .count()
                                <= 1
                        && (ordinals.length < 2 || ordinals[1] > ordinals[0]));
    }
}
