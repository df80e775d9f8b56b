package org.poolbench.importing.combine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.Question;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.layout.Axis;
import org.poolbench.importing.layout.Detection;
import org.poolbench.importing.layout.PartialTable;
import org.poolbench.importing.match.UnitColumn;
import org.poolbench.importing.match.UnitMatch;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.FileNames;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;

/** Gives each of several files its part in one panel. Their names supply what they lack: a period, a unit or a series. */
final class SeveralFiles {

    /** A file with periods in one direction and labels in the other, which are either units or series. */
    private record Matrix(
            DataFile file, String name, Detection detection, UnitColumn inside, Optional<Axis.InColumns> periodsDown) {}

    private final Options options;
    private final Optional<Panel> open;
    private final Optional<Layout> asked;
    private final Findings findings;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<DataFile> partial = new ArrayList<>();
    private final Set<DataFile> dated = new HashSet<>();

    SeveralFiles(List<DataFile> files, Optional<Panel> open, Options given, Findings findings) {
        this.asked = given.get(ImportOptions.LAYOUT)
                .filter(EnumSet.of(Layout.SHEET_PER_SERIES, Layout.SHEET_PER_UNIT, Layout.SHEET_PER_PERIOD)::contains)
                .filter(layout ->
                        files.size() > 1 || files.get(0).source().sheets().size() == 1);
        this.options = asked.isPresent() ? given.without(ImportOptions.LAYOUT) : given;
        this.open = open;
        this.findings = findings;
        List<String> names = FileNames.stems(files.stream().map(DataFile::path).toList());
        List<Optional<FileNames.Dated>> periods = FileNames.periods(names);
        List<Matrix> matrices = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            Progress.checkCancelled();
            DataFile file = files.get(i);
            String name = names.get(i);
            Optional<FileNames.Dated> period = periods.get(i);
            file.naming(() -> sort(file, name, period)).ifPresent(matrices::add);
        }
        groups(matrices).forEach(this::settle);
        pieces.sort(Comparator.comparingInt(piece -> files.indexOf(piece.file())));
        if (!dated.isEmpty()) {
            findings.add(Note.of(
                    Note.Code.IMPORT_GUESS,
                    "import.combine.names-are-periods",
                    Text.some(pieces.stream()
                            .filter(piece -> dated.contains(piece.file()))
                            .map(piece -> piece.file().name())
                            .toList())));
        }
    }

    /** The files with only units or only periods, which are merged into what the others make. */
    List<DataFile> partial() {
        return partial;
    }

    /** Reads the file, unless that must wait until it is known what its name stands for. */
    private Optional<Matrix> sort(DataFile file, String name, Optional<FileNames.Dated> period) {
        Optional<Detection> detected = file.detect(options);
        Table table = file.requireTable();
        PartialTable keys = new PartialTable(table, options);
        if (detected.isEmpty()
                || hasFalsePeriods(detected.get())
                || asked.equals(Optional.of(Layout.SHEET_PER_PERIOD))) {
            if (period.isPresent()) {
                Axis unit = new Axis.InColumns(List.of(keys.unitColumn().orElseThrow(file::problem)));
                pieces.add(new Piece(
                        file,
                        period.get().rest(),
                        file.read(
                                keys.keyedBy(unit, new Axis.Fixed(period.get().period())),
                                Text.of("import.combine.file-per-period"))));
                dated.add(file);
                return Optional.empty();
            }
            if (detected.isEmpty() || !detected.get().first().period().columns().isEmpty()) {
                partial.add(file);
                return Optional.empty();
            }
        }
        Detection detection = withLabelsAsUnits(detected.orElseThrow());
        Arrangement found = detection.first();
        Optional<Axis.InColumns> down = found.unit() instanceof Axis.InHeader ? keys.periodsDown() : Optional.empty();
        if (detection.parts().size() == 1 && found.unit() instanceof Axis.InHeader header && down.isPresent()) {
            return Optional.of(new Matrix(
                    file,
                    name,
                    detection,
                    new UnitColumn(
                            "", header.byColumn().values().stream().distinct().toList()),
                    down));
        }
        if (detection.parts().size() == 1
                && found.series() instanceof Axis.Fixed
                && found.unit().columns().size() == 1) {
            int column = found.unit().columns().get(0);
            return Optional.of(new Matrix(
                    file,
                    name,
                    detection,
                    new UnitColumn(table.name(column), table.profile(column).distinct()),
                    Optional.empty()));
        }
        pieces.add(new Piece(file, name, file.read(detection)));
        return Optional.empty();
    }

    /** A file whose labels look like series is taken for one unit when it is read alone. Here the other files have a say. */
    private Detection withLabelsAsUnits(Detection detection) {
        Arrangement found = detection.first();
        if (!DataFile.isOneUnit(detection)
                || (!found.table().grid().name().isEmpty()
                        && isUnit(found.table().grid().name()))) {
            return detection;
        }
        Layout layout = found.period() instanceof Axis.InHeader ? Layout.PERIODS_ACROSS : Layout.UNITS_ACROSS;
        return new Detection(
                List.of(new Arrangement(
                        layout,
                        found.table(),
                        found.series(),
                        found.period(),
                        new Axis.Fixed(UnnamedSeries.NAME),
                        found.values(),
                        found.extras())),
                detection.notes());
    }

    private boolean hasFalsePeriods(Detection detection) {
        Arrangement found = detection.first();
        return FalsePeriods.suspected(detection, options)
                && found.period().columns().stream()
                        .noneMatch(column -> known().anyMatch(panel -> panel.isPeriodColumn(
                                FileNames.usable(found.table().name(column)))));
    }

    private boolean isUnit(String sheet) {
        UnitColumn name = new UnitColumn("", List.of(sheet));
        return areKnownUnits(name) || name.holdsCountries();
    }

    /** Files with much the same labels, those with the most first. */
    private static List<List<Matrix>> groups(List<Matrix> matrices) {
        List<List<Matrix>> groups = new ArrayList<>();
        for (Matrix matrix : matrices) {
            groups.stream()
                    .filter(group -> overlap(group.get(0).inside(), matrix.inside()))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(matrix), () -> groups.add(new ArrayList<>(List.of(matrix))));
        }
        groups.sort(Comparator.comparingInt(
                group -> -group.size() * group.get(0).inside().units().size()));
        return groups;
    }

    private static boolean overlap(UnitColumn first, UnitColumn second) {
        return 2 * UnitMatch.count(first, second)
                >= Math.min(first.units().size(), second.units().size());
    }

    private void settle(List<Matrix> group) {
        UnitColumn names = new UnitColumn(
                "", FileNames.distinctive(group.stream().map(Matrix::name).toList()));
        Matrix first = group.get(0);
        if (asked.isEmpty() && isBesideTheUnits(first, names)) {
            group.forEach(matrix -> partial.add(matrix.file()));
        } else if (asked.map(Layout.SHEET_PER_UNIT::equals).orElseGet(() -> namesAreUnits(group, names))) {
            IntStream.range(0, group.size())
                    .forEach(i -> pieces.add(group.get(i)
                            .file()
                            .naming(() -> asUnit(group.get(i), names.units().get(i)))));
            findings.add(Note.of(Note.Code.IMPORT_GUESS, "import.combine.names-are-units", Text.some(names.units())));
        } else {
            group.forEach(matrix -> pieces.add(new Piece(
                    matrix.file(),
                    matrix.name(),
                    matrix.file().naming(() -> matrix.file().read(matrix.detection())))));
        }
    }

    private Stream<Panel> known() {
        return Stream.concat(
                open.stream(), pieces.stream().map(piece -> piece.read().panel()));
    }

    private boolean areKnownUnits(UnitColumn labels) {
        return known().anyMatch(panel -> UnitMatch.of(UnitColumn.of(panel.index()), labels, findings.pairs())
                        .matched()
                > 0);
    }

    private boolean areKnownSeries(UnitColumn labels) {
        return known().anyMatch(panel -> labels.units().stream()
                .allMatch(label -> !UnnamedSeries.isVague(label)
                        && panel.find(FileNames.usable(label)).isPresent()));
    }

    /** Whether it holds series such as the price of oil, which belong to no unit of the other files. */
    private boolean isBesideTheUnits(Matrix matrix, UnitColumn names) {
        boolean oneVague = matrix.inside().units().size() == 1
                && UnnamedSeries.isVague(matrix.inside().units().get(0));
        boolean appendsSeries = options.has(ImportOptions.APPEND)
                && known().anyMatch(panel -> panel.series().size() == 1);
        return (matrix.periodsDown().isPresent()
                        || Vocabulary.SERIES.match(matrix.inside().heading()) > 0)
                && (names.units().size() == 1 || oneVague)
                && known().findAny().isPresent()
                && !appendsSeries
                && !areKnownSeries(matrix.inside())
                && Stream.of(matrix.inside(), names)
                        .noneMatch(labels -> areKnownUnits(labels) || labels.holdsCountries());
    }

    private boolean namesAreUnits(List<Matrix> group, UnitColumn names) {
        UnitColumn inside = group.get(0).inside();
        if (areKnownUnits(inside) || inside.holdsCountries()) {
            return false;
        }
        if (areKnownSeries(inside) || areKnownUnits(names) || names.holdsCountries()) {
            return true;
        }
        if (group.size() == 1 || Collections.disjoint(periodsOf(group.get(0)), periodsOf(group.get(1)))) {
            return false;
        }
        return PartialTable.namesAreUnits(names.units(), inside.heading(), inside.units())
                .orElseThrow(() -> new Question(
                        Text.of("import.combine.ask-names", Text.some(names.units()), Text.some(inside.units())),
                        List.of(
                                new Question.Answer(
                                        Text.of("import.combine.file-per-series"),
                                        ImportOptions.LAYOUT,
                                        Layout.SHEET_PER_SERIES.word()),
                                new Question.Answer(
                                        Text.of("import.combine.file-per-unit"),
                                        ImportOptions.LAYOUT,
                                        Layout.SHEET_PER_UNIT.word()))));
    }

    private static Set<String> periodsOf(Matrix matrix) {
        return Set.copyOf(matrix.file()
                .naming(() -> matrix.file().read(matrix.detection()))
                .panel()
                .index()
                .timeline()
                .names());
    }

    private Piece asUnit(Matrix matrix, String unit) {
        Arrangement found = matrix.detection().first();
        Arrangement turned = matrix.periodsDown()
                .map(periods -> new PartialTable(found.table(), options).keyedBy(new Axis.Fixed(unit), periods))
                .orElseGet(() -> new Arrangement(
                        found.layout(),
                        found.table(),
                        new Axis.Fixed(unit),
                        found.period(),
                        found.unit(),
                        found.values(),
                        List.of()));
        return new Piece(
                matrix.file(),
                matrix.name().replace(unit, ""),
                matrix.file().read(turned, Text.of("import.combine.file-per-unit")));
    }

    /** The panels to stack, in the order of their files. */
    List<Stacker.Part> parts() {
        List<Piece> all = new CommonFrequency(pieces, open).applied();
        Map<Piece, String> names =
                new UnnamedSeries(open.filter(panel -> options.has(ImportOptions.APPEND))).names(all);
        List<String> given = all.stream()
                .flatMap(piece -> Stream.ofNullable(names.get(piece)))
                .map(FileNames::usable)
                .distinct()
                .toList();
        if (!given.isEmpty()) {
            findings.add(Note.of(Note.Code.IMPORT_GUESS, "import.combine.names-are-series", Text.some(given)));
        }
        Map<Note, List<String>> notes = new LinkedHashMap<>();
        all.forEach(piece -> piece.read()
                .notes()
                .forEach(note -> notes.computeIfAbsent(note, key -> new ArrayList<>())
                        .add(piece.file().name())));
        notes.forEach((note, files) -> findings.add(
                files.size() == all.size()
                        ? note
                        : new Note(note.code(), Text.of("import.combine.in-file", Text.some(files), note.text()))));
        return all.stream()
                .map(piece -> new Stacker.Part(
                        piece.file().name(),
                        Optional.ofNullable(names.get(piece))
                                .map(name -> UnnamedSeries.named(piece.read().panel(), name))
                                .orElse(piece.read().panel())))
                .toList();
    }

    List<Text> descriptions() {
        return pieces.stream()
                .map(piece -> piece.read().description())
                .distinct()
                .toList();
    }
}
