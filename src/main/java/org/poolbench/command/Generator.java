package org.poolbench.command;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.numeric.Vectors;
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
            return List.of(single(panel, rows, name, formula));
        }
        Dummies dummies = Dummies.of(formula, evaluator);
        Set<String> taken = new HashSet<>();
        return dummies.levels(rows).stream()
                .<Series>map(level -> {
                    String wanted = name + "_" + level.replaceAll("[^\\p{L}\\p{N}]+", "_");
                    String free = Names.unused(
                            wanted, candidate -> panel.has(candidate) || !taken.add(Names.fold(candidate)));
                    panel.requireSeriesName(free);
                    return new Series.Numbers(free, dummies.source().key() + " = " + level, dummies.dummy(level));
                })
                .toList();
    }

    /** As in EViews, rows outside the sample keep what they had, and are missing in a new series. */
    private static Series single(Panel panel, int[] rows, String name, Term formula) {
        Evaluator evaluator = new Evaluator(panel);
        Optional<Series> old = panel.find(name);
        String label = old.map(Series::label)
                .filter(kept -> rows.length < panel.index().rows())
                .orElse(formula.text());
        Optional<String[]> words = evaluator
                .words(formula.expr())
                .filter(text -> !Arrays.stream(text).allMatch(word -> word.matches("\\d{1,15}")));
        if (words.isPresent()) {
            String[] values = old.isPresent()
                    ? evaluator.asText(new Expr.Name(name)).clone()
                    : Collections.nCopies(panel.index().rows(), "").toArray(String[]::new);
            Arrays.stream(rows).forEach(row -> values[row] = words.get()[row]);
            return new Series.Words(name, label, values);
        }
        double[] computed = evaluator.numbers(formula.expr()).values();
        double[] values = old.orElse(null) instanceof Series.Numbers numbers
                ? numbers.values().clone()
                : Vectors.filled(computed.length, Double.NaN);
        Arrays.stream(rows).forEach(row -> values[row] = computed[row]);
        return new Series.Numbers(name, label, values);
    }
}
