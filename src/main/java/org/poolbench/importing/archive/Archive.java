package org.poolbench.importing.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poolbench.importing.Limits;
import org.poolbench.importing.decode.RefusedFile;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;

/** Reads a zip or gz file. One table in it is read as it would be outside; several become sheets. */
public final class Archive {
    private static final int ROWS_SEARCHED = 500;
    private static final Pattern FIGURE = Pattern.compile("\\D{0,3}\\d[\\d.,'\\h]*\\D{0,3}");

    /** Reads a file of any other format. */
    @FunctionalInterface
    public interface FileReader {
        /** Empty if the file is in no known format. */
        Optional<Source> read(Path file, String name, Progress progress);
    }

    private record Found(Member member, Source source) {}

    private record Failure(Member member, Text reason) {}

    private final FileReader reader;
    private final Progress progress;
    private final List<Found> found = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private long cells;

    private Archive(FileReader reader, Progress progress) {
        this.reader = reader;
        this.progress = progress;
    }

    public static Source read(Path file, String name, FileReader reader, Progress progress) throws IOException {
        try (Unpacking unpacking = new Unpacking(Limits::checkUnpacked)) {
            unpacking.unpack(file, name);
            List<Member> members = unpacking.members();
            if (unpacking.names().isEmpty()) {
                return members.isEmpty()
                        ? Source.of(List.of())
                        : reader.read(members.get(0).copy(), name, progress)
                                .orElseThrow(() -> new RefusedFile(RefusedFile.Reason.UNKNOWN_FORMAT));
            }
            Archive archive = new Archive(reader, progress);
            archive.readAll(
                    members.stream().filter(member -> !member.isDescription()).toList());
            if (archive.withFigures().isEmpty() && archive.failures.isEmpty()) {
                archive.readAll(members.stream().filter(Member::isDescription).toList());
            }
            return archive.source(name, unpacking.names());
        }
    }

    private void readAll(List<Member> members) {
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            int done = i;
            try {
                reader.read(member.copy(), member.name(), fraction -> progress.show((done + fraction) / members.size()))
                        .ifPresent(source -> {
                            found.add(new Found(member, source));
                            cells += source.grids().stream()
                                    .mapToLong(grid -> (long) grid.rows() * grid.columns())
                                    .sum();
                        });
            } catch (UserError problem) {
                failures.add(new Failure(
                        member, Text.sentences(Text.of("import.format.member-unread", member.name()), problem.text())));
            }
            if (found.size() > 1) {
                Limits.checkCells(cells);
            }
        }
    }

    private List<Found> withFigures() {
        return found.stream()
                .filter(file -> file.source().grids().stream().anyMatch(Archive::holdsFigures))
                .toList();
    }

    /** Lists of countries and of definitions, as come with a download, are all words. */
    private static boolean holdsFigures(Grid grid) {
        return grid.columns() > 1
                && IntStream.range(1, Math.min(grid.rows(), ROWS_SEARCHED))
                        .anyMatch(row -> IntStream.range(0, grid.columns())
                                .mapToObj(column -> grid.cell(row, column))
                                .anyMatch(cell -> cell.isNumber()
                                        || FIGURE.matcher(cell.text()).matches()));
    }

    private Source source(String archive, List<String> names) {
        List<Found> tables = withFigures();
        List<Note> notes = new ArrayList<>();
        for (Failure failure : failures) {
            // A file like those that were read may be a year or a series, which must not go missing.
            if (tables.isEmpty()
                    || tables.stream()
                            .anyMatch(table -> table.member()
                                    .extension()
                                    .equals(failure.member().extension()))) {
                throw new UserError(failure.reason());
            }
            notes.add(new Note(Note.Code.UNRELIABLE, failure.reason()));
        }
        if (tables.isEmpty()) {
            throw UserError.of("import.format.no-data-in-archive", archive, Text.some(names));
        }
        List<String> read = tables.stream().map(table -> table.member().name()).toList();
        notes.add(account(read, names));
        tables.stream()
                .flatMap(table -> table.source().notes().stream())
                .distinct()
                .forEach(notes::add);
        Source first = tables.get(0).source();
        return tables.size() == 1
                ? new Source(first.sheets(), first.dialect(), List.copyOf(notes))
                : Source.ofFiles(sheets(tables, SheetNames.of(read)), notes);
    }

    private static Note account(List<String> read, List<String> all) {
        Set<String> taken = Set.copyOf(read);
        List<String> others = all.stream().filter(name -> !taken.contains(name)).toList();
        Text what = Text.of(
                read.size() == 1 ? "import.format.archive-read" : "import.format.archive-sheets", Text.some(read));
        return new Note(
                Note.Code.IMPORT_GUESS,
                others.isEmpty()
                        ? what
                        : Text.sentences(what, Text.of("import.format.archive-passed-over", Text.some(others))));
    }

    /** A workbook's only table takes the name of the file. Its other sheets keep their own after it. */
    private static List<Sheet> sheets(List<Found> tables, List<String> names) {
        List<Sheet> sheets = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            List<Sheet> own = tables.get(i).source().sheets();
            List<Sheet> data = own.stream()
                    .filter(sheet -> !sheet.hidden() && holdsFigures(sheet.grid()))
                    .toList();
            for (Sheet sheet : own) {
                boolean only = own.size() == 1 || data.equals(List.of(sheet));
                sheets.add(sheet.named(
                        only ? names.get(i) : names.get(i) + " " + sheet.grid().name()));
            }
        }
        return sheets;
    }
}
