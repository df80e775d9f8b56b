package org.poolbench.importing.combine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.importing.Question;
import org.poolbench.importing.match.Pairing;
import org.poolbench.importing.value.FileNames;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;

/** One import: a file or several, as a new panel or added to the open one. The command and its preview both run this. */
public final class Combination {
    private final List<DataFile> files;
    private final Optional<Panel> open;
    private final Options options;
    private final Findings findings;
    private final List<Text> descriptions = new ArrayList<>();

    /** @param open the panel to merge into or append to, as the options say */
    public Combination(List<DataFile> files, Optional<Panel> open, Options options) {
        this.files = files;
        this.open = open;
        this.options = options;
        this.findings = new Findings(options);
    }

    /** Whether these options add to the open panel, and do not replace it. */
    public static boolean adds(Options options) {
        return options.has(ImportOptions.MERGE) || options.has(ImportOptions.APPEND);
    }

    /** Refuses options that would have no effect. */
    public static void check(Options options, int files) {
        if (options.has(ImportOptions.MERGE) && options.has(ImportOptions.APPEND)) {
            throw UserError.of("import.combine.merge-or-append");
        }
        for (Option<?> option : List.of(ImportOptions.KEY, ImportOptions.ROWS)) {
            if (options.has(option) && !options.has(ImportOptions.MERGE)) {
                throw UserError.of("import.combine.only-in-merge", option.word())
                        .at(option.word());
            }
        }
        if (files == 1 && options.has(ImportOptions.PAIRS) && !adds(options)) {
            throw UserError.of("import.combine.needs-two", ImportOptions.PAIRS.word());
        }
        if (files == 1 && options.has(ImportOptions.CLASH) && !options.has(ImportOptions.APPEND)) {
            throw UserError.of("import.combine.clash-needs-append");
        }
    }

    /** How the units were matched, as far as {@link #read()} came. */
    public Optional<Pairing> pairing() {
        return findings.pairing();
    }

    public Imported read() {
        DataFile first = files.get(0);
        if (files.size() == 1 && open.isEmpty()) {
            return first.read(first.detect(options).orElseThrow(first::problem));
        }
        boolean eachAlone = options.has(ImportOptions.MERGE) && (files.size() == 1 || options.has(ImportOptions.KEY));
        Panel panel = eachAlone ? mergeEach(open.orElseThrow(), files) : together();
        pairing().orElse(Pairing.of(List.of())).requireAll(findings.pairs());
        List<Text> distinct = descriptions.stream().distinct().toList();
        Text description = files.size() == 1
                ? distinct.get(0)
                : distinct.size() == 1
                        ? Text.of("import.combine.files-alike", files.size(), distinct.get(0))
                        : Text.of("import.combine.files-unlike", files.size());
        return new Imported(
                open.filter(Panel::hasUnitSeries).isPresent() ? panel.withUnitSeries() : panel,
                description,
                findings.notes());
    }

    private Panel together() {
        SeveralFiles several = new SeveralFiles(files, open, options, findings);
        List<Stacker.Part> parts = several.parts();
        descriptions.addAll(several.descriptions());
        if (options.has(ImportOptions.APPEND) && !several.partial().isEmpty()) {
            throw cannotStandAlone(several.partial().get(0), "import.combine.append-partial");
        }
        if (parts.isEmpty()) {
            return mergeEach(
                    open.orElseThrow(() -> cannotStandAlone(several.partial().get(0), "import.combine.all-partial")),
                    several.partial());
        }
        if (options.has(ImportOptions.APPEND)) {
            return Stacker.append(open.orElseThrow(), parts, options, findings);
        }
        Panel stacked = Stacker.stack(parts, options, findings);
        Panel panel = open.map(target -> Merger.merge(
                        target,
                        Addition.byUnit(new Imported(stacked, Text.EMPTY, List.of()), OpenKey.units(target), true),
                        options.value(ImportOptions.ROWS),
                        findings))
                .orElse(stacked);
        return mergeEach(panel, several.partial());
    }

    private static UserError cannotStandAlone(DataFile file, String key) {
        if (file.detection().isEmpty() && file.problem() instanceof Question question) {
            return new Question(file.about(question.problem()), question.answers());
        }
        Text remedy = Text.of(key);
        return new UserError(file.about(
                file.detection().isEmpty() ? Text.sentences(file.problem().text(), remedy) : remedy));
    }

    private Panel mergeEach(Panel start, List<DataFile> added) {
        Panel panel = start;
        for (DataFile file : added) {
            Panel target = panel;
            panel = files.size() == 1 ? merge(target, file) : file.naming(() -> merge(target, file));
        }
        return panel;
    }

    private Panel merge(Panel target, DataFile file) {
        Addition addition = AdditionReader.read(file, target, options);
        Imported read = addition.read();
        descriptions.add(read.description());
        if (files.size() == 1) {
            findings.addAll(read.notes());
            return Merger.merge(target, addition, options.value(ImportOptions.ROWS), findings);
        }
        findings.add(new Note(Note.Code.IMPORT_GUESS, file.about(read.description())));
        read.notes().forEach(note -> findings.add(new Note(note.code(), file.about(note.text()))));
        String stem = FileNames.stem(file.path());
        boolean unnamed = !FileNames.usable(stem).isEmpty()
                && UnnamedSeries.onlyNumbers(read.panel())
                        .filter(series -> UnnamedSeries.isVague(series.name()))
                        .isPresent();
        Imported named = unnamed
                ? new Imported(UnnamedSeries.named(read.panel(), stem), read.description(), read.notes())
                : read;
        return Merger.merge(
                target,
                new Addition(named, addition.keys(), addition.hasPeriods()),
                options.value(ImportOptions.ROWS),
                findings);
    }
}
