package org.poolbench.importing.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.Question;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.table.BlockFinder;
import org.poolbench.importing.table.GatheredGrid;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.table.TableFinder;
import org.poolbench.importing.table.Workings;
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
        Options finding = asked.equals(Optional.of(Layout.TRANSPOSED)) ? Options.NONE : options;
        for (Sheet sheet : choice.sheets()) {
            Progress.checkCancelled();
            attempt(() -> Optional.of(TableFinder.find(Workings.removed(sheet.grid(), finding), finding)))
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
        List<Arrangement> parts = SheetGroups.settle(
                options.has(ImportOptions.SHEETS) ? everyOne(arranged) : best(arranged),
                asked.map(layout -> acrossSheets ? layout : Layout.SHEET_PER_SERIES));
        List<String> read =
                parts.stream().map(part -> part.table().grid().name()).toList();
        List<String> unread = tables.stream()
                .map(table -> table.grid().name())
                .filter(name -> !read.contains(name))
                .toList();
        List<Note> notes = new ArrayList<>(choice.notes(read::contains));
        for (Arrangement part : parts) {
            Stream.of(Workings.note(part.table()), part.summariesLeftOut())
                    .flatMap(Optional::stream)
                    .filter(note -> !notes.contains(note))
                    .forEachOrdered(notes::add);
            if (part.table().grid() instanceof GatheredGrid gathered) {
                gathered.note().ifPresent(notes::add);
            }
        }
        // Programs rely on such sheets being joined, so this warns where it might have asked.
        if (!options.has(ImportOptions.SHEETS) && SheetGroups.areSeparateSamples(parts)) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "import.samples-joined", Text.some(read)));
        }
        if (!unread.isEmpty()) {
            notes.add(Note.of(Note.Code.IMPORT_GUESS, "import.sheets-unread", Text.some(unread)));
        }
        return new Detection(
                options.has(ImportOptions.SWAP)
                        ? parts.stream().map(Arrangement::swapped).toList()
                        : parts,
                List.copyOf(notes));
    }

    private List<Arrangement> everyOne(List<Arrangement> arranged) {
        List<String> failed = choice.sheets().stream()
                .map(sheet -> sheet.grid().name())
                .filter(name -> arranged.stream()
                        .noneMatch(found -> found.table().grid().name().equals(name)))
                .toList();
        if (arranged.isEmpty() || (!failed.isEmpty() && firstProblem instanceof Question)) {
            throw whyNot();
        }
        if (!failed.isEmpty()) {
            throw UserError.of("import.sheet-without-panel", Text.some(failed));
        }
        return arranged;
    }

    private List<Arrangement> best(List<Arrangement> arranged) {
        // A question about the main sheet must not be settled by reading a smaller one.
        boolean mainIsOpen = firstProblem instanceof Question
                && largestTable()
                        .filter(largest -> arranged.stream()
                                .noneMatch(found -> found.table()
                                        .grid()
                                        .name()
                                        .equals(largest.grid().name())))
                        .isPresent();
        if (arranged.isEmpty() || mainIsOpen) {
            throw choice.withHint(whyNot());
        }
        return SheetRanking.best(SheetGroups.of(arranged), acrossSheets);
    }

    private Optional<Arrangement> arrange(Table table) {
        Progress.checkCancelled();
        Optional<GatheredGrid> blocks =
                asked.equals(Optional.of(Layout.TRANSPOSED)) ? Optional.empty() : BlockFinder.find(table);
        return blocks.isPresent() ? new BlockLayouts(blocks.get(), options).arrange(this::byRules) : byRules(table);
    }

    private Optional<Arrangement> byRules(Table table) {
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
