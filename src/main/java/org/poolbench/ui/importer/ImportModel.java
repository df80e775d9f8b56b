package org.poolbench.ui.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.poolbench.command.file.ImportCommand;
import org.poolbench.importing.Aggregates;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Question;
import org.poolbench.importing.combine.DataFile;
import org.poolbench.importing.match.UnitPairs;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Background;
import org.poolbench.ui.kit.Latest;

/** The state of the import dialog: the user's corrections, and the preview that follows them. */
final class ImportModel {
    private static final List<Option<?>> COLUMNS = List.of(
            ImportOptions.UNIT,
            ImportOptions.PERIOD,
            ImportOptions.SUBPERIOD,
            ImportOptions.SERIES,
            ImportOptions.VALUE);

    /** After a change to one of these, the table has other columns. */
    private static final List<Option<?>> TABLE = List.of(
            ImportOptions.SHEET,
            ImportOptions.SHEETS,
            ImportOptions.HEADER,
            ImportOptions.LAYOUT,
            ImportOptions.ENCODING,
            ImportOptions.SEPARATOR);

    /** After a change to one of these, it has other units. */
    private static final List<Option<?>> UNITS = List.of(ImportOptions.UNIT, ImportOptions.KEY, ImportOptions.SWAP);

    private final List<Path> paths;
    private final Optional<Panel> open;
    private final Latest work;
    private final List<Runnable> listeners = new ArrayList<>();
    private final BooleanProperty readable = new SimpleBooleanProperty();
    private Preview preview = Preview.empty(Options.NONE, Optional.empty());
    private Options options = Options.NONE;
    private boolean guessesMode;
    private int shown;

    /** @param mode empty to guess it from the files */
    ImportModel(List<Path> paths, Optional<ImportMode> mode, Optional<Panel> open, Background background) {
        this.paths = paths;
        this.open = open;
        this.work = new Latest(background);
        this.guessesMode = mode.isEmpty() && open.isPresent();
        mode.ifPresent(chosen -> options = chosen.applyTo(options));
    }

    List<Path> paths() {
        return paths;
    }

    Optional<Panel> open() {
        return open;
    }

    Options options() {
        return options;
    }

    ImportMode mode() {
        return ImportMode.of(options);
    }

    Preview preview() {
        return preview;
    }

    Latest work() {
        return work;
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    BooleanBinding ready() {
        return readable.and(work.running().not());
    }

    /** The file whose cells are on view. */
    Optional<DataFile> shownFile() {
        return preview.files().stream().skip(shown).findFirst();
    }

    void showFile(Path path) {
        shown = paths.indexOf(path);
        listeners.forEach(Runnable::run);
    }

    void choose(ImportMode mode) {
        guessesMode = false;
        read(mode.applyTo(options));
    }

    <T> void choose(Option<T> option, Optional<T> value) {
        read(forgetting(option).set(option, value));
    }

    /** With none, the sheets are chosen automatically again. */
    void chooseSheets(List<String> sheets) {
        read(forgetting(ImportOptions.SHEETS)
                .set(ImportOptions.SHEET, sheets.stream().findFirst().filter(only -> sheets.size() == 1))
                .set(ImportOptions.SHEETS, Optional.of(sheets).filter(several -> several.size() > 1)));
    }

    private Options forgetting(Option<?> changed) {
        Options kept = options;
        if (TABLE.contains(changed)) {
            for (Option<?> column : COLUMNS) {
                kept = kept.without(column);
            }
        }
        if (changed.equals(ImportOptions.KEY)) {
            kept = kept.without(ImportOptions.ROWS);
        }
        return TABLE.contains(changed) || UNITS.contains(changed) ? kept.without(ImportOptions.PAIRS) : kept;
    }

    void changePairs(UnaryOperator<UnitPairs> change) {
        UnitPairs pairs = change.apply(options.get(ImportOptions.PAIRS).orElse(UnitPairs.NONE));
        choose(
                ImportOptions.PAIRS,
                Optional.of(pairs).filter(some -> !some.partners().isEmpty()));
    }

    void answer(Question.Answer answer) {
        read(answer.applyTo(options));
    }

    void start() {
        read(options);
    }

    private void read(Options changed) {
        options = changed;
        boolean guessing = guessesMode;
        List<DataFile> decoded =
                changed.only(ImportOptions.DECODING).equals(preview.options().only(ImportOptions.DECODING))
                        ? preview.files()
                        : List.of();
        work.run(
                progress -> {
                    List<DataFile> files = decoded.isEmpty() ? DataFile.decode(paths, changed, progress) : decoded;
                    return (guessing
                                    ? Preview.likeliest(files, open.orElseThrow(), changed)
                                    : Preview.of(files, open, changed))
                            .withoutTotals(open);
                },
                built -> {
                    guessesMode = false;
                    options = built.options();
                    show(built);
                },
                failure -> show(Preview.empty(changed, Optional.of(new UserError(UserError.explain(failure))))));
    }

    private void show(Preview built) {
        preview = built;
        readable.set(built.imported().isPresent());
        listeners.forEach(Runnable::run);
    }

    /** Lets go of the preview, so that a large file is not held twice while it is imported. */
    Statement takeCommand() {
        show(Preview.empty(options, Optional.empty()));
        // Keeping totals is the default, and is only set here so that the box stays clear.
        return new ImportCommand()
                .withFiles(paths)
                .plus(options.set(
                        ImportOptions.AGGREGATES,
                        options.get(ImportOptions.AGGREGATES).filter(Aggregates.DROP::equals)));
    }
}
