package org.poolbench.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;

/** Series laid out as a table, which knows the panel's value behind each of its cells. */
public record DataSheet(Block.Table table, Locator locator) {
    /** A value of the panel. */
    public record Place(Series series, int row) {}

    @FunctionalInterface
    public interface Locator {
        /** Empty for a key, and for a unit and period that have no row. */
        Optional<Place> at(int row, int column);
    }

    public static DataSheet of(PanelIndex index, int[] rows, List<Series> series, SheetLayout layout) {
        if (layout == SheetLayout.BY_UNIT) {
            return stacked(index, rows, series);
        }
        Observations observations = Observations.of(index, rows);
        if (layout == SheetLayout.BY_DATE) {
            Grouping periods = observations.periods();
            return stacked(
                    index,
                    IntStream.range(0, periods.count())
                            .flatMap(period -> Arrays.stream(periods.members(period)))
                            .map(i -> rows[i])
                            .toArray(),
                    series);
        }
        if (layout == SheetLayout.GRID && series.size() != 1) {
            throw UserError.of("report.grid-needs-one");
        }
        return wide(observations, series, layout == SheetLayout.WIDE);
    }

    private static DataSheet stacked(PanelIndex index, int[] rows, List<Series> series) {
        List<Value> header = Stream.concat(
                        Stream.of(index.unitName(), index.periodName()),
                        series.stream().map(Series::name))
                .map(Value::literal)
                .toList();
        return new DataSheet(
                Block.Table.of(
                        header,
                        LazyList.of(
                                rows.length,
                                i -> LazyList.of(header.size(), column -> switch (column) {
                                    case 0 -> Value.literal(index.unitAt(rows[i]));
                                    case 1 -> Value.literal(index.periodAt(rows[i]));
                                    default -> value(series.get(column - 2), rows[i]);
                                }))),
                (row, column) ->
                        column < 2 ? Optional.empty() : Optional.of(new Place(series.get(column - 2), rows[row])));
    }

    private static DataSheet wide(Observations observations, List<Series> series, boolean namesSeries) {
        PanelIndex index = observations.index();
        Grouping units = observations.units();
        Grouping periods = observations.periods();
        int columns = 1 + series.size() * units.count();
        IntFunction<Series> seriesIn = column -> series.get((column - 1) / units.count());
        IntBinaryOperator rowIn = (period, column) -> {
            int row = index.row(units.id((column - 1) % units.count()), periods.id(period));
            return Arrays.binarySearch(observations.rows(), row) < 0 ? -1 : row;
        };
        List<Value> header = LazyList.of(
                columns,
                column -> Value.literal(
                        column == 0
                                ? index.periodName()
                                : (namesSeries ? seriesIn.apply(column).name() + "_" : "")
                                        + units.name((column - 1) % units.count())));
        return new DataSheet(
                Block.Table.of(
                        header,
                        LazyList.of(
                                periods.count(),
                                period -> LazyList.of(
                                        columns,
                                        column -> column == 0
                                                ? Value.literal(periods.name(period))
                                                : value(seriesIn.apply(column), rowIn.applyAsInt(period, column))))),
                (period, column) -> column == 0 || rowIn.applyAsInt(period, column) < 0
                        ? Optional.empty()
                        : Optional.of(new Place(seriesIn.apply(column), rowIn.applyAsInt(period, column))));
    }

    /** A series in one row, which is negative where the panel has none. */
    public static Value value(Series series, int row) {
        if (series instanceof Series.Words words) {
            return Value.literal(row < 0 ? "" : words.values()[row]);
        }
        return Value.of(row < 0 ? Double.NaN : ((Series.Numbers) series).values()[row], Digits.DATA);
    }

    public Report report() {
        return new Report(Text.of("report.data"), List.of(table), List.of(), () -> new Data.Fields().putTable(table));
    }
}
