package org.poolbench.importing.combine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.Duplicates;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.importing.Question;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.layout.Axis;
import org.poolbench.importing.layout.Detection;
import org.poolbench.importing.layout.PartialTable;
import org.poolbench.importing.match.Pairing;
import org.poolbench.importing.match.UnitColumn;
import org.poolbench.importing.match.UnitMatch;
import org.poolbench.importing.match.UnitPairs;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.FileNames;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Attempt;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Timeline;

/** Reads a file in the light of the panel that it is to be merged into, which tells what its keys are. */
final class AdditionReader {

    private final DataFile file;
    private final Panel open;
    private final Options options;
    private final KeyColumns keyColumns;

    private AdditionReader(DataFile file, Panel open, Options options) {
        this.file = file;
        this.open = open;
        this.options = options;
        this.keyColumns = new KeyColumns(open, options);
    }

    static Addition read(DataFile file, Panel open, Options options) {
        Addition addition = new AdditionReader(file, open, options).read();
        return addition.hasPeriods()
                ? new Addition(
                        file.inFrequency(
                                addition.read(), open.index().timeline().frequency()),
                        addition.keys(),
                        true)
                : addition;
    }

    private Addition read() {
        List<OpenKey> keys = options.get(ImportOptions.KEY)
                .map(names -> names.stream()
                        .filter(name -> !open.isPeriodColumn(name))
                        .map(name -> OpenKey.named(name, open))
                        .toList())
                .orElseGet(() -> List.of(OpenKey.units(open)));
        if (keys.isEmpty() || isNone(ImportOptions.UNIT)) {
            return withoutUnits();
        }
        if (keys.size() > 1) {
            return bySeveralKeys(keys);
        }
        OpenKey key = keys.get(0);
        Optional<Detection> detected = file.detect(options);
        if (detected.isEmpty() || saysNoPeriods() || hasFalsePeriods(detected.get())) {
            return withoutPeriods(key);
        }
        if (options.has(ImportOptions.KEY) && !options.has(ImportOptions.UNIT)) {
            Optional<Addition> named =
                    KeyColumns.headed(file.requireTable(), key).flatMap(column -> withUnitColumn(column, key));
            if (named.isPresent()) {
                return named.get();
            }
        }
        Addition asDetected = keyed(file.read(detected.get()), key, true);
        int matched = keyColumns.matches(key, asDetected);
        if (DataFile.isOneUnit(detected.get())
                && !options.has(ImportOptions.KEY)
                && !options.has(ImportOptions.LAYOUT)
                && (matched == 0 || file.requireTable().grid().name().isEmpty())) {
            return withoutUnits();
        }
        keyColumns.askAboutKey(UnitColumn.of(asDetected.index()), matched);
        int possible =
                Math.min(key.column().units().size(), asDetected.index().units().size());
        // Countries in a language that is not known here may have their codes beside them.
        boolean enough =
                matched == possible || (2 * matched >= possible && !key.column().holdsCountries());
        return enough || options.has(ImportOptions.UNIT) || options.has(ImportOptions.LAYOUT)
                ? asDetected
                : otherReading(key, detected.get(), matched).orElse(asDetected);
    }

    private boolean isNone(Option<String> column) {
        return options.get(column)
                .filter(ImportOptions.NO_COLUMN::equalsIgnoreCase)
                .isPresent();
    }

    /** Beside undated data, period=none numbers the rows as it does in any import. */
    private boolean saysNoPeriods() {
        return isNone(ImportOptions.PERIOD) && open.index().timeline().frequency() != Frequency.UNDATED;
    }

    private boolean hasFalsePeriods(Detection detection) {
        if (!FalsePeriods.suspected(detection, options)) {
            return false;
        }
        Timeline timeline = open.index().timeline();
        Table table = detection.first().table();
        if (detection.first().period().columns().isEmpty()) {
            return timeline.frequency() != Frequency.UNDATED;
        }
        int column = detection.first().period().columns().get(0);
        if (open.isPeriodColumn(FileNames.usable(table.name(column)))) {
            return false;
        }
        double within = table.profile(column)
                .share(text ->
                        timeline.frequency().firstOf(text).stream().anyMatch(ordinal -> timeline.find(ordinal) >= 0));
        if (within > 0.5 && Vocabulary.PERIOD.match(table.name(column)) > 0) {
            throw new Question(
                    Text.of("import.combine.ask-period", table.reference(column)),
                    List.of(
                            new Question.Answer(
                                    Text.of("import.combine.is-period"), ImportOptions.PERIOD, table.reference(column)),
                            new Question.Answer(
                                    Text.of("import.combine.is-series"),
                                    ImportOptions.PERIOD,
                                    ImportOptions.NO_COLUMN)));
        }
        return true;
    }

    /** Where few units match, the file may name them in another column too, or have none. */
    private Optional<Addition> otherReading(OpenKey key, Detection detected, int matched) {
        Arrangement found = detected.first();
        Table table = found.table();
        Optional<Addition> better = found.unit().columns().isEmpty()
                ? Optional.empty()
                : keyColumns
                        .keyColumn(table, key)
                        .filter(column -> !found.unit().columns().contains(column))
                        .flatMap(column -> Attempt.of(() -> withUnitColumn(column, key))
                                .result()
                                .orElse(Optional.empty()))
                        .filter(other -> keyColumns.matches(key, other) > matched);
        if (better.isPresent()) {
            return better;
        }
        file.detect(options);
        boolean namesUnits =
                found.unit().columns().stream().anyMatch(column -> Vocabulary.UNIT.match(table.name(column)) > 0);
        if (matched > 0
                || namesUnits
                || options.has(ImportOptions.KEY)
                || detected.parts().size() > 1) {
            return Optional.empty();
        }
        if (found.unit() instanceof Axis.InHeader header) {
            UnitColumn across = new UnitColumn(
                    "", header.byColumn().values().stream().distinct().toList());
            Pairing pairing = UnitMatch.of(key.column(), across, UnitPairs.NONE).pairing();
            if (across.holdsCountries() || !pairing.by(Pairing.Way.SUGGESTED).isEmpty()) {
                return Optional.empty();
            }
        }
        boolean rowsAreSeries =
                found.unit().columns().stream().anyMatch(column -> Vocabulary.SERIES.match(table.name(column)) > 0);
        return periodsDown(table).isPresent() || (rowsAreSeries && found.series() instanceof Axis.Fixed)
                ? Optional.of(withoutUnits())
                : Optional.empty();
    }

    private Optional<Addition> withUnitColumn(int column, OpenKey key) {
        return file.detect(options.with(ImportOptions.UNIT, file.requireTable().reference(column)))
                .map(found -> keyed(file.read(found), key, true));
    }

    private Addition keyed(Imported read, OpenKey key, boolean hasPeriods) {
        PanelIndex index = read.panel().index();
        List<String> values = file.detection()
                .flatMap(found -> found.first().unit().columns().stream().findFirst())
                .map(column -> asInOpenData(index.units(), column, key))
                .orElse(index.units());
        return new Addition(read, List.of(new Addition.Key(key, index.unitName(), values)), hasPeriods);
    }

    /** A Stata file's value labels name its units, whereas an open series holds the codes. */
    private List<String> asInOpenData(List<String> values, int column, OpenKey key) {
        Map<String, String> codes = new HashMap<>();
        file.requireTable()
                .grid()
                .metadata()
                .valueLabels()
                .getOrDefault(column, Map.of())
                .forEach((code, label) -> codes.put(label, code));
        return key.isNumericSeries()
                ? values.stream().map(value -> codes.getOrDefault(value, value)).toList()
                : values;
    }

    private Addition withoutPeriods(OpenKey key) {
        Table table = file.requireTable();
        if (file.detection().isEmpty()
                && (options.has(ImportOptions.LAYOUT) || (options.has(ImportOptions.PERIOD) && !saysNoPeriods()))) {
            throw file.problem();
        }
        PartialTable partial = new PartialTable(table, options);
        Optional<Integer> matching =
                table.chosen(options, ImportOptions.UNIT).or(() -> keyColumns.keyColumn(table, key));
        if (matching.isEmpty()
                && file.detection().isEmpty()
                && periodsDown(table).isPresent()) {
            return withoutUnits();
        }
        int column = matching.or(() -> table.columns().stream()
                        .limit(1)
                        .filter(first ->
                                open.find(FileNames.usable(table.name(first))).isPresent())
                        .findFirst())
                .or(partial::unitColumn)
                .orElseThrow(file::problem);
        UnitColumn units = KeyColumns.values(table, column);
        keyColumns.askAboutKey(units, keyColumns.matches(key, units));
        boolean mayLackItsPeriods = open.index().timeline().frequency() == Frequency.UNDATED
                || partial.periodColumn().isPresent();
        if (file.detection().isEmpty()
                && mayLackItsPeriods
                && table.profile(column).repeats()) {
            throw file.problem();
        }
        return keyed(rowsKeyedBy(List.of(column), DataFile.ONLY), key, false);
    }

    private Imported rowsKeyedBy(List<Integer> columns, Axis period) {
        Table table = file.requireTable();
        Text names = Text.some(Stream.concat(columns.stream(), period.columns().stream())
                .map(table::reference)
                .toList());
        boolean timeless = period.equals(DataFile.ONLY);
        Optional<String> repeat = timeless && !options.has(ImportOptions.DUPLICATES)
                ? FalsePeriods.firstRepeat(table, columns)
                : Optional.empty();
        if (repeat.isPresent()) {
            throw new Question(
                    Text.of("import.combine.ask-repeated", names, repeat.get()),
                    Arrays.stream(Duplicates.values())
                            .map(way -> Question.Answer.of(ImportOptions.DUPLICATES, way))
                            .toList());
        }
        return file.read(
                new PartialTable(table, options).keyedBy(new Axis.InColumns(columns), period),
                Text.of(timeless ? "import.combine.only-units" : "import.combine.keyed-rows", names));
    }

    private Optional<Axis.InColumns> periodsDown(Table table) {
        return new PartialTable(table, options.without(ImportOptions.UNIT))
                .periodsDown()
                .or(() -> table.columns().stream()
                        .filter(column -> open.isPeriodColumn(FileNames.usable(table.name(column)))
                                && !table.profile(column).repeats())
                        .findFirst()
                        .map(column -> new Axis.InColumns(List.of(column))));
    }

    private Addition withoutUnits() {
        Options rest = options.without(ImportOptions.UNIT);
        Optional<Detection> detected = file.detect(rest);
        Table table = file.requireTable();
        Optional<Axis.InColumns> down = periodsDown(table)
                .filter(axis -> detected.filter(found -> found.first().period() instanceof Axis.InHeader)
                        .isEmpty());
        if (down.isPresent()) {
            return new Addition(
                    file.read(
                            new PartialTable(table, rest).keyedBy(DataFile.ONLY, down.get()),
                            Text.of("import.combine.only-periods")),
                    List.of(),
                    true);
        }
        Arrangement found = detected.orElseThrow(file::problem).first();
        boolean rowsAreSeries = found.series() instanceof Axis.Fixed
                && found.unit().columns().stream()
                        .allMatch(column -> Vocabulary.UNIT.match(table.name(column)) == 0
                                || Vocabulary.SERIES.match(table.name(column)) > 0);
        Imported read = file.read(
                rowsAreSeries
                        ? new Arrangement(
                                found.layout(),
                                table,
                                DataFile.ONLY,
                                found.period(),
                                found.unit(),
                                found.values(),
                                List.of())
                        : found,
                Text.of("import.combine.only-periods"));
        if (read.panel().index().units().size() > 1) {
            throw UserError.of(
                    "import.combine.has-units", Text.some(read.panel().index().units()));
        }
        return new Addition(read, List.of(), true);
    }

    private Addition bySeveralKeys(List<OpenKey> keys) {
        file.detect(options);
        Table table = file.requireTable();
        List<Integer> columns = new ArrayList<>();
        for (OpenKey key : keys) {
            columns.add(keyColumns
                    .keyColumn(table, key)
                    .filter(column -> !columns.contains(column))
                    .orElseThrow(() -> UserError.of("import.combine.no-key-column", key.name())));
        }
        Optional<Axis.InColumns> period = new PartialTable(table, options)
                .periodColumn()
                .filter(axis -> Collections.disjoint(axis.columns(), columns))
                .filter(axis ->
                        Vocabulary.PERIOD.match(table.name(axis.columns().get(0))) == 2
                                || FalsePeriods.firstRepeat(table, columns).isPresent());
        Imported read = rowsKeyedBy(columns, period.<Axis>map(axis -> axis).orElse(DataFile.ONLY));
        List<List<String>> parts = read.panel().index().units().stream()
                .map(unit -> List.of(unit.split(Pattern.quote(Axis.BETWEEN_UNIT_COLUMNS), -1)))
                .toList();
        if (parts.stream().anyMatch(part -> part.size() != keys.size())) {
            throw UserError.of("import.combine.bar-in-key");
        }
        return new Addition(
                read,
                IntStream.range(0, keys.size())
                        .mapToObj(i -> new Addition.Key(
                                keys.get(i),
                                table.name(columns.get(i)),
                                asInOpenData(
                                        parts.stream().map(part -> part.get(i)).toList(), columns.get(i), keys.get(i))))
                        .toList(),
                period.isPresent());
    }
}
