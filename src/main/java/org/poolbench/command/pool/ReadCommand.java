package org.poolbench.command.pool;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.importing.build.PoolData;
import org.poolbench.importing.format.Formats;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.report.DataReports;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Pool;

/** Reads series for a pool's units from a file that has no unit or period columns. */
public record ReadCommand() implements Command {

    public static final Option<Boolean> BY_PERIOD = Option.flag("byper");

    public static final Option<Boolean> BY_UNIT = Option.flag("bycross");

    public static final Option<Boolean> TRANSPOSED = Option.flag("t");

    private static final Pattern CORNER = Pattern.compile("(?i)([a-z]{1,2})([1-9]\\d{0,6})");

    @Override
    public String verb() {
        return "read";
    }

    @Override
    public Kind kind() {
        return Kind.FILES;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                BY_PERIOD,
                BY_UNIT,
                TRANSPOSED,
                ImportOptions.SHEET,
                ImportOptions.ENCODING,
                ImportOptions.SEPARATOR,
                ImportOptions.DECIMAL);
    }

    /** EViews names the file's type with t=, which its content tells us, and its first cell as in b2. */
    @Override
    public Options read(Statement statement) {
        String rest = Syntax.items(statement.options()).stream()
                .filter(item ->
                        !item.matches("(?i)t\\s*=.*") && !CORNER.matcher(item).matches())
                .collect(Collectors.joining(","));
        return new Statement("", statement.verb(), rest, "").options(options());
    }

    @Override
    public Outcome run(Call call) {
        Statement statement = call.statement();
        Options options = call.options();
        List<String> words = Syntax.words(statement.arguments());
        Pool pool = call.workspace().findPool(statement.target()).orElseThrow(() -> UserError.of("command.read-form"));
        if (words.size() < 2 || (options.has(BY_PERIOD) && options.has(BY_UNIT))) {
            throw UserError.of("command.read-form");
        }
        Panel panel = call.panel();
        PanelIndex index = panel.index();
        List<String> names = words.stream().skip(1).map(SeriesLists::name).toList();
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
                        Syntax.items(statement.options()).stream()
                                .filter(CORNER.asMatchPredicate())
                                .findFirst())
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
