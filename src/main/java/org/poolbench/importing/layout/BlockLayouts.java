package org.poolbench.importing.layout;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.Question;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.table.GatheredGrid;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.NumberText;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** A sheet of blocks, whose captions supply what the blocks themselves lack: the units, the series or the periods. */
final class BlockLayouts {
    static final Set<Layout> ALL = Set.of(Layout.BLOCK_PER_UNIT, Layout.BLOCK_PER_SERIES, Layout.BLOCK_PER_PERIOD);

    private static final Pattern CONTINUED = Pattern.compile(".*(\\d{4}|\\bcont(\\b|inu)|lanjutan|続き).*");

    private final GatheredGrid grid;
    private final Table captioned;
    private final Table inner;
    private final Options options;
    private final Optional<Layout> asked;

    BlockLayouts(GatheredGrid grid, Options given) {
        this.grid = grid;
        this.captioned = grid.table();
        this.inner = grid.withoutCaptions().table();
        Options rest = given;
        Optional<Layout> layout = given.get(ImportOptions.LAYOUT).filter(ALL::contains);
        for (Map.Entry<Option<String>, Layout> role : List.of(
                Map.entry(ImportOptions.UNIT, Layout.BLOCK_PER_UNIT),
                Map.entry(ImportOptions.SERIES, Layout.BLOCK_PER_SERIES),
                Map.entry(ImportOptions.PERIOD, Layout.BLOCK_PER_PERIOD))) {
            if (grid.captionColumn().isPresent()
                    && given.get(role.getKey()).equals(Optional.of(captioned.reference(caption())))) {
                rest = rest.without(role.getKey());
                layout = Optional.of(role.getValue());
            }
        }
        this.options = rest;
        this.asked = layout;
    }

    private int caption() {
        return grid.captionColumn().orElseThrow();
    }

    private Labels captions() {
        return new Labels(
                captioned.name(caption()), captioned.profile(caption()).distinct());
    }

    /** @param ordinary reads a table that has no blocks */
    Optional<Arrangement> arrange(Function<Table, Optional<Arrangement>> ordinary) {
        if (asked.isPresent()) {
            return grid.captionColumn().isEmpty() ? Optional.empty() : byCaptions();
        }
        Optional<Arrangement> plain = ordinary.apply(grid.isAligned() ? grid.whole() : inner);
        if (grid.captionColumn().isEmpty()) {
            Optional<Arrangement> found = plain.or(this::unitsAcross);
            if (found.isEmpty()
                    && grid.firstRows().size() > 1
                    && sheet().keys().evidentPeriod().isPresent()) {
                throw UserError.of("import.blocks-unnamed", Text.some(grid.firstRows()));
            }
            return found;
        }
        boolean otherLayoutAsked = options.has(ImportOptions.LAYOUT);
        return otherLayoutAsked || plain.filter(this::needsNoCaptions).isPresent()
                ? plain
                : byCaptions().or(() -> plain);
    }

    /** Whether the captions only group rows that have keys of their own, as regions do with countries. */
    private boolean needsNoCaptions(Arrangement plain) {
        boolean continued = captions().values().stream()
                .anyMatch(text -> CONTINUED.matcher(Vocabulary.plain(text)).matches());
        if (plain.unit() instanceof Axis.InHeader && plain.series().columns().isEmpty() && !continued) {
            return false;
        }
        Table table = plain.table();
        boolean credibleUnits = options.has(ImportOptions.UNIT)
                || plain.unit().columns().stream()
                        .allMatch(column -> Vocabulary.UNIT.match(table.name(column)) > 0
                                || (table.profile(column).isText()
                                        && (plain.period().columns().isEmpty()
                                                || !Keying.identify(
                                                        captioned,
                                                        Keying.plus(
                                                                plain.period().columns(), caption()))
                                                || Keying.determine(captioned, List.of(caption()), column)))
                                || (table.profile(column).isWhole()
                                        && !Keying.identify(
                                                captioned,
                                                Keying.plus(plain.period().columns(), caption()))));
        return credibleUnits && !collides(plain, continued || plain.series() instanceof Axis.InHeader);
    }

    /** Whether many numbers have the keys of an earlier one. */
    private static boolean collides(Arrangement found, boolean apartByColumn) {
        Table table = found.table();
        List<Integer> keys = Stream.of(found.unit(), found.period(), found.series())
                .flatMap(axis -> axis.columns().stream())
                .toList();
        Map<List<Integer>, BitSet> taken = new HashMap<>();
        int rows = 0;
        int repeats = 0;
        for (int i = 0; i < table.sample().length; i++) {
            int position = i;
            BitSet filled = new BitSet();
            for (int column : found.values()) {
                Cell cell = table.grid().cell(table.sample()[i], column);
                if (NumberText.of(cell).isNumber() && !cell.key().equals(table.name(column))) {
                    filled.set(apartByColumn ? column : 0);
                }
            }
            BitSet earlier = taken.computeIfAbsent(
                    keys.stream()
                            .map(column -> table.profile(column).keys()[position])
                            .toList(),
                    key -> new BitSet());
            rows += filled.isEmpty() ? 0 : 1;
            repeats += earlier.intersects(filled) ? 1 : 0;
            earlier.or(filled);
        }
        return repeats > 0.1 * rows;
    }

    /** Blocks such as "Date, GM" beside "Date, US", in which each unit has periods of its own. */
    private Optional<Arrangement> unitsAcross() {
        LayoutRule.Sheet sheet = sheet();
        return sheet.keys()
                .evidentPeriod()
                .filter(period -> grid.isRagged())
                .map(period -> {
                    List<Integer> values = measured(sheet, period);
                    return Arrangement.wide(
                            Layout.UNITS_ACROSS,
                            inner,
                            Arrangement.headers(values, inner::name),
                            period,
                            Arrangement.onlySeries(inner),
                            values);
                })
                .filter(found -> !collides(found, true));
    }

    private LayoutRule.Sheet sheet() {
        return new LayoutRule.Sheet(inner, new KeyFinder(inner, options), options, false);
    }

    private List<Integer> measured(LayoutRule.Sheet sheet, Axis period) {
        return sheet.numericColumnsExcept(period.columns()).stream()
                .filter(column -> !inner.name(column).isEmpty() && Vocabulary.ROW_NUMBER.match(inner.name(column)) < 2)
                .toList();
    }

    private Optional<Arrangement> byCaptions() {
        LayoutRule.Sheet sheet = sheet();
        Optional<Arrangement> across = new PeriodsAcrossRule().arrange(sheet);
        boolean lacksPeriods = across.isEmpty() && sheet.keys().evidentPeriod().isEmpty();
        if (asked.map(Layout.BLOCK_PER_PERIOD::equals)
                .orElse(lacksPeriods && captioned.profile(caption()).isDated())) {
            return perPeriod(sheet);
        }
        if (across.isPresent()) {
            return Optional.of(besideLabels(across.get()));
        }
        if (sheet.keys().numbersRows()) {
            return Optional.of(perUnit(new Axis.Counted()));
        }
        return sheet.keys()
                .periodsWithin(captioned, caption())
                .map(period -> periodsDown(sheet, period))
                .or(() -> stackedWithin(sheet));
    }

    private Optional<Arrangement> perPeriod(LayoutRule.Sheet sheet) {
        return sheet.keys()
                .rowLabel(inner.columns())
                .filter(unit -> captioned.profile(caption()).holdsPeriods())
                .map(unit -> Arrangement.stacked(
                        Layout.BLOCK_PER_PERIOD, captioned, unit.axis(), Axis.InColumns.of(caption())))
                .map(found -> found.labels(found.unit()).unitLikeness()
                                < found.labels(found.series()).unitLikeness() - 2
                        ? found.swapped()
                        : found);
    }

    private Arrangement perUnit(Axis period) {
        return Arrangement.stacked(Layout.BLOCK_PER_UNIT, captioned, Axis.InColumns.of(caption()), period);
    }

    /** Periods down a block are far more often a unit's than a series', so many columns alone do not make them units. */
    private Arrangement periodsDown(LayoutRule.Sheet sheet, Axis period) {
        List<Integer> values = measured(sheet, period);
        Labels headers = new Labels("", values.stream().map(inner::name).toList());
        double lead = captions().unitLikeness() - headers.unitLikeness();
        Optional<Boolean> evident = Math.abs(lead) >= 1.5
                ? Optional.of(lead > 0)
                : captions().values().size() >= values.size() ? Optional.of(true) : Optional.empty();
        return captionsAreUnits(evident, headers)
                ? perUnit(period)
                : Arrangement.wide(
                        Layout.BLOCK_PER_SERIES,
                        captioned,
                        Arrangement.headers(values, inner::name),
                        period,
                        Axis.InColumns.of(caption()),
                        values);
    }

    /** Blocks with a column of labels and one of periods. Several series in each may be a second version of the same table. */
    private Optional<Arrangement> stackedWithin(LayoutRule.Sheet sheet) {
        return sheet.keys()
                .pair()
                .filter(pair -> Keying.identify(captioned, Keying.plus(pair.columns(), caption())))
                .flatMap(pair -> {
                    Arrangement within = Arrangement.stacked(
                            Layout.STACKED,
                            inner,
                            pair.unit().axis(),
                            pair.period().axis());
                    List<Integer> values = within.values().stream()
                            .filter(measured(sheet, within.period())::contains)
                            .toList();
                    if (values.size() == 1) {
                        return Optional.of(besideLabels(Arrangement.wide(
                                Layout.STACKED,
                                inner,
                                within.unit(),
                                within.period(),
                                Arrangement.onlySeries(inner),
                                values)));
                    }
                    return asked.map(Layout.BLOCK_PER_UNIT::equals)
                                    .orElse(captions().unitLikeness() >= 1.5)
                            ? Optional.of(Arrangement.stacked(
                                    Layout.BLOCK_PER_UNIT,
                                    captioned,
                                    new Axis.InColumns(
                                            List.of(caption(), pair.unit().column())),
                                    within.period()))
                            : Optional.empty();
                });
    }

    /** The captions are the units and the labels of the rows the series, or the other way round. */
    private Arrangement besideLabels(Arrangement within) {
        Labels labels = within.labels(within.unit());
        boolean perUnit = captionsAreUnits(
                options.has(ImportOptions.UNIT)
                        ? Optional.of(false)
                        : captions().areUnitsBeside(labels),
                labels);
        List<Integer> keys = Stream.of(within.unit().columns(), within.period().columns(), List.of(caption()))
                .flatMap(List::stream)
                .toList();
        List<Integer> further =
                Keying.identify(captioned, keys) ? List.of() : within.series().columns();
        Axis series = new Axis.InColumns(
                Stream.concat(perUnit ? within.unit().columns().stream() : Stream.of(caption()), further.stream())
                        .toList());
        return Arrangement.wide(
                perUnit ? Layout.BLOCK_PER_UNIT : Layout.BLOCK_PER_SERIES,
                captioned,
                perUnit ? Axis.InColumns.of(caption()) : within.unit(),
                within.period(),
                series,
                within.values());
    }

    private boolean captionsAreUnits(Optional<Boolean> evident, Labels others) {
        return asked.map(Layout.BLOCK_PER_UNIT::equals)
                .or(() -> evident)
                .orElseThrow(() -> new Question(
                        Text.of("import.ask-blocks", Text.some(captions().values()), Text.some(others.values())),
                        Stream.of(Layout.BLOCK_PER_SERIES, Layout.BLOCK_PER_UNIT)
                                .map(layout -> Question.Answer.of(ImportOptions.LAYOUT, layout))
                                .toList()));
    }
}
