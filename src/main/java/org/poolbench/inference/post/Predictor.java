package org.poolbench.inference.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.design.TermColumns;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.RowGroups;
import org.poolbench.result.Estimate;
import org.poolbench.result.EstimatedEffects;

/** An equation's fit, with its effects, in every row of the data as it is now. It needs no more than a workfile keeps. */
final class Predictor {
    private static final double TOLERANCE = 1e-6;

    private final Estimate estimate;
    private final ModelSpec spec;
    private final Panel panel;
    private final LinearIndex index;
    private final DoubleUnaryOperator mean;
    private final double[] effects;
    private final BitSet atMeanEffect = new BitSet();

    Predictor(Subject subject, Function<Term, Optional<Expr>> feeding) {
        this.estimate = subject.estimate();
        this.spec = estimate.spec();
        this.panel = subject.current();
        this.index = new LinearIndex(subject, panel, feeding);
        this.mean = Scale.meanOf(estimate).orElseThrow();
        this.effects =
                spec.method().is(Trait.UNIT_MEANS) ? new double[panel.index().rows()] : fixedEffects(subject);
        estimate.effects().stream()
                .filter(set -> set.kind() == EffectKind.RANDOM && !spec.method().is(Trait.LATENT))
                .forEach(this::addPredicted);
    }

    /** What x′b leaves of the equation's own fitted values is its fixed effects. */
    private double[] fixedEffects(Subject subject) {
        Observations used = estimate.observations();
        Evaluator own = new Evaluator(subject.panel());
        double[] xb = used.pick(new LinearIndex(subject, subject.panel(), term -> Optional.empty()).values(own));
        boolean fromLevels = LinearIndex.removesUnitEffects(spec);
        double[] fitted = fromLevels
                ? used.pick(own.numbers(spec.terms().dependent().expr()).values())
                : estimate.requireResiduals().fitted();
        double[] rest = spec.method().is(Trait.LATENT)
                ? ofUnitMeans(subject)
                : Vectors.minus(
                        spec.method().is(Trait.LOG_LINEAR)
                                ? Arrays.stream(fitted).map(Math::log).toArray()
                                : fitted,
                        xb);
        int[] there = used.index().rowsIn(panel.index());
        int[] kept = IntStream.range(0, used.count())
                .filter(i -> there[used.rows()[i]] >= 0)
                .toArray();
        double[] known = Vectors.filled(panel.index().rows(), Double.NaN);
        Arrays.stream(kept).filter(i -> Double.isFinite(rest[i])).forEach(i -> known[there[used.rows()[i]]] = rest[i]);
        double[] recovered = RecoveredEffects.of(sets(fromLevels), known).values();
        double allowed = TOLERANCE * Math.sqrt(Vectors.variation(fitted) / fitted.length)
                + 1e-10 * Vectors.norm(fitted) / Math.sqrt(fitted.length);
        // A method with parts that are not in its table would otherwise get a wrong fit in silence.
        if (!fromLevels
                && Arrays.stream(kept)
                        .anyMatch(i ->
                                Math.abs(mean.applyAsDouble(xb[i] + recovered[there[used.rows()[i]]]) - fitted[i])
                                        > allowed)) {
            throw UserError.of("post.fit.not-reproduced");
        }
        return recovered;
    }

    /** A latent variable cannot be told from the fitted values, and Mundlak's means are all the effects that it can have. */
    private static double[] ofUnitMeans(Subject subject) {
        double[] sum = new double[subject.observations().count()];
        Positions positions = new Positions(subject.estimate().coefficients());
        List<Regressor> columns = subject.design(subject.spec()).common();
        columns.stream()
                .skip(subject.design(subject.spec().fittedTerms()).common().size())
                .forEach(mean ->
                        Vectors.addScaled(sum, positions.estimate(mean.key()).orElse(0.0), mean.values()));
        return sum;
    }

    /** Mundlak's means are the same in all of a unit's rows, so they are recovered as its effect. */
    private List<RowGroups> sets(boolean fromLevels) {
        List<RowGroups> sets = new ArrayList<>();
        if (fromLevels
                || spec.effects().unit() == EffectKind.FIXED
                || spec.gls().mundlak()) {
            sets.add(RowGroups.byUnit(panel.index()));
        }
        if (!fromLevels && spec.effects().period() == EffectKind.FIXED) {
            sets.add(RowGroups.byPeriod(panel.index()));
        }
        TermColumns columns = new TermColumns(panel);
        spec.roles().absorbed().forEach(factor -> sets.add(columns.groups(factor)));
        return sets;
    }

    private void addPredicted(EstimatedEffects set) {
        Map<String, Double> byName = new HashMap<>();
        IntStream.range(0, set.effects().length)
                .forEach(level -> byName.put(set.levels().name(level), set.effects()[level]));
        double[] predicted =
                LinearIndex.spread(panel.index(), set.dimension(), name -> byName.getOrDefault(name, Double.NaN));
        for (int row = 0; row < predicted.length; row++) {
            if (Double.isNaN(predicted[row])) {
                atMeanEffect.set(row);
            } else {
                effects[row] += predicted[row];
            }
        }
    }

    /** Whether the row's effect, or one of its coefficients, is unknown. */
    private boolean isUnknown(int row) {
        return index.isUnknown(row) || Double.isNaN(effects[row]);
    }

    /** How many of some rows have their regressors, and still no value. */
    long lackingOnlyEffects(int[] rows) {
        double[] xb = index.values(new Evaluator(panel));
        return Arrays.stream(rows)
                .filter(row -> isUnknown(row) && !Double.isNaN(xb[row]))
                .count();
    }

    /** Whether a random effect is taken as zero, because its unit or period was not in the estimation. */
    boolean isAtMeanEffect(int row) {
        return atMeanEffect.get(row);
    }

    List<String> dropped() {
        return index.dropped();
    }

    /** The fit of the dependent term as it was typed, in some rows of data that may differ in y. */
    double[] values(Panel data, int[] rows) {
        Evaluator evaluator = new Evaluator(data);
        double[] xb = index.values(evaluator);
        double[] fit = Arrays.stream(rows)
                .mapToDouble(row -> isUnknown(row) || Double.isNaN(xb[row])
                        ? Double.NaN
                        : mean.applyAsDouble(xb[row] + effects[row]))
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        return PlacedTerm.areDifferenced(spec)
                ? Vectors.plus(
                        fit,
                        Vectors.pick(
                                evaluator
                                        .numbers(Forms.lagged(
                                                Forms.normal(
                                                        spec.terms().dependent().expr(), data),
                                                1))
                                        .values(),
                                rows))
                : fit;
    }
}
