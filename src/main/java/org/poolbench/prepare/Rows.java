package org.poolbench.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.importing.Limits;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;

/** Gives a panel fewer or more rows. Units and periods that are left with none go too. */
public final class Rows {
    private Rows() {}

    public static Panel keeping(Panel panel, IntPredicate kept) {
        PanelIndex index = panel.index();
        int[] rows = IntStream.range(0, index.rows()).filter(kept).toArray();
        if (rows.length == 0) {
            throw UserError.of("clean.no-rows-left");
        }
        if (rows.length == index.rows()) {
            return panel;
        }
        Observations left = Observations.of(index, rows);
        Grouping periods = left.periods();
        PanelIndex smaller = new PanelIndex(
                index.unitName(),
                index.periodName(),
                left.units().names(),
                new Timeline(
                        index.timeline().frequency(),
                        IntStream.range(0, periods.count())
                                .map(period -> index.timeline().ordinal(periods.id(period)))
                                .toArray()),
                IntStream.range(0, rows.length).map(left.units()::levelOf).toArray(),
                IntStream.range(0, rows.length).map(periods::levelOf).toArray());
        return panel.on(
                smaller,
                panel.series().stream().map(series -> series.pick(rows)).toList());
    }

    /** Keeps the units that have all these series in at least so many periods. */
    public static Panel completeUnits(Panel panel, List<Series> needed, int periods) {
        PanelIndex index = panel.index();
        int[] complete = new int[index.units().size()];
        IntStream.range(0, index.rows())
                .filter(row -> needed.stream().noneMatch(series -> series.isMissing(row)))
                .forEach(row -> complete[index.unitOf(row)]++);
        int most = Arrays.stream(complete).max().orElseThrow();
        if (most < periods) {
            throw UserError.of("clean.no-complete-unit", periods, most);
        }
        return keeping(panel, row -> complete[index.unitOf(row)] >= periods);
    }

    /** A row for every unit in every period. The new ones are missing, except in text that is fixed within each unit. */
    public static Panel filled(Panel panel) {
        PanelIndex index = panel.index();
        if (index.isBalanced()) {
            return panel;
        }
        int periods = index.timeline().size();
        long rows = (long) index.units().size() * periods;
        if (rows > Limits.ROWS || rows * Math.max(1, panel.series().size()) > Limits.CELLS) {
            throw UserError.of("clean.too-many-rows", rows);
        }
        PanelIndex full = new PanelIndex(
                index.unitName(),
                index.periodName(),
                index.units(),
                index.timeline(),
                IntStream.range(0, (int) rows).map(row -> row / periods).toArray(),
                IntStream.range(0, (int) rows).map(row -> row % periods).toArray());
        int[] source = IntStream.range(0, full.rows())
                .map(row -> index.row(full.unitOf(row), full.periodOf(row)))
                .toArray();
        int[] orFirst = IntStream.range(0, full.rows())
                .map(row -> source[row] >= 0 || index.firstRow(full.unitOf(row)) == index.endRow(full.unitOf(row))
                        ? source[row]
                        : index.firstRow(full.unitOf(row)))
                .toArray();
        return panel.on(
                full,
                panel.series().stream()
                        .map(series -> series.pick(isFixedText(series, index) ? orFirst : source))
                        .toList());
    }

    private static boolean isFixedText(Series series, PanelIndex index) {
        return series instanceof Series.Words words
                && IntStream.range(0, index.rows())
                        .allMatch(row -> words.values()[row].equals(words.values()[index.firstRow(index.unitOf(row))]));
    }
}
