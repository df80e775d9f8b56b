package org.poolbench.importing.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.Question;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.table.TableFinder;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;

/** Chooses the sheets and the layout of a file. */
public final class Detector {
    /** In order: a layout with stronger signs comes before one that it resembles. */
    private static final List<LayoutRule> RULES = List.of(
            new TransposedRule(),
            new TwoHeaderRowsRule(),
            new PeriodsAcrossRule(),
            new PeriodInNameRule(),
            new SheetPerPeriodRule(),
            new UnitsAcrossRule(true),
            new OneValueARowRule(),
            new StackedRule(),
            new UnitInNameRule(),
            new UnitsAcrossRule(false));

    private final Options options;
    private final SheetChoice choice;
    private final List<Table> tables = new ArrayList<>();
    private final Optional<Layout> asked;
    private final boolean acrossSheets;
    private @Nullable UserError firstProblem;

    public Detector(Source source, Options options) {
        this.options = options;
        this.asked = options.get(ImportOptions.LAYOUT);
        this.acrossSheets = asked.filter(layout -> layout == Layout.SHEET_PER_SERIES || layout == Layout.SHEET_PER_UNIT)
                .isPresent();
        this.choice = SheetChoice.of(source, options);
        for (Sheet sheet : choice.sheets()) {
            Progress.checkCancelled();
            attempt(() -> Optional.of(TableFinder.find(
                            sheet.grid(), asked.equals(Optional.of(Layout.TRANSPOSED)) ? Options.NONE : options)))
                    .ifPresent(tables::add);
        }
    }

    /** An option may suit one sheet and not the unrelated ones beside it. */
    private <T> Optional<T> attempt(Supplier<Optional<T>> step) {
        try {
            return step.get();
        } catch (UserError problem) {
            firstProblem = firstProblem == null ? problem : firstProblem;
            return Optional.empty();
        }
    }

    /** The table to show when no layout fits. */
    public Optional<Table> largestTable() {
        return tables.stream()
                .max(Comparator.comparingLong(
                        table -> (long) table.body().length * table.columns().size()));
    }

    public Detection detect() {
        List<Arrangement> arranged = tables.stream()
                .filter(table -> table.body().length > 0)
                .flatMap(table -> attempt(() -> arrange(table)).stream())
                .filter(found -> !found.values().isEmpty())
                .toList();
        List<Arrangement> group = SheetGroups.of(arranged).stream()
                .max(Comparator.<List<Arrangement>, Boolean>comparing(sheets -> acrossSheets && sheets.size() > 1)
                        .thenComparingDouble(Detector::worth))
                .orElseThrow(() -> choice.withHint(whyNot()));
        List<Arrangement> parts =
                SheetGroups.settle(group, asked.map(layout -> acrossSheets ? layout : Layout.SHEET_PER_SERIES));
        List<String> read =
                parts.stream().map(part -> part.table().grid().name()).toList();
        List<String> unread = tables.stream()
                .map(table -> table.grid().name())
                .filter(name -> !read.contains(name))
                .toList();
        List<Note> notes = new ArrayList<>(choice.notes(read::contains));
        if (!unread.isEmpty()) {
            notes.add(Note.of(Note.Code.IMPORT_GUESS, "import.sheets-unread", Text.some(unread)));
        }
        return new Detection(
                options.has(ImportOptions.SWAP)
                        ? parts.stream().map(Arrangement::swapped).toList()
                        : parts,
                List.copyOf(notes));
    }

    /** More data wins; of copies of one panel, the stacked one is the surest. */
    private static double worth(List<Arrangement> group) {
        return group.stream().mapToLong(Arrangement::cells).sum()
                * (group.get(0).layout() == Layout.STACKED ? 1.2 : 1);
    }

    private Optional<Arrangement> arrange(Table table) {
        Progress.checkCancelled();
        boolean insisted = asked.isPresent() && !acrossSheets;
        Options keyOptions = asked.equals(Optional.of(Layout.TRANSPOSED)) ? Options.NONE : options;
        LayoutRule.Sheet sheet = new LayoutRule.Sheet(table, new KeyFinder(table, keyOptions), options, insisted);
        return RULES.stream()
                .filter(rule -> !insisted || rule.layout() == asked.orElseThrow())
                .flatMap(rule -> rule.arrange(sheet).stream())
                .findFirst();
    }

    private UserError whyNot() {
        if (firstProblem != null) {
            return firstProblem;
        }
        Optional<Table> largest = largestTable()
                .filter(table -> table.body().length > 0 && table.columns().size() > 1);
        if (largest.isEmpty()) {
            return UserError.of("import.no-table");
        }
        if (asked.isPresent() && asked.get() != Layout.STACKED) {
            return UserError.of("import.layout-does-not-fit", asked.get().label());
        }
        Table table = largest.get();
        KeyFinder keys = new KeyFinder(table, options);
        if (keys.pair().isPresent()) {
            return UserError.of("import.only-keys");
        }
        return keys.units(table.columns()).stream()
                .filter(unit -> table.profile(unit.column()).repeats()
                        && keys.evidentPeriod().isEmpty())
                .findFirst()
                .<UserError>map(unit -> new Question(
                        Text.of("import.ask-period", table.reference(unit.column())),
                        List.of(new Question.Answer(
                                Text.of("import.number-the-rows"), ImportOptions.PERIOD, ImportOptions.NO_COLUMN))))
                .orElseGet(() -> noKeys(table));
    }

    private static UserError noKeys(Table table) {
        List<Integer> columns = table.columns().stream().limit(100).toList();
        Text problem = Text.of(
                "import.no-keys",
                Text.some(columns.stream().map(table::reference).toList()));
        List<String> empty = columns.stream()
                .filter(column -> Arrays.stream(table.body())
                        .allMatch(row -> table.grid().cell(row, column).isEmpty()))
                .map(table::reference)
                .toList();
        return new UserError(
                empty.isEmpty() ? problem : Text.sentences(Text.of("import.empty-columns", Text.some(empty)), problem));
    }
}
