package org.poolbench.importing.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.table.GatheredGrid;
import org.poolbench.importing.table.Profile;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** Chooses the unit and period columns: by header words, then by values that look like periods, then leftmost. */
final class KeyFinder {
    /** The score at which a period column is recognised by its header or its values. */
    static final int EVIDENT = 4;

    private static final int MOST_CANDIDATES = 12;
    private static final int COLUMNS_SEARCHED = 2000;
    private static final int GIVEN = 20;
    private static final Pattern THREE_DIGITS = Pattern.compile("\\d{3}");

    record Candidate(Axis.InColumns axis, int score) {
        int column() {
            return axis.columns().get(0);
        }
    }

    record Pair(Candidate unit, Candidate period, boolean identifies, int score) {
        List<Integer> columns() {
            return Keying.plus(period.axis().columns(), unit.column());
        }
    }

    private final Table table;
    private final Options options;
    private final List<Candidate> periods;
    private Optional<Pair> bestPair = Optional.empty();
    private boolean pairSought;

    KeyFinder(Table table, Options options) {
        this.table = table;
        this.options = options;
        this.periods = periodCandidates();
    }

    boolean numbersRows() {
        return options.get(ImportOptions.PERIOD)
                .filter(ImportOptions.NO_COLUMN::equalsIgnoreCase)
                .isPresent();
    }

    private List<Candidate> periodCandidates() {
        if (numbersRows()) {
            return List.of();
        }
        List<Candidate> single = given(
                        ImportOptions.PERIOD, table.grid().metadata().period())
                .orElseGet(() -> best(table.columns(), this::periodScore));
        Optional<Integer> part = table.chosen(options, ImportOptions.SUBPERIOD);
        Stream<Candidate> composite = single.stream()
                .filter(year -> table.profile(year.column()).isDated())
                .limit(1)
                .flatMap(year -> part.map(Stream::of)
                        .orElseGet(() ->
                                table.columns().stream().limit(COLUMNS_SEARCHED).filter(this::isPartOfYear))
                        .filter(column -> column != year.column())
                        .map(column -> new Candidate(
                                new Axis.InColumns(List.of(year.column(), column)),
                                year.score() + (part.isPresent() ? GIVEN : -1))));
        return Stream.concat(single.stream(), composite)
                .sorted(Comparator.comparingInt(Candidate::score).reversed())
                .toList();
    }

    private boolean isPartOfYear(int column) {
        String name = table.name(column);
        return (Vocabulary.MONTH.match(name) == 2
                        || Vocabulary.QUARTER.match(name) == 2
                        || Vocabulary.HALF.match(name) == 2)
                && table.profile(column).share(part -> PeriodText.isDated(Keying.yearAndPart("2000", part, name)))
                        > 0.9;
    }

    private Optional<List<Candidate>> given(Option<String> option, Optional<String> declared) {
        Options all = options.has(option) ? options : options.set(option, declared);
        return table.chosen(all, option).map(column -> List.of(new Candidate(Axis.InColumns.of(column), GIVEN)));
    }

    private List<Candidate> best(List<Integer> columns, IntFunction<OptionalInt> score) {
        return columns.stream()
                .limit(COLUMNS_SEARCHED)
                .flatMap(column ->
                        score.apply(column).stream().mapToObj(value -> new Candidate(Axis.InColumns.of(column), value)))
                .sorted(Comparator.comparingInt(Candidate::score).reversed())
                .limit(MOST_CANDIDATES)
                .toList();
    }

    private OptionalInt periodScore(int column) {
        Profile profile = table.profile(column);
        int word = Vocabulary.PERIOD.match(table.name(column));
        if (!profile.holdsPeriods() || (word == 0 && Vocabulary.UNIT.match(table.name(column)) == 2)) {
            return OptionalInt.empty();
        }
        boolean plausible = word == 2
                || (profile.isDense()
                        && (profile.isDated()
                                || (profile.repeats() && profile.distinct().size() > 1)));
        return plausible ? OptionalInt.of(3 * word + (profile.isDated() ? EVIDENT : 0)) : OptionalInt.empty();
    }

    /** The likeliest unit columns among the given ones, best first. */
    List<Candidate> units(List<Integer> columns) {
        return given(ImportOptions.UNIT, table.grid().metadata().unit())
                .orElseGet(() -> best(columns, this::unitScore));
    }

    private OptionalInt unitScore(int column) {
        Profile profile = table.profile(column);
        String name = table.name(column);
        int word = Vocabulary.UNIT.match(name);
        if (!profile.isIdentifier()
                || numbersBlockRows(column)
                || (word == 0 && Vocabulary.PERIOD.match(name) == 2)
                || (profile.isText() && profile.isDated())) {
            return OptionalInt.empty();
        }
        boolean code = Vocabulary.CODE.match(name) > 0 || profile.share(THREE_DIGITS.asPredicate()) > 0.5;
        return OptionalInt.of((word == 0 ? 0 : 1 + 2 * word)
                + (profile.isText() ? 3 : 0)
                - (code && profile.isText() ? 1 : 0)
                - (profile.hasStrayBlanks() ? 2 : 0)
                - (Vocabulary.SERIES.match(name) > 0 ? 6 : 0)
                - (Vocabulary.ROW_NUMBER.match(name) == 2 && profile.counts() ? 2 : 0)
                - (profile.distinct().size() == 1 ? 4 : 0));
    }

    /** Numbers that start over in each block look like units, but the labels beside them are the keys. */
    private boolean numbersBlockRows(int column) {
        return table.grid() instanceof GatheredGrid
                && Vocabulary.ROW_NUMBER.match(table.name(column)) == 2
                && table.columns().contains(column + 1)
                && table.profile(column + 1).isText();
    }

    /** The best unit and period columns of a stacked table. */
    Optional<Pair> pair() {
        if (!pairSought) {
            bestPair = seekPair();
            pairSought = true;
        }
        return bestPair;
    }

    private Optional<Pair> seekPair() {
        List<Candidate> units = units(table.columns());
        Optional<Pair> best = Optional.empty();
        for (Candidate unit : units) {
            for (Candidate period : periods) {
                Optional<Pair> pair =
                        period.axis().columns().contains(unit.column()) ? Optional.empty() : judge(unit, period);
                if (pair.isPresent()
                        && (best.isEmpty() || pair.get().score() > best.get().score())) {
                    best = pair;
                }
            }
        }
        return best;
    }

    private Optional<Pair> judge(Candidate unit, Candidate period) {
        Profile profile = table.profile(unit.column());
        boolean whole = table.sample().length == table.body().length;
        boolean named = unit.score() == GIVEN || Vocabulary.UNIT.match(table.name(unit.column())) > 0;
        boolean onePerRow = profile.counts() || (whole && profile.distinct().size() == table.sample().length);
        boolean periodsRepeat = Keying.repeatedShare(table, period.axis().columns()) > 0.1;
        double repeated = Keying.repeatedShare(table, Keying.plus(period.axis().columns(), unit.column()));
        boolean identifies = repeated <= 0.1;
        boolean unitPlausible = named || (periodsRepeat && (profile.isText() || profile.repeats() || !whole));
        boolean periodPlausible = period.score() >= EVIDENT || (identifies && !onePerRow);
        if (!unitPlausible || !periodPlausible || !(identifies || named || profile.isText())) {
            return Optional.empty();
        }
        int bonus = onePerRow ? -2 : repeated == 0 ? 9 : identifies ? 7 : 0;
        return Optional.of(new Pair(unit, period, identifies, unit.score() + period.score() + bonus));
    }

    /** An evident period column. */
    Optional<Axis.InColumns> evidentPeriod() {
        return periods.stream()
                .filter(period -> period.score() >= EVIDENT)
                .map(Candidate::axis)
                .findFirst();
    }

    /** A period column that has each period once for each caption, in the same table with its column of captions. */
    Optional<Axis.InColumns> periodsWithin(Table captioned, int caption) {
        return periods.stream()
                .filter(period -> period.score() >= EVIDENT || evidentPeriod().isEmpty())
                .map(Candidate::axis)
                .filter(axis -> Keying.repeatedShare(captioned, Keying.plus(axis.columns(), caption)) <= 0.25)
                .findFirst();
    }

    /** An evident period column that has each period once, as when periods run down a wide table. */
    Optional<Axis.InColumns> periodsDown() {
        return periods.stream()
                .filter(period -> period.score() >= EVIDENT)
                .map(Candidate::axis)
                .filter(axis -> Keying.identify(table, axis.columns()))
                .findFirst();
    }

    /** The file's own numbering of its rows, unless a column of units shows that they are no run of periods. */
    Optional<Axis.InColumns> observationsDown() {
        return table.grid()
                .metadata()
                .observations()
                .filter(column -> !options.has(ImportOptions.PERIOD)
                        && units(table.columns()).stream()
                                .noneMatch(unit -> unit.score() > 0
                                        && table.profile(unit.column()).repeats()))
                .map(Axis.InColumns::of);
    }

    /** The best unit column among some that label the rows of a wide table. */
    Optional<Candidate> rowLabel(List<Integer> columns) {
        List<Candidate> units = units(columns);
        return units.stream()
                .max(Comparator.comparingInt(
                        unit -> unit.score() + (Keying.identify(table, List.of(unit.column())) ? 3 : 0)));
    }
}
