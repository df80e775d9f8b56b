package org.poolbench.command.data;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/** Makes the series that {@code genr} stands for. */
public final class Generator {
    private Generator() {}

    /** One series, or with {@code @expand} a dummy named {@code name_value} for each value. */
    public static List<Series> make(Panel panel, Sample sample, String name, Term formula) {
        Evaluator evaluator = new Evaluator(panel);
        int[] rows = sample.rows(panel);
        if (!Dummies.isExpand(formula)) {
            panel.requireSeriesName(name);
            Optional<Panel.OfUnit> part = partOf(panel, name);
            return List.of(part.map(own -> single(
                            panel,
                            Arrays.stream(rows)
                                    .filter(row -> panel.index().unitOf(row) == own.unit())
                                    .toArray(),
                            own.series().name(),
                            formula))
                    .orElseGet(() -> single(panel, rows, name, formula)));
        }
        Dummies dummies = Dummies.of(formula, evaluator);
        Set<String> taken = new HashSet<>();
        return dummies.levels(rows).stream()
                .<Series>map(level -> {
                    String wanted = name + "_" + level.replaceAll("[^\\p{L}\\p{N}]+", "_");
                    String free = Names.unused(
                            wanted, candidate -> panel.has(candidate) || !taken.add(Names.fold(candidate)));
                    panel.requireSeriesName(free);
                    return new Series.Numbers(free, dummies.source().key() + " = " + level, dummies.dummy(level))
                            .over(Optional.empty(), row -> Arrays.binarySearch(rows, row) >= 0);
                })
                .toList();
    }

    /** With a pool, x_GM is the unit GM's part of the series x, which need not exist yet. */
    private static Optional<Panel.OfUnit> partOf(Panel panel, String name) {
        if (!panel.hasUnitSeries() || panel.has(name)) {
            return Optional.empty();
        }
        return IntStream.range(1, name.length())
                .filter(at -> name.charAt(at) == '_' && Names.isUsable(name.substring(0, at)))
                .boxed()
                .flatMap(at -> panel.index().findUnit(name.substring(at)).stream()
                        .mapToObj(unit ->
                                new Panel.OfUnit(new Series.Numbers(name.substring(0, at), "", new double[0]), unit)))
                .findFirst();
    }

    /** As in EViews, rows outside the sample keep what they had, and are missing in a new series. */
    private static Series single(Panel panel, int[] rows, String name, Term formula) {
        Optional<Series> old = panel.find(name);
        boolean everyRow = rows.length == panel.index().rows();
        String label = old.map(Series::label).filter(kept -> !everyRow).orElse(formula.text());
        Series computed = new Evaluator(panel).series(name, formula).named(name, label);
        return everyRow ? computed : computed.over(old, row -> Arrays.binarySearch(rows, row) >= 0);
    }
}
