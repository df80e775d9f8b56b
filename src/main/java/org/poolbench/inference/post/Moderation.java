package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Term;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Percentiles;
import org.poolbench.panel.Decimals;
import org.poolbench.result.Coefficient;

/**
 * A marginal effect over the values of a moderator, and where it is significant.
 *
 * <p>Johnson and Neyman (1936), <i>Statistical Research Memoirs</i> 1; Brambor, Clark and Golder (2006), <i>Political Analysis</i> 14.
 *
 * @param listed at each value of a discrete moderator, or else at {@link #PERCENTILES}
 * @param curve over the whole range; empty for a discrete moderator
 * @param stretches cover the range in order; for a discrete moderator, each is one value
 * @param difference the effect at the last listed value, less that at the first
 */
public record Moderation(
        String moderator, List<Point> listed, List<Point> curve, List<Stretch> stretches, Coefficient difference) {
    public static final List<Integer> PERCENTILES = List.of(10, 25, 50, 75, 90);
    private static final int MOST_DISCRETE = 7;
    /** For a moderator whose values are compared, as codes are, so that nothing lies between them. */
    private static final int MOST_CODES = 30;

    private static final int STEPS = 60;

    public record Point(double value, Coefficient effect) {}

    /**
     * @param sign of the effect where it is significant, and otherwise 0
     * @param share of the rows used
     */
    public record Stretch(double from, double to, int sign, double share) {}

    public boolean isDiscrete() {
        return curve.isEmpty();
    }

    static Moderation of(Slope slope, Term typed, DeltaMethod delta, Confidence confidence) {
        Expr moderator = Forms.normal(typed.expr(), slope.panel());
        double[] z = Arrays.stream(slope.values(moderator))
                .filter(value -> !Double.isNaN(value))
                .toArray();
        DoubleFunction<Point> at =
                value -> new Point(value, delta.coefficient(Decimals.shortest(value), slope.at(moderator, value)));
        int discrete = slope.pathways().effectJumpsWith(moderator) ? MOST_CODES : MOST_DISCRETE;
        double[] distinct =
                Arrays.stream(z).distinct().limit(discrete + 1).sorted().toArray();
        if (distinct.length < 2) {
            throw UserError.of("post.margins.constant-moderator", typed.key());
        }
        Function<List<Point>, Coefficient> difference = listed -> delta.coefficient(
                "difference",
                slope.at(moderator, listed.get(listed.size() - 1).value())
                        .plus(slope.at(moderator, listed.get(0).value()), -1));
        if (distinct.length <= discrete) {
            List<Point> points = Arrays.stream(distinct).mapToObj(at).toList();
            return new Moderation(
                    typed.key(),
                    points,
                    List.of(),
                    points.stream()
                            .map(point -> new Stretch(
                                    point.value(),
                                    point.value(),
                                    confidence.sign(point.effect()),
                                    share(z, value -> value == point.value())))
                            .toList(),
                    difference.apply(points));
        }
        Percentiles percentiles = new Percentiles(z);
        double least = percentiles.at(0);
        double most = percentiles.at(1);
        List<Point> curve = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> at.apply(step == STEPS ? most : least + (most - least) * step / STEPS))
                .filter(point -> Double.isFinite(point.effect().bound(1)))
                .toList();
        if (curve.size() < 2) {
            throw UserError.of("post.margins.no-error", typed.key());
        }
        List<Point> listed = PERCENTILES.stream()
                .map(percent -> at.apply(percentiles.at(percent / 100.0)))
                .toList();
        return new Moderation(
                typed.key(), listed, curve, stretches(curve, at, confidence, z), difference.apply(listed));
    }

    /** Each end of the interval is followed by itself, since both may cross zero between two points of the curve. */
    private static List<Stretch> stretches(
            List<Point> curve, DoubleFunction<Point> at, Confidence confidence, double[] z) {
        SortedSet<Double> cuts = new TreeSet<>(
                List.of(curve.get(0).value(), curve.get(curve.size() - 1).value()));
        for (double side : new double[] {-confidence.multiple(), confidence.multiple()}) {
            for (int i = 1; i < curve.size(); i++) {
                Point before = curve.get(i - 1);
                Point after = curve.get(i);
                if (before.effect().bound(side) * after.effect().bound(side) < 0) {
                    cuts.add(new BrentSolver(1e-12, 1e-9 * (after.value() - before.value()), 0)
                            .solve(500, value -> at.apply(value).effect().bound(side), before.value(), after.value()));
                }
            }
        }
        List<Double> ends = List.copyOf(cuts);
        return IntStream.range(1, ends.size())
                .mapToObj(i -> new Stretch(
                        ends.get(i - 1),
                        ends.get(i),
                        confidence.sign(
                                at.apply((ends.get(i - 1) + ends.get(i)) / 2).effect()),
                        share(z, value -> value <= ends.get(i) && (i == 1 || value > ends.get(i - 1)))))
                .toList();
    }

    private static double share(double[] z, DoublePredicate counted) {
        return Arrays.stream(z).filter(counted).count() / (double) z.length;
    }
}
