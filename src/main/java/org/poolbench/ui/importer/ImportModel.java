package org.poolbench.ui.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.poolbench.command.file.ImportCommand;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.importing.Question;
import org.poolbench.importing.combine.Combination;
import org.poolbench.importing.combine.DataFile;
import org.poolbench.importing.format.Formats;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.layout.Detection;
import org.poolbench.importing.layout.Detector;
import org.poolbench.importing.table.Table;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Background;
import org.poolbench.ui.kit.Latest;

/** The state of the import dialog: the user's corrections, and the preview that follows them. */
public final class ImportModel {
    /** As much as could be read; {@code problem} says why there is no more. */
    public record Preview(
            Optional<Source> source,
            Optional<Table> table,
            Optional<Detection> detection,
            Optional<Imported> imported,
            Optional<UserError> problem) {
        static final Preview NONE =
                new Preview(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

        public List<Question.Answer> answers() {
            return problem.orElse(null) instanceof Question question ? question.answers() : List.of();
        }
    }

    private static final List<Option<?>> COLUMNS = List.of(
            ImportOptions.UNIT,
            ImportOptions.PERIOD,
            ImportOptions.SUBPERIOD,
            ImportOptions.SERIES,
            ImportOptions.VALUE);

    private final Path file;
    private final Optional<Panel> open;
    private final Latest work;
    private final ObjectProperty<Preview> preview = new SimpleObjectProperty<>(Preview.NONE);
    private Options options;
    private Options decodedWith = Options.NONE;

    public ImportModel(Path file, Options options, Optional<Panel> open, Background background) {
        this.file = file;
        this.options = options;
        this.open = open;
        this.work = new Latest(background);
    }

    public Options options() {
        return options;
    }

    public ReadOnlyObjectProperty<Preview> preview() {
        return preview;
    }

    public Latest work() {
        return work;
    }

    public BooleanBinding ready() {
        return Bindings.createBooleanBinding(
                () -> !work.running().get() && preview.get().imported().isPresent(), work.running(), preview);
    }

    /** Another sheet or separator has other columns, so the columns chosen are forgotten. */
    public <T> void choose(Option<T> option, Optional<T> value) {
        Options changed = options.set(option, value);
        if (option.equals(ImportOptions.SHEET)
                || option.equals(ImportOptions.HEADER)
                || option.equals(ImportOptions.LAYOUT)
                || ImportOptions.DECODING.contains(option)) {
            for (Option<?> column : COLUMNS) {
                changed = changed.without(column);
            }
        }
        read(changed);
    }

    public void answer(Question.Answer answer) {
        read(answer.applyTo(options));
    }

    public void read(Options changed) {
        options = changed;
        Options decoding = changed.only(ImportOptions.DECODING);
        Optional<Source> decoded = preview.get().source().filter(source -> decoding.equals(decodedWith));
        work.run(
                progress -> build(decoded.orElseGet(() -> Formats.read(file, changed, progress)), changed),
                built -> {
                    decodedWith = decoding;
                    preview.set(built);
                },
                failure -> preview.set(new Preview(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(new UserError(UserError.explain(failure))))));
    }

    private Preview build(Source source, Options chosen) {
        Optional<Table> table = Optional.empty();
        Optional<Detection> detection = Optional.empty();
        try {
            Detector detector = new Detector(source, chosen);
            table = detector.largestTable();
            detection = Optional.of(detector.detect());
            table = Optional.of(detection.get().first().table());
            Imported imported = new Combination(
                            List.of(new DataFile(file, source, chosen)),
                            open.filter(panel -> Combination.adds(chosen)),
                            chosen)
                    .read();
            return new Preview(Optional.of(source), table, detection, Optional.of(imported), Optional.empty());
        } catch (UserError problem) {
            return new Preview(Optional.of(source), table, detection, Optional.empty(), Optional.of(problem));
        }
    }

    /** Lets go of the preview, so that a large file is not held twice while it is imported. */
    public Statement takeCommand() {
        preview.set(Preview.NONE);
        return new ImportCommand().withFile(file).plus(options);
    }
}
