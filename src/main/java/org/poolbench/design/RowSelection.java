package org.poolbench.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.expr.Column;
import org.poolbench.expr.Gap;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;

/** The rows of a sample in which every term has a value, and the count of the others by cause. */
public record RowSelection(Observations observations, List<Note> notes) {
    public static RowSelection of(Panel panel, ModelSpec spec, TermColumns columns) {
        Terms terms = spec.fittedTerms();
        List<Term> needed = Stream.of(Stream.of(terms.dependent()), terms.regressors(), spec.instruments().stream())
                .flatMap(part -> part)
                .filter(term -> !term.isSameAs(Terms.AR))
                .toList();
        return of(
                panel,
                spec,
                columns,
                needed.stream().map(columns::column).toList(),
                spec.terms().hasAr());
    }

    /**
     * The rows of a model that have these columns, and any cluster, absorbed group and weight.
     *
     * @param withPrevious whether the period before must have the columns too
     */
    public static RowSelection of(
            Panel panel, ModelSpec spec, TermColumns columns, List<Column> needed, boolean withPrevious) {
        return of(
                panel,
                spec.sample(),
                spec.balanced(),
                Stream.concat(needed.stream(), RowStructure.needs(spec, columns).stream())
                        .toList(),
                withPrevious ? needed : List.of());
    }

    /** @param neededBefore what the period before must have */
    public static RowSelection of(
            Panel panel, Sample range, boolean balanced, List<Column> needed, List<Column> neededBefore) {
        PanelIndex index = panel.index();
        int[] sample = range.rows(panel);
        Map<Gap, Integer> dropped = new EnumMap<>(Gap.class);
        int[] rows = sample;
        // A sum of squares is the quickest way to learn that a column lacks nothing.
        for (Column column : needed.parallelStream()
                .filter(one -> Double.isNaN(Vectors.sumOfSquares(one.values())))
                .toList()) {
            rows = withValues(rows, column, dropped);
        }
        if (!neededBefore.isEmpty()) {
            int before = rows.length;
            rows = Arrays.stream(rows)
                    .filter(row -> isComplete(index.shifted(row, -1), neededBefore))
                    .toArray();
            dropped.merge(Gap.LAG, before - rows.length, Integer::sum);
        }
        List<Text> causes = new ArrayList<>();
        dropped.forEach((gap, count) -> {
            if (count > 0) {
                causes.add(cause(gap, count));
            }
        });
        Observations observations = Observations.of(index, rows);
        if (balanced && !observations.isBalanced()) {
            observations = sharedPeriods(observations);
            causes.add(Text.of("estimate.cause-unbalanced", rows.length - observations.count()));
        }
        if (observations.count() == 0) {
            throw UserError.of("estimate.no-rows", sample.length, Text.list(causes));
        }
        int lost = sample.length - observations.count();
        return new RowSelection(
                observations,
                lost == 0
                        ? List.of()
                        : List.of(Note.of(
                                Note.Code.ROWS_DROPPED,
                                "estimate.rows-dropped",
                                lost,
                                sample.length,
                                Text.list(causes))));
    }

    private static int[] withValues(int[] rows, Column column, Map<Gap, Integer> dropped) {
        int missing = 0;
        for (int row : rows) {
            if (column.isMissing(row)) {
                dropped.merge(column.gaps().apply(row), 1, Integer::sum);
                missing++;
            }
        }
        return missing == 0
                ? rows
                : Arrays.stream(rows).filter(row -> !column.isMissing(row)).toArray();
    }

    private static boolean isComplete(int row, List<Column> needed) {
        return row >= 0 && needed.stream().noneMatch(column -> column.isMissing(row));
    }

    private static Observations sharedPeriods(Observations all) {
        Grouping periods = all.periods();
        return Observations.of(
                all.index(),
                IntStream.range(0, all.count())
                        .filter(i ->
                                periods.size(periods.levelOf(i)) == all.units().count())
                        .map(i -> all.rows()[i])
                        .toArray());
    }

    private static Text cause(Gap gap, int count) {
        return Text.of(
                switch (gap) {
                    case MISSING -> "estimate.cause-missing";
                    case LAG -> "estimate.cause-lag";
                    case LOG -> "estimate.cause-log";
                    case UNDEFINED -> "estimate.cause-undefined";
                    case NO_CLUSTER -> "estimate.rows.cause-cluster";
                    case NO_GROUP -> "estimate.rows.cause-group";
                    case NO_WEIGHT -> "estimate.rows.cause-weight";
                    case ZERO_WEIGHT -> "estimate.rows.cause-zero-weight";
                },
                count);
    }
}
