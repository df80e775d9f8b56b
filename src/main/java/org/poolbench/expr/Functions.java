package org.poolbench.expr;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Percentiles;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Names;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Reduction;
import org.poolbench.panel.RowGroups;
import org.poolbench.panel.Timeline;

/** Computes the functions that give numbers. */
final class Functions {
    private static final int MOST_PERIODS = 10_000;
    private static final int MOST_QUANTILES = 1000;
    private static final int MOST_DECIMALS = 15;

    private Functions() {}

    static Column apply(FunctionCall call) {
        Evaluator evaluator = call.evaluator();
        PanelIndex index = evaluator.index();
        Timeline timeline = index.timeline();
        int rows = index.rows();
        WithinUnits within = new WithinUnits(index);
        return switch (call.function()) {
            case LOG, LN -> call.numbers(0).map(Math::log, Gap.LOG);
            case ASINH -> call.numbers(0).map(Functions::asinh, Gap.UNDEFINED);
            case EXP -> call.numbers(0).map(Math::exp, Gap.UNDEFINED);
            case SQRT -> call.numbers(0).map(Math::sqrt, Gap.UNDEFINED);
            case ABS -> call.numbers(0).map(Math::abs, Gap.UNDEFINED);
            case ROUND -> rounded(call.numbers(0), call.has(1) ? call.whole(1, -MOST_DECIMALS, MOST_DECIMALS) : 0);
            case FLOOR -> call.numbers(0).map(Math::floor, Gap.UNDEFINED);
            case CEILING -> call.numbers(0).map(value -> Math.ceil(value) + 0.0, Gap.UNDEFINED);
            case RECODE -> recode(call.numbers(0), call.numbers(1), call.numbers(2));
            case NAN -> orElse(call.numbers(0), call.numbers(1));
            case ISNA -> evaluator.isMissing(call.arguments().get(0));
            case INLIST ->
                inList(
                        evaluator.folded(call.arguments().get(0)),
                        call.arguments().subList(1, call.arguments().size()));
            case TREND -> Column.of(rows, row -> timeline.tick(index.periodOf(row)));
            case YEAR -> Column.of(rows, row -> timeline.frequency().year(index.ordinalAt(row)));
            case CROSSID -> Column.of(rows, row -> index.unitOf(row) + 1);
            case LAG ->
                within.shift(
                        call.numbers(0),
                        -call.arguments()
                                .get(1)
                                .wholeNumber()
                                .orElseThrow(() -> UserError.of("expr.lag-not-whole", call.function().word)));
            case D ->
                within.difference(
                        call.numbers(0), call.has(1) ? order(call.arguments().get(1)) : 1);
            case DLOG -> within.difference(call.numbers(0).map(Math::log, Gap.LOG), 1);
            case PC -> within.growth(call.numbers(0), 100);
            case PCH -> within.growth(call.numbers(0), 1);
            case MEAN -> summary(call, RowGroups.byUnit(index), Reduction.MEAN);
            case FIRST -> summary(call, RowGroups.byUnit(index), Reduction.FIRST);
            case OBSID -> Column.of(rows, row -> row - index.firstRow(index.unitOf(row)) + 1);
            case IPOLATE -> within.interpolated(call.numbers(0));
            case FILL -> within.carriedForward(call.numbers(0));
            case MOVAV -> within.moving(call.numbers(0), call.whole(1, 1, MOST_PERIODS), Reduction.MEAN);
            case MOVSTDEV -> within.moving(call.numbers(0), call.whole(1, 2, MOST_PERIODS), Reduction.STDEV);
            case CUMSUM -> within.runningSum(call.numbers(0));
            case HPF -> within.trend(call.numbers(0), call.constant(1, 0.001, 1e9));
            case MEDIAN -> summary(call, RowGroups.whole(index), Reduction.MEDIAN);
            case STDEV -> summary(call, RowGroups.whole(index), Reduction.STDEV);
            case QUANTILE ->
                Column.of(Vectors.filled(rows, new Percentiles(call.numbers(0).values()).at(call.constant(1, 0, 1))));
            case STDIZE -> standardised(call.numbers(0));
            case NTILE -> quantileGroup(call.numbers(0), call.whole(1, 2, MOST_QUANTILES));
            case WINSOR, TRIM -> limited(call);
            case MEANPER -> summary(call, RowGroups.byPeriod(index), Reduction.MEAN);
            case MEANSBY -> summary(call, call.groups(), Reduction.MEAN);
            case SUMSBY -> summary(call, call.groups(), Reduction.SUM);
            case MEDIANSBY -> summary(call, call.groups(), Reduction.MEDIAN);
            case STDEVSBY -> summary(call, call.groups(), Reduction.STDEV);
            case MINSBY -> summary(call, call.groups(), Reduction.MIN);
            case MAXSBY -> summary(call, call.groups(), Reduction.MAX);
            case OBSBY ->
                Column.of(call.groups()
                        .spread(
                                evaluator
                                        .isMissing(call.arguments().get(0))
                                        .map(missing -> missing == 0 ? 1 : Double.NaN, Gap.MISSING)
                                        .values(),
                                Reduction.COUNT));
            case INSTR -> TextFunctions.position(call.text(0), call.text(1));
            case VAL -> TextFunctions.number(call.text(0));
            case LEFT, RIGHT, MID, UPPER, LOWER, REPLACE, STR ->
                Evaluator.codes(call.function().word, TextFunctions.apply(call).orElseThrow());
        };
    }

    /** Beyond 1e150 the library's square would overflow, and ln 2x is exact. */
    private static double asinh(double x) {
        return Math.abs(x) < 1e150 ? FastMath.asinh(x) : Math.copySign(Math.log(Math.abs(x)) + Math.log(2), x);
    }

    /** Halves go away from zero, by the decimals that were typed: 2.675 becomes 2.68. */
    private static Column rounded(Column x, int decimals) {
        return x.map(
                value -> Double.isNaN(value)
                        ? value
                        : BigDecimal.valueOf(value)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .doubleValue(),
                Gap.UNDEFINED);
    }

    private static int order(Expr expr) {
        int order = expr.wholeNumber().orElse(0);
        if (order < 1 || order > 9) {
            throw UserError.of("expr.difference-order");
        }
        return order;
    }

    private static Column recode(Column condition, Column whenTrue, Column whenFalse) {
        return chosen(
                condition.values().length,
                row -> condition.isMissing(row) ? condition : condition.values()[row] != 0 ? whenTrue : whenFalse);
    }

    private static Column orElse(Column x, Column other) {
        return chosen(x.values().length, row -> x.isMissing(row) ? other : x);
    }

    private static Column chosen(int rows, IntFunction<Column> source) {
        return Column.of(rows, row -> source.apply(row).values()[row])
                .because(row -> source.apply(row).gaps().apply(row));
    }

    private static Column inList(String[] words, List<Expr> members) {
        Set<String> wanted =
                members.stream().map(Functions::member).map(Names::foldUnit).collect(Collectors.toSet());
        return Column.of(words.length, row -> Operator.truth(wanted.contains(words[row])));
    }

    private static String member(Expr expr) {
        if (expr instanceof Expr.Quoted quoted) {
            return quoted.text();
        }
        return Integer.toString(expr.wholeNumber().orElseThrow(() -> UserError.of("expr.list-member")));
    }

    private static Column summary(FunctionCall call, RowGroups groups, Reduction reduction) {
        return Column.of(groups.spread(call.numbers(0).values(), reduction));
    }

    private static Column standardised(Column x) {
        double[] known =
                Arrays.stream(x.values()).filter(value -> !Double.isNaN(value)).toArray();
        double mean = Vectors.mean(known);
        double deviation = Vectors.varies(known) ? Math.sqrt(Vectors.sampleVariance(known)) : Double.NaN;
        return x.map(value -> (value - mean) / deviation, Gap.UNDEFINED);
    }

    /** As in Stata's xtile, a value on a boundary is in the lower group. */
    private static Column quantileGroup(Column x, int groups) {
        Percentiles percentiles = new Percentiles(x.values());
        double[] boundaries = IntStream.range(1, groups)
                .mapToDouble(group -> percentiles.at((double) group / groups))
                .toArray();
        return x.map(
                value -> {
                    int below = 0;
                    while (below < boundaries.length && boundaries[below] < value) {
                        below++;
                    }
                    return Double.isNaN(value) ? value : below + 1;
                },
                Gap.UNDEFINED);
    }

    private static Column limited(FunctionCall call) {
        double lower = call.constant(1, 0, 100);
        double upper = call.constant(2, lower, 100);
        if (upper <= 1) {
            throw UserError.of(
                            "expr.per-cent-not-share",
                            call.function().word,
                            call.function().example("x"))
                    .at(call.function().word);
        }
        Column x = call.numbers(0);
        Percentiles percentiles = new Percentiles(x.values());
        double least = percentiles.at(lower / 100);
        double most = percentiles.at(upper / 100);
        return x.map(
                call.function() == Builtin.WINSOR
                        ? value -> Math.max(least, Math.min(most, value))
                        : value -> value < least || value > most ? Double.NaN : value,
                Gap.MISSING);
    }
}
