package org.poolbench.importing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Question;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Note;
import org.poolbench.message.Spelling;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;

/**
 * The sheets in which to look for the data.
 *
 * @param passedOver the hidden sheets that are not among them
 * @param named whether the user chose the sheet
 */
public record SheetChoice(List<Sheet> sheets, List<Sheet> passedOver, boolean named) {
    /** The sheets that the options name, or else the visible ones. Hidden ones stand in only if those hold no table. */
    public static SheetChoice of(Source source, Options options) {
        Optional<List<String>> names = options.get(ImportOptions.SHEETS)
                .or(() -> options.get(ImportOptions.SHEET).map(List::of));
        if (names.isPresent()) {
            return new SheetChoice(
                    names.get().stream()
                            .map(name -> find(source, name))
                            .distinct()
                            .toList(),
                    List.of(),
                    true);
        }
        List<Sheet> filled = source.sheets().stream()
                .filter(sheet -> sheet.grid().rows() > 0)
                .toList();
        List<Sheet> visible = filled.stream().filter(sheet -> !sheet.hidden()).toList();
        List<Sheet> hidden = filled.stream().filter(Sheet::hidden).toList();
        return visible.stream()
                        .anyMatch(
                                sheet -> sheet.grid().rows() > 1 && sheet.grid().columns() > 1)
                ? new SheetChoice(visible, hidden, false)
                : new SheetChoice(
                        Stream.concat(visible.stream(), hidden.stream()).toList(), List.of(), false);
    }

    private static Sheet find(Source source, String name) {
        return source.sheets().stream()
                .filter(sheet -> sheet.grid().name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> UserError.of(
                        "import.no-such-sheet",
                        name,
                        Spelling.suggestion(
                                name,
                                source.grids().stream()
                                        .map(Grid::name)
                                        .filter(other -> !other.isEmpty())
                                        .toList())));
    }

    /** What to say once it is known, by their names, which sheets were read. */
    public List<Note> notes(Predicate<String> wasRead) {
        List<Sheet> read = sheets.stream()
                .filter(sheet -> wasRead.test(sheet.grid().name()))
                .toList();
        List<Note> notes = new ArrayList<>();
        read.forEach(sheet -> notes.addAll(sheet.notes()));
        List<Sheet> unasked =
                read.stream().filter(sheet -> sheet.hidden() && !named).toList();
        if (!unasked.isEmpty()) {
            notes.add(Note.of(Note.Code.IMPORT_GUESS, "import.hidden-sheets-read", names(unasked)));
        }
        if (!passedOver.isEmpty()) {
            notes.add(new Note(Note.Code.IMPORT_GUESS, hiddenSheets()));
        }
        return notes;
    }

    /** The data may be in a sheet that the user cannot see. */
    UserError withHint(UserError problem) {
        return passedOver.isEmpty() || problem instanceof Question
                ? problem
                : new UserError(Text.sentences(problem.text(), hiddenSheets()));
    }

    private Text hiddenSheets() {
        return Text.of("import.hidden-sheets", names(passedOver));
    }

    private static Text names(List<Sheet> sheets) {
        return Text.some(sheets.stream().map(sheet -> sheet.grid().name()).toList());
    }
}
