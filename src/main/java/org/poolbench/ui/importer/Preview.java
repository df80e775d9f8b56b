package org.poolbench.ui.importer;

import java.util.List;
import java.util.Optional;
import org.poolbench.importing.Aggregates;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.importing.Question;
import org.poolbench.importing.combine.Combination;
import org.poolbench.importing.combine.DataFile;
import org.poolbench.importing.match.Pairing;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/** As much of an import as could be read with these options; {@code problem} says why there is no more. */
record Preview(
        Options options,
        List<DataFile> files,
        Optional<Imported> imported,
        Optional<Pairing> pairing,
        Optional<UserError> problem) {
    static Preview empty(Options options, Optional<UserError> problem) {
        return new Preview(options, List.of(), Optional.empty(), Optional.empty(), problem);
    }

    static Preview of(List<DataFile> decoded, Optional<Panel> open, Options options) {
        List<DataFile> files = decoded.stream()
                .map(file -> new DataFile(file.path(), file.source(), options))
                .toList();
        Combination combination = new Combination(files, open.filter(panel -> Combination.adds(options)), options);
        try {
            Imported imported = combination.read();
            return new Preview(options, files, Optional.of(imported), combination.pairing(), Optional.empty());
        } catch (UserError problem) {
            return new Preview(options, files, Optional.empty(), combination.pairing(), Optional.of(problem));
        }
    }

    /** The likeliest use of files that were dropped on open data: more rows of its series, more series, or a fresh start. */
    static Preview likeliest(List<DataFile> decoded, Panel open, Options options) {
        Preview alone = of(decoded, Optional.empty(), ImportMode.REPLACE.applyTo(options));
        boolean sameSeries = alone.imported()
                .filter(read -> hasOnlySeriesOf(open, read.panel()))
                .isPresent();
        if (sameSeries || alone.imported().isEmpty()) {
            Preview appended = of(decoded, Optional.of(open), ImportMode.APPEND.applyTo(options));
            boolean continues = appended.imported()
                    .map(read ->
                            read.panel().index().rows() > open.index().rows() && hasOnlySeriesOf(open, read.panel()))
                    .orElse(sameSeries && !appended.answers().isEmpty() && hasOtherRows(alone, open));
            if (continues || sameSeries) {
                return continues ? appended : alone;
            }
        }
        Preview merged = of(decoded, Optional.of(open), ImportMode.MERGE.applyTo(options));
        boolean suggests = merged.pairing()
                .filter(pairing -> !pairing.by(Pairing.Way.SUGGESTED).isEmpty())
                .isPresent();
        boolean asksForKey =
                merged.answers().stream().anyMatch(answer -> answer.option().equals(ImportOptions.KEY));
        return merged.imported().isPresent() || suggests || asksForKey ? merged : alone;
    }

    /** A series called "value" may be anything. */
    private static boolean hasOnlySeriesOf(Panel open, Panel read) {
        List<Series> numbers =
                read.series().stream().filter(Series.Numbers.class::isInstance).toList();
        return numbers.stream().anyMatch(series -> Vocabulary.VALUE.match(series.name()) < 2)
                && numbers.stream()
                        .allMatch(series -> open.find(series.name())
                                .filter(old -> old.label().isEmpty()
                                        || series.label().isEmpty()
                                        || old.label().equals(series.label()))
                                .isPresent());
    }

    private static boolean hasOtherRows(Preview alone, Panel open) {
        return alone.imported()
                .filter(read -> open.inRowsOf(read.panel().index()).isEmpty()
                        && read.panel().inRowsOf(open.index()).isEmpty())
                .isPresent();
    }

    /** Totals are left out unless the user has said otherwise, or nothing would remain. */
    Preview withoutTotals(Optional<Panel> open) {
        return options.has(ImportOptions.AGGREGATES) || !hasTotals()
                ? this
                : Optional.of(of(files, open, options.with(ImportOptions.AGGREGATES, Aggregates.DROP)))
                        .filter(dropped -> dropped.imported.isPresent())
                        .orElse(this);
    }

    boolean hasTotals() {
        return imported.stream()
                .flatMap(read -> read.notes().stream())
                .anyMatch(note -> note.code() == Note.Code.AGGREGATES);
    }

    List<Question.Answer> answers() {
        return problem.orElse(null) instanceof Question question ? question.answers() : List.of();
    }
}
