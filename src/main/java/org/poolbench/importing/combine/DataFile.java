package org.poolbench.importing.combine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.importing.Layout;
import org.poolbench.importing.Question;
import org.poolbench.importing.format.Formats;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.layout.Axis;
import org.poolbench.importing.layout.Detection;
import org.poolbench.importing.layout.Detector;
import org.poolbench.importing.layout.SheetChoice;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.table.Workings;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Timeline;

/** One of the files of an import. It may be tried in several ways, and remembers the last for the dialog to show. */
public final class DataFile {
    /** The key of a table that has no such key. */
    static final Axis.Fixed ONLY = new Axis.Fixed("1");

    private final Path path;
    private final Source source;
    private final Options options;
    private Optional<Table> table = Optional.empty();
    private Optional<Detection> detection = Optional.empty();
    private Optional<UserError> problem = Optional.empty();

    public DataFile(Path path, Source source, Options options) {
        this.path = path;
        this.source = source;
        this.options = options;
    }

    public static List<DataFile> decode(List<Path> paths, Options options, Progress progress) {
        List<DataFile> files = new ArrayList<>();
        for (Path path : paths) {
            int done = files.size();
            files.add(new DataFile(
                    path,
                    Formats.read(path, options, fraction -> progress.show((done + fraction) / paths.size())),
                    options));
        }
        return files;
    }

    /** Such as "gdp.csv", or "gdp.csv … pop.csv" for several. */
    public static String title(List<Path> paths) {
        String first = String.valueOf(paths.get(0).getFileName());
        return paths.size() == 1
                ? first
                : first
                        + (paths.size() == 2 ? ", " : " … ")
                        + paths.get(paths.size() - 1).getFileName();
    }

    public Path path() {
        return path;
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public Source source() {
        return source;
    }

    public Optional<Table> table() {
        return table;
    }

    public Optional<Detection> detection() {
        return detection;
    }

    /** Empty if no layout fits, and {@link #problem()} then says why. */
    Optional<Detection> detect(Options chosen) {
        detection = Optional.empty();
        try {
            Detector detector = new Detector(source, chosen);
            table = detector.largestTable();
            remember(detector.detect());
        } catch (UserError refusal) {
            // A table that seems to lack its periods may really have none. Any other question needs its answer.
            if (refusal instanceof Question question
                    && question.answers().stream()
                            .noneMatch(answer -> answer.option().equals(ImportOptions.PERIOD))) {
                throw question;
            }
            problem = Optional.of(refusal);
        }
        return detection;
    }

    /** Whether the file's one table has no units, and its sheet stands in for one. */
    static boolean isOneUnit(Detection found) {
        return found.parts().size() == 1 && found.first().layout() == Layout.SHEET_PER_UNIT;
    }

    private void remember(Detection found) {
        detection = Optional.of(found);
        table = Optional.of(found.first().table());
    }

    UserError problem() {
        return problem.orElseGet(() -> UserError.of("import.no-table"));
    }

    Table requireTable() {
        return table.filter(found -> found.body().length > 0).orElseThrow(this::problem);
    }

    Imported read(Detection found) {
        remember(found);
        return Imported.from(source, found, options);
    }

    /** Reads the one table in a way that was not detected. */
    Imported read(Arrangement arrangement, Text description) {
        if (arrangement.values().isEmpty()) {
            throw UserError.of("import.only-keys");
        }
        SheetChoice choice = SheetChoice.of(source, options);
        String sheet = arrangement.table().grid().name();
        List<Note> notes = new ArrayList<>(choice.notes(sheet::equals));
        Workings.note(arrangement.table()).ifPresent(notes::add);
        List<String> unread = choice.sheets().stream()
                .map(other -> other.grid().name())
                .filter(name -> !name.equals(sheet))
                .toList();
        if (!unread.isEmpty()) {
            notes.add(Note.of(Note.Code.IMPORT_GUESS, "import.sheets-unread", Text.some(unread)));
        }
        Detection found = new Detection(List.of(arrangement), notes);
        remember(found);
        Imported read = Imported.from(
                source, found, arrangement.period().equals(ONLY) ? options.without(ImportOptions.FREQUENCY) : options);
        return new Imported(read.panel(), description, read.notes());
    }

    /** A file of one date looks annual whatever it belongs to. Any other is left as it was read. */
    Imported inFrequency(Imported read, Frequency wanted) {
        Timeline timeline = read.panel().index().timeline();
        if (timeline.frequency() == wanted
                || timeline.size() > 1
                || wanted == Frequency.UNDATED
                || options.has(ImportOptions.FREQUENCY)) {
            return read;
        }
        return detection
                .flatMap(found -> Attempt.of(
                                () -> Imported.from(source, found, options.with(ImportOptions.FREQUENCY, wanted)))
                        .result())
                .map(again -> new Imported(again.panel(), read.description(), again.notes()))
                .orElse(read);
    }

    /** Says which of several files a failure is about. */
    <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (Question question) {
            throw new Question(about(question.problem()), question.answers());
        } catch (UserError refusal) {
            throw new UserError(about(refusal.text()));
        }
    }

    Text about(Text text) {
        return Text.of("import.combine.in-file", name(), text);
    }
}
