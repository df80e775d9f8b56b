package org.poolbench.importing.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poolbench.importing.Aggregates;
import org.poolbench.importing.DecimalMark;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.value.AggregateName;
import org.poolbench.importing.value.CountryCodes;
import org.poolbench.importing.value.NumberText;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.option.Options;

/** Finds the units that are totals or groups. A name that a firm could have counts only if the other units or the values bear it out. */
final class AggregateUnits {
    private static final int MOST_NAMED = 80;
    private static final int MOST_JUDGED = 1000;
    private static final int MOST_SERIES_SUMMED = 20;
    private static final double ROUNDING = 0.005;

    private final Stacked stacked;
    private final List<String> units;
    private final Map<Integer, AggregateName> suspects;
    private final List<String> others;
    private final boolean firms;

    private AggregateUnits(Stacked stacked, Map<Integer, AggregateName> suspects) {
        this.stacked = stacked;
        this.units = stacked.units().spellings;
        this.suspects = suspects;
        this.others = IntStream.range(1, units.size())
                .filter(code -> !suspects.containsKey(code) || suspects.get(code) == AggregateName.NATION)
                .mapToObj(units::get)
                .toList();
        this.firms = Vocabulary.FIRM.match(stacked.unitName()) > 0;
    }

    /** The codes of the units to leave out. The notes name the aggregates whether or not they are. */
    static BitSet toDrop(Stacked stacked, Options options, List<Note> notes) {
        Map<Integer, AggregateName> suspects = suspects(stacked);
        if (suspects.isEmpty()) {
            return new BitSet();
        }
        AggregateUnits panel = new AggregateUnits(stacked, suspects);
        BitSet found = new BitSet();
        suspects.forEach((code, kind) -> found.set(
                code,
                !panel.others.isEmpty()
                        ? panel.isAggregate(code, kind)
                        : kind == AggregateName.WORLD || kind == AggregateName.SUMMARY));
        if (found.cardinality() == panel.units.size() - 1) {
            return new BitSet();
        }
        boolean drop = options.get(ImportOptions.AGGREGATES).equals(Optional.of(Aggregates.DROP));
        if (!found.isEmpty()) {
            Text names = panel.names(found.stream());
            notes.add(
                    drop
                            ? Note.of(Note.Code.AGGREGATES, "import.aggregates-dropped", names)
                            : Note.of(Note.Code.AGGREGATES, "import.aggregates-kept", names));
        }
        int[] spared = suspects.keySet().stream()
                .mapToInt(code -> code)
                .filter(code -> !found.get(code) && suspects.get(code) == AggregateName.DOUBTFUL)
                .toArray();
        if (spared.length > 0) {
            notes.add(Note.of(Note.Code.IMPORT_GUESS, "import.not-a-total", panel.names(Arrays.stream(spared))));
        }
        return drop ? found : new BitSet();
    }

    /** Only units that have a row with a period, since the others are left out anyway. */
    private static Map<Integer, AggregateName> suspects(Stacked stacked) {
        List<String> units = stacked.units().spellings;
        Map<Integer, AggregateName> named = new HashMap<>();
        for (int code = 1; code < units.size(); code++) {
            String unit = units.get(code);
            Optional<AggregateName> kind =
                    Character.isDigit(unit.charAt(0)) && Character.isDigit(unit.charAt(unit.length() - 1))
                            ? Optional.empty()
                            : AggregateName.of(unit);
            if (kind.isPresent()) {
                named.put(code, kind.get());
            }
        }
        Map<Integer, AggregateName> dated = new TreeMap<>();
        for (int row = 0; row < stacked.rows() && !named.isEmpty(); row++) {
            AggregateName kind = stacked.periods().code(row) == 0
                    ? null
                    : named.remove(stacked.units().code(row));
            if (kind != null) {
                dated.put(stacked.units().code(row), kind);
            }
        }
        return dated;
    }

    private Text names(IntStream codes) {
        List<String> names = codes.mapToObj(units::get).toList();
        return names.size() > MOST_NAMED
                ? Text.some(names)
                : Text.list(names.stream().map(Text::literal).toList());
    }

    private boolean isAggregate(int code, AggregateName kind) {
        String name = units.get(code);
        return switch (kind) {
            case SUMMARY, NUMBERED_GROUP -> true;
            case WORLD -> !firms || sumsUp(code);
            case DOUBTFUL ->
                recurs(code)
                        || sumsUp(code)
                        || (!firms
                                && (Vocabulary.SUBNATIONAL.match(stacked.unitName()) > 0
                                        || share(CountryCodes::isCountry) >= 0.5));
            case NATION ->
                others.size() > 3
                        && !isFullDownload()
                        && (Vocabulary.SUBNATIONAL.match(stacked.unitName()) > 0
                                || ((code == 1 || code == units.size() - 1) && sumsUp(code)))
                        && share(CountryCodes::isCountry) * others.size() < 2.5;
            case GROUP -> !firms && (isFullDownload() || share(CountryCodes::isCountry) >= 0.3);
            case CODE ->
                !firms
                        && IntStream.of(2, 3)
                                .anyMatch(length -> AggregateName.goesWithCodesOf(length, name)
                                        && share(unit -> unit.length() == length && CountryCodes.isCountry(unit))
                                                >= 0.8);
        };
    }

    /** Subtotals stand several times in one period, and each sums only its own group. */
    private boolean recurs(int code) {
        int[] periods = IntStream.range(0, stacked.rows())
                .filter(row -> stacked.units().code(row) == code)
                .map(stacked.periods()::code)
                .toArray();
        return periods.length >= 2 * Arrays.stream(periods).distinct().count()
                && stacked.rows()
                        < 2L * (units.size() - 1) * (stacked.periods().spellings.size() - 1);
    }

    /** Many groups among very many other names are a list of countries, however it spells them. */
    private boolean isFullDownload() {
        return others.size() >= 100 && Collections.frequency(suspects.values(), AggregateName.GROUP) >= 10;
    }

    private double share(Predicate<String> test) {
        return (double) others.stream().limit(MOST_JUDGED).filter(test).count() / Math.min(MOST_JUDGED, others.size());
    }

    /** Whether in some series the unit's values are mostly the sum, mean, least or greatest of the other units'. */
    private boolean sumsUp(int code) {
        return stacked.fields().stream().limit(MOST_SERIES_SUMMED).anyMatch(field -> {
            Map<Integer, Double> own = new HashMap<>();
            Map<Integer, DoubleSummaryStatistics> rest = new HashMap<>();
            for (int row = 0; row < stacked.rows(); row++) {
                int unit = stacked.units().code(row);
                double value = NumberText.of(field.cells().cell(row)).value(DecimalMark.POINT);
                if (!Double.isNaN(value) && unit == code) {
                    own.put(stacked.periods().code(row), value);
                } else if (!Double.isNaN(value) && unit != 0 && !suspects.containsKey(unit)) {
                    rest.computeIfAbsent(stacked.periods().code(row), period -> new DoubleSummaryStatistics())
                            .accept(value);
                }
            }
            return 2
                            * own.entrySet().stream()
                                    .filter(entry -> summarises(
                                            units.get(code),
                                            entry.getValue(),
                                            rest.getOrDefault(entry.getKey(), new DoubleSummaryStatistics())))
                                    .count()
                    > own.size();
        });
    }

    /** A series that is the same for all, or a dummy, would agree by chance. */
    private static boolean summarises(String name, double value, DoubleSummaryStatistics rest) {
        if (rest.getCount() < 2 || rest.getMin() == rest.getMax() || (rest.getMin() == 0 && rest.getMax() == 1)) {
            return false;
        }
        DoubleStream expected = name.equalsIgnoreCase("min")
                ? DoubleStream.of(rest.getMin())
                : name.equalsIgnoreCase("max")
                        ? DoubleStream.of(rest.getMax())
                        : DoubleStream.of(rest.getSum(), rest.getAverage());
        double tolerance = ROUNDING * Math.min(Math.abs(value), 4 * (rest.getMax() - rest.getMin()));
        return expected.anyMatch(summary -> Math.abs(summary - value) <= tolerance);
    }
}
