package org.poolbench.inference.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/** x′b in every row of a panel, which need not be the one that the equation was estimated on. */
final class LinearIndex {
    /** A regressor that is evaluated anew each time, because it holds lags of y. */
    private record Fed(Expr form, double[] coefficients) {}

    private final Estimate estimate;
    private final PanelIndex index;
    private final Positions common;
    private final List<Positions> ofUnits;
    private final double[] fixed;
    private final BitSet unknown = new BitSet();
    private final List<Fed> fed = new ArrayList<>();
    private final List<String> dropped = new ArrayList<>();

    /** @param feeding the form in which a term is evaluated anew, if it is */
    LinearIndex(Subject subject, Panel panel, Function<Term, Optional<Expr>> feeding) {
        this.estimate = subject.estimate();
        this.index = panel.index();
        this.common = new Positions(estimate.coefficients());
        this.ofUnits = estimate.sections(Section.Place.BY_UNIT).stream()
                .map(section -> new Positions(section.table()))
                .toList();
        this.fixed = new double[index.rows()];
        TermColumns columns = new TermColumns(panel);
        for (PlacedTerm placed : PlacedTerm.in(estimate.spec().fittedTerms())) {
            Term term = placed.term();
            if (Dummies.isExpand(term)) {
                addDummies(
                        placed,
                        Dummies.of(term, new Evaluator(subject.panel())),
                        Dummies.of(term, new Evaluator(panel)),
                        Estimators.usedRows(subject.panel(), estimate).rows());
            } else {
                double[] coefficients = coefficients(term.key(), placed.by());
                feeding.apply(term)
                        .ifPresentOrElse(
                                form -> fed.add(new Fed(form, coefficients)),
                                () -> add(coefficients, columns.column(term).values()));
            }
        }
        if (listsPeriodEffects(estimate.spec())) {
            Vectors.addScaled(
                    fixed, 1, byLevel(Dimension.PERIOD, period -> common.estimate(index.periodName() + "=" + period)));
        }
    }

    /** Such a method removes the units' effects from a model in levels, and has no residuals from which to recover any. */
    static boolean removesUnitEffects(ModelSpec spec) {
        return spec.method().is(Trait.DIFFERENCED) && spec.method().is(Trait.IMPLIES_UNIT_EFFECTS);
    }

    private static boolean listsPeriodEffects(ModelSpec spec) {
        return removesUnitEffects(spec) && spec.effects().period() == EffectKind.FIXED;
    }

    private void add(double[] coefficients, double[] x) {
        Vectors.addScaled(fixed, 1, Vectors.times(coefficients, x));
    }

    /** A value that the estimation never saw must not pass for the base. */
    private void addDummies(PlacedTerm placed, Dummies then, Dummies now, int[] rows) {
        Vectors.addScaled(fixed, 1, now.presence().values());
        then.levels(rows)
                .forEach(level -> add(coefficients(then.source().key() + "=" + level, placed.by()), now.dummy(level)));
        Set<String> seen =
                Arrays.stream(rows).mapToObj(row -> then.values()[row]).collect(Collectors.toSet());
        IntStream.range(0, index.rows())
                .filter(row -> !now.values()[row].isEmpty() && !seen.contains(now.values()[row]))
                .forEach(unknown::set);
    }

    private double[] coefficients(String key, Optional<Dimension> by) {
        if (by.isPresent()) {
            return byLevel(by.get(), level -> common.estimate(Positions.specific(key, level)));
        }
        for (Positions own : ofUnits) {
            if (own.of(Positions.specific(key, estimate.observations().units().name(0)))
                    .isPresent()) {
                return byLevel(Dimension.UNIT, unit -> own.estimate(Positions.specific(key, unit)));
            }
        }
        if (common.of(key).isEmpty() && !key.equals(Term.CONSTANT.key())) {
            dropped.add(key);
        }
        return Vectors.filled(index.rows(), common.estimate(key).orElse(0.0));
    }

    /** A level that was in the estimation and has no coefficient was dropped, which counts as zero. */
    private double[] byLevel(Dimension dimension, Function<String, Optional<Double>> coefficient) {
        Set<String> seen = Set.copyOf(estimate.observations().by(dimension).names());
        double[] values = spread(
                index, dimension, level -> coefficient.apply(level).orElse(seen.contains(level) ? 0 : Double.NaN));
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                unknown.set(row);
                values[row] = 0;
            }
        }
        return values;
    }

    /** For each row, the value of its unit or period, which is known by name. */
    static double[] spread(PanelIndex index, Dimension dimension, ToDoubleFunction<String> value) {
        double[] byLevel = (dimension == Dimension.UNIT
                        ? index.units()
                        : index.timeline().names())
                .stream().mapToDouble(value).toArray();
        return IntStream.range(0, index.rows())
                .mapToDouble(row -> byLevel[dimension == Dimension.UNIT ? index.unitOf(row) : index.periodOf(row)])
                .toArray();
    }

    /** Whether the row needs a coefficient that was never estimated. Its value then means nothing. */
    boolean isUnknown(int row) {
        return unknown.get(row);
    }

    /** The regressors that have no coefficient. */
    List<String> dropped() {
        return dropped;
    }

    /** With any AR(1) error carried over from the period before. NaN where a regressor is missing. */
    double[] values(Evaluator evaluator) {
        double[] sum = fixed.clone();
        fed.forEach(part -> Vectors.addScaled(
                sum,
                1,
                Vectors.times(
                        part.coefficients(), evaluator.numbers(part.form()).values())));
        common.estimate(Terms.AR.key()).ifPresent(rho -> {
            double[] errors = Vectors.minus(
                    evaluator
                            .numbers(estimate.spec().fittedTerms().dependent().expr())
                            .values(),
                    sum);
            for (int row = 0; row < sum.length; row++) {
                int before = index.shifted(row, -1);
                sum[row] += before < 0 || unknown.get(before) ? Double.NaN : rho * errors[before];
            }
        });
        return sum;
    }
}
