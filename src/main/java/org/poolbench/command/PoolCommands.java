package org.poolbench.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.importing.Limits;
import org.poolbench.importing.build.PoolData;
import org.poolbench.importing.format.Formats;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Timeline;
import org.poolbench.report.DataReports;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

/** The commands that make an empty workfile and pools, and read pool data into them. */
public final class PoolCommands {
    public static final Option<Boolean> BY_PERIOD = Option.flag("byper");
    public static final Option<Boolean> BY_UNIT = Option.flag("bycross");
    public static final Option<Boolean> TRANSPOSED = Option.flag("t");

    private static final int MOST_PERIODS = 200_000;
    private static final Pattern CORNER = Pattern.compile("(?i)([a-z]{1,2})([1-9]\\d{0,6})");

    private PoolCommands() {}

    /** {@code workfile [name] frequency start end}; an undated one may give only its length. */
    static Outcome workfile(Call call) {
        List<String> words = new ArrayList<>(Syntax.names(call.arguments()));
        Option<Frequency> frequencies = Option.choice("", Frequency.values());
        String name = words.size() > 1 && frequencies.tryRead(words.get(1)).isPresent() ? words.remove(0) : "untitled";
        Optional<Frequency> given = words.stream().findFirst().flatMap(frequencies::tryRead);
        if (given.equals(Optional.of(Frequency.UNDATED)) && words.size() == 2) {
            words.add(1, "1");
        }
        if (given.isEmpty() || words.size() != 3) {
            throw UserError.of("command.workfile-form");
        }
        Frequency frequency = given.get();
        int first = frequency
                .firstOf(words.get(1))
                .orElseThrow(() -> UserError.of("command.workfile-form").at(words.get(1)));
        int last = frequency
                .lastOf(words.get(2))
                .orElseThrow(() -> UserError.of("command.workfile-form").at(words.get(2)));
        if (last < first || last - first >= MOST_PERIODS) {
            throw UserError.of("command.workfile-range", words.get(1), words.get(2), MOST_PERIODS);
        }
        call.environment().overseer().beforeReplacingWork(call.workspace());
        return Outcome.of(call.workspace()
                .startingOver(
                        name,
                        balanced(
                                List.of(),
                                new Timeline(
                                        frequency,
                                        IntStream.rangeClosed(first, last).toArray()))));
    }

    private static Panel balanced(List<String> units, Timeline timeline) {
        Limits.checkCells((long) units.size() * timeline.size());
        int rows = units.size() * timeline.size();
        return new Panel(
                new PanelIndex(
                        "crossid",
                        "dateid",
                        units,
                        timeline,
                        IntStream.range(0, rows)
                                .map(row -> row / timeline.size())
                                .toArray(),
                        IntStream.range(0, rows)
                                .map(row -> row % timeline.size())
                                .toArray()),
                List.of());
    }

    /** Until a workfile has series, a pool's identifiers become its units. After that they must be among them. */
    static Outcome pool(Call call) {
        List<String> words = Syntax.names(call.arguments());
        if (words.isEmpty() || !Names.isUsable(words.get(0))) {
            throw words.isEmpty()
                    ? UserError.of("command.pool-form")
                    : UserError.of("panel.name-unusable", words.get(0)).at(words.get(0));
        }
        Workspace workspace = call.workspace();
        Panel panel = call.panel();
        List<String> identifiers = words.subList(1, words.size());
        if (identifiers.stream().map(Names::foldUnit).distinct().count() < identifiers.size()
                || identifiers.stream().anyMatch(String::isBlank)) {
            throw UserError.of("command.identifier-twice");
        }
        PanelIndex old = panel.index();
        if (panel.series().isEmpty()
                && workspace.equations().isEmpty()
                && identifiers.stream().anyMatch(unit -> old.findUnit(unit).isEmpty())) {
            panel = balanced(
                    Stream.concat(
                                    old.units().stream(),
                                    identifiers.stream()
                                            .filter(unit -> old.findUnit(unit).isEmpty())
                                            .map(unit -> unit.replaceFirst("^_(?=.)", "")))
                            .toList(),
                    old.timeline());
        }
        PanelIndex index = panel.index();
        if (index.units().isEmpty()) {
            throw UserError.of("command.pool-form");
        }
        Pool pool = new Pool(
                words.get(0),
                identifiers.stream()
                        .map(unit -> index.units().get(index.unit(unit)))
                        .toList());
        return Outcome.of(
                workspace
                        .with(panel.withUnitSeries())
                        .withPools(Stream.concat(
                                        workspace.pools().stream()
                                                .filter(other -> !other.name().equalsIgnoreCase(pool.name())),
                                        Stream.of(pool))
                                .toList()),
                DataReports.pool(pool.name(), pool.units().isEmpty() ? index.units() : pool.units()));
    }

    static Outcome read(Call call) {
        Statement statement = call.statement();
        // EViews names the file's type with t=, which its content tells us, and its first cell as in b2.
        Map<Boolean, List<String>> items = Syntax.items(statement.options()).stream()
                .filter(item -> !item.matches("(?i)t\\s*=.*"))
                .collect(Collectors.partitioningBy(item -> CORNER.matcher(item).matches()));
        Options options = new Statement(
                        "", statement.verb(), String.join(",", items.getOrDefault(false, List.of())), "")
                .options(List.of(
                        BY_PERIOD,
                        BY_UNIT,
                        TRANSPOSED,
                        ImportOptions.SHEET,
                        ImportOptions.ENCODING,
                        ImportOptions.SEPARATOR,
                        ImportOptions.DECIMAL));
        List<String> words = Syntax.words(statement.arguments());
        Pool pool = call.workspace().findPool(statement.target()).orElseThrow(() -> UserError.of("command.read-form"));
        if (words.size() < 2 || (options.has(BY_PERIOD) && options.has(BY_UNIT))) {
            throw UserError.of("command.read-form");
        }
        Panel panel = call.panel();
        PanelIndex index = panel.index();
        List<String> names =
                words.stream().skip(1).map(DataCommands::seriesName).toList();
        names.forEach(panel::requireSeriesName);
        int[] units = pool.units().isEmpty()
                ? IntStream.range(0, index.units().size()).toArray()
                : pool.units().stream().mapToInt(index::unit).toArray();
        Sample range = new Sample(call.sample().first(), call.sample().last(), Optional.empty(), List.of());
        int[] periods = Arrays.stream(range.rows(panel))
                .map(index::periodOf)
                .sorted()
                .distinct()
                .toArray();
        Path file = call.environment().resolve(Syntax.unquote(words.get(0)));
        call.environment().dataFiles().remember(file);
        List<Note> notes = new ArrayList<>();
        Panel filled = new PoolData(
                        units,
                        periods,
                        options.has(BY_PERIOD),
                        options.has(TRANSPOSED),
                        items.getOrDefault(true, List.of()).stream().findFirst())
                .readInto(
                        panel,
                        names,
                        Formats.read(file, options, call.environment().progress()),
                        options,
                        notes);
        return Outcome.of(
                call.workspace().with(filled),
                DataReports.imported(
                        String.valueOf(file.getFileName()),
                        new Imported(
                                filled, Text.of(options.has(BY_PERIOD) ? "data.by-date" : "data.by-unit"), notes)));
    }
}
