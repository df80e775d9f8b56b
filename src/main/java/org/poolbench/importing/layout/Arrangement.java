package org.poolbench.importing.layout;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.Layout;
import org.poolbench.importing.table.GatheredGrid;
import org.poolbench.importing.table.Profile;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.AggregateName;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Note;
import org.poolbench.message.Text;

/**
 * How one table holds a panel, or a part of one.
 *
 * @param values the columns whose cells the three axes describe
 * @param extras columns that become series as they are, such as a region beside years across
 */
public record Arrangement(
        Layout layout, Table table, Axis unit, Axis period, Axis series, List<Integer> values, List<Integer> extras) {
    private static final Pattern DEFAULT_SHEET_NAME =
            Pattern.compile("|data|(sheet|planilha|plan|lembar|hoja|feuil|tabelle|trang.?tinh|シート) ?\\d*");

    /** One series in each column that is no key. */
    static Arrangement stacked(Layout layout, Table table, Axis unit, Axis period) {
        List<Integer> values =
                table
                        .columnsExcept(Stream.concat(unit.columns().stream(), period.columns().stream())
                                .toList())
                        .stream()
                        .filter(column -> isSeries(table, column))
                        .toList();
        return new Arrangement(layout, table, unit, period, headers(values, table::name), values, List.of());
    }

    /** The columns that are neither keys nor values go along as extras, except constants such as a source. */
    static Arrangement wide(
            Layout layout, Table table, Axis unit, Axis period, Axis series, Collection<Integer> values) {
        List<Integer> used = Stream.of(unit.columns(), period.columns(), series.columns(), values)
                .flatMap(Collection::stream)
                .toList();
        List<Integer> keys = Stream.concat(unit.columns().stream(), period.columns().stream())
                .toList();
        List<Integer> extras = table.columnsExcept(used).stream()
                .filter(column -> isSeries(table, column)
                        && !table.name(column).isEmpty()
                        && table.profile(column).distinct().size() > 1)
                .filter(column -> !isFlag(table, column, values))
                .filter(column -> series.columns().isEmpty() || Keying.determine(table, keys, column))
                .toList();
        return new Arrangement(
                layout, table, unit, period, series, values.stream().sorted().toList(), extras);
    }

    /** FAOSTAT follows the column Y2001 with a flag in Y2001F and a note in Y2001N. */
    private static boolean isFlag(Table table, int column, Collection<Integer> values) {
        return table.profile(column).isText()
                && IntStream.of(column - 1, column - 2)
                        .anyMatch(left -> values.contains(left)
                                && PeriodText.parse(table.name(left)).isPresent()
                                && table.name(column).startsWith(table.name(left)));
    }

    private static boolean isSeries(Table table, int column) {
        Profile profile = table.profile(column);
        String name = table.name(column);
        boolean unnamed = name.isEmpty() || name.equals("#");
        boolean startsOver = table.grid() instanceof GatheredGrid
                && profile.distinct().stream().limit(2).toList().equals(List.of("1", "2"));
        boolean numbersUnits = profile.isWhole() && (profile.isNamedOnce() || startsOver) && name.length() > 1;
        boolean numbering = unnamed
                ? (profile.counts() && !table.header().rows().isEmpty())
                : (Vocabulary.ROW_NUMBER.match(name.replaceAll("[\\d:]", "")) == 2
                        && (profile.counts() || numbersUnits));
        boolean remarks = name.isEmpty() && profile.isText() && profile.isNamedOnce();
        return !numbering && !remarks && !table.grid().metadata().internal().contains(column);
    }

    static Axis.InHeader headers(Collection<Integer> columns, IntFunction<String> text) {
        Map<Integer, String> byColumn = new LinkedHashMap<>();
        columns.forEach(column -> byColumn.put(column, text.apply(column)));
        return new Axis.InHeader(byColumn);
    }

    /** The best name for the one series that a table holds. */
    static Axis.Fixed onlySeries(Table table) {
        String sheet = table.grid().name();
        if (!DEFAULT_SHEET_NAME.matcher(Vocabulary.plain(sheet)).matches()) {
            return new Axis.Fixed(sheet);
        }
        String title = table.header().title();
        return new Axis.Fixed(title.isEmpty() || title.length() > 30 ? "value" : title);
    }

    /** Names the columns of averages or totals that it has no place for. */
    Optional<Note> summariesLeftOut() {
        List<Integer> used = Stream.of(unit.columns(), period.columns(), series.columns(), values, extras)
                .flatMap(List::stream)
                .toList();
        List<String> names = table.columnsExcept(used).stream()
                .map(table::name)
                .filter(AggregateName::isSummary)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.of(Note.Code.IMPORT_GUESS, "import.summary-columns", Text.some(names)));
    }

    Arrangement swapped() {
        return new Arrangement(layout, table, series, period, unit, values, extras);
    }

    Arrangement as(Layout changed, Axis newUnit, Axis newSeries) {
        // Each sheet has an average of its own, and one series cannot hold them all.
        return new Arrangement(
                changed,
                table,
                newUnit,
                period,
                newSeries,
                values,
                extras.stream()
                        .filter(column -> !AggregateName.isSummary(table.name(column)))
                        .toList());
    }

    /** The distinct labels of an axis, as far as the sample shows them. */
    Labels labels(Axis axis) {
        if (axis instanceof Axis.InHeader header) {
            return new Labels("", header.byColumn().values().stream().distinct().toList());
        }
        if (axis instanceof Axis.InColumns in) {
            return new Labels(
                    table.name(in.columns().get(0)),
                    table.profile(in.columns().get(0)).distinct());
        }
        return new Labels("", axis instanceof Axis.Fixed fixed ? List.of(fixed.value()) : List.of());
    }

    long cells() {
        return (long) table.body().length
                * values.stream()
                        .filter(column -> table.profile(column).isNumeric())
                        .count();
    }
}
