package org.poolbench.importing.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Percent;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.layout.Detection;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;

/** Builds the panel that a detected layout holds. */
public final class PanelBuilder {
    private PanelBuilder() {}

    /** @param notes receives every guess and every loss */
    public static Panel build(Source source, Detection detection, Options options, List<Note> notes) {
        for (Arrangement part : detection.parts()) {
            source.dialectOf(part.table().grid().name()).ifPresent(dialect -> UnevenRows.check(dialect, part, notes));
        }
        Stacked stacked = Stacked.of(detection.parts(), notes);
        RowOrder order = RowOrder.of(stacked, options, notes);
        DuplicateRows duplicates = DuplicateRows.of(order, stacked, options, notes);
        SeriesNames names = new SeriesNames(Stream.concat(
                        Stream.of(stacked.unitName(), stacked.periodName()),
                        stacked.fields().stream().map(Stacked.Field::header))
                .toList());
        PanelIndex index = new PanelIndex(
                names.next(stacked.unitName(), "unit"),
                names.next(stacked.periodName(), order.timeline().frequency() == Frequency.ANNUAL ? "year" : "period"),
                order.units(),
                order.timeline(),
                order.unitOf(),
                order.periodOf());
        List<Series> series = series(
                stacked.fields(),
                order.rows(),
                (field, number) -> names.next(field.header(), "x" + number),
                source,
                options,
                notes);
        names.note().ifPresent(notes::add);

        UnitNames.split(index)
                .filter(note -> notes.stream().noneMatch(other -> other.code() == note.code()))
                .ifPresent(notes::add);
        return new Panel(index, series.stream().map(duplicates::reduce).toList());
    }

    /** @param naming gives the name for a field and its number, counted from 1 */
    static List<Series> series(
            List<Stacked.Field> fields,
            int[] rows,
            BiFunction<Stacked.Field, Integer, String> naming,
            Source source,
            Options options,
            List<Note> notes) {
        Progress.checkCancelled();
        List<FieldScan> scans =
                fields.parallelStream().map(field -> new FieldScan(field, rows)).toList();
        DecimalMarks marks = new DecimalMarks(scans, source, options, notes);
        Percent percent = options.get(ImportOptions.PERCENT).orElse(Percent.FRACTION);
        List<Series> series = new ArrayList<>();
        for (FieldScan scan : scans) {
            String name = naming.apply(scan.field, series.size() + 1);
            String label = scan.field.label().equals(name) ? "" : scan.field.label();
            series.add(
                    scan.isNumeric()
                            ? new Series.Numbers(name, label, scan.numbers(marks.of(scan), percent))
                            : new Series.Words(name, label, scan.words()));
        }
        addNumberNotes(scans.stream().filter(FieldScan::isNumeric).toList(), percent, notes);
        List<String> text = series.stream()
                .filter(Series.Words.class::isInstance)
                .map(Series::name)
                .toList();
        if (!text.isEmpty()) {
            notes.add(Note.information("import.text-series", Text.some(text)));
        }
        return series;
    }

    private static void addNumberNotes(List<FieldScan> scans, Percent percent, List<Note> notes) {
        int unreadable =
                scans.stream().mapToInt(scan -> scan.unreadable.cardinality()).sum();
        if (unreadable > 0) {
            List<String> cells = scans.stream()
                    .flatMap(scan -> scan.unreadable.stream()
                            .limit(10)
                            .mapToObj(i -> scan.addressAt(i) + " (" + abridged(scan.textAt(i)) + ")"))
                    .limit(10)
                    .toList();
            notes.add(Note.of(
                    Note.Code.UNREADABLE_CELLS, "import.unreadable-cells", unreadable, Text.some(cells, unreadable)));
        }
        headers(scans, FieldScan::hasPercentages)
                .ifPresent(names ->
                        notes.add(Note.of(Note.Code.IMPORT_GUESS, "import.percent-read", names, percent.label())));
        headers(scans, scan -> percent == Percent.POINTS && scan.isPartlyFormatted())
                .ifPresent(names -> notes.add(Note.of(Note.Code.UNRELIABLE, "import.percent-in-part", names)));
        headers(scans, scan -> scan.flagged)
                .ifPresent(names -> notes.add(Note.information("import.flags-ignored", names)));
    }

    private static String abridged(String text) {
        return text.length() > 30 ? text.substring(0, 30) + "…" : text;
    }

    private static Optional<Text> headers(List<FieldScan> scans, Predicate<FieldScan> test) {
        return Optional.of(scans.stream()
                        .filter(test)
                        .map(scan -> scan.field.header())
                        .toList())
                .filter(names -> !names.isEmpty())
                .map(Text::some);
    }
}
