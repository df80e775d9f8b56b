package org.poolbench.estimate.linear;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Convention;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.ErrorComponents;

/**
 * Estimates the variance components of random effects by the method that the specification names. Swamy-Arora,
 * Wallace-Hussain and Wansbeek-Kapteyn set quadratic forms y′Ay equal to their expectations, σₑ²tr(A) + Σσ²tr(Z′AZ)
 * over each random dimension's dummies Z, and solve for the variances. A negative variance of effects becomes zero.
 *
 * <p>Swamy and Arora (1972), <i>Econometrica</i> 40; Wallace and Hussain (1969), the same journal, 37; Nerlove (1971),
 * the same journal, 39; Wansbeek and Kapteyn (1989), <i>Journal of Econometrics</i> 41; Wooldridge (2010),
 * <i>Econometric Analysis of Cross Section and Panel Data</i>, section 10.4.
 */
final class ComponentEstimation {
    /** A quadratic form of residuals, and its expectation as weights on σₑ² and on each random dimension's variance. */
    record Moment(double observed, double[] weights) {}

    private final Design design;
    private final EffectSpec effects;
    private final List<Dimension> random;

    private ComponentEstimation(Design design, EffectSpec effects) {
        this.design = design;
        this.effects = effects;
        this.random = effects.dimensions(EffectKind.RANDOM);
    }

    static ErrorComponents estimate(Design design, ModelSpec spec, List<Note> notes) {
        ComponentEstimation estimator = new ComponentEstimation(design, spec.effects());
        estimator.requireReplication();
        return estimator.truncated(
                design.instruments().isEmpty() ? estimator.variances(spec, notes) : estimator.instrumented(spec, notes),
                notes);
    }

    private void requireReplication() {
        for (Dimension dimension : random) {
            int levels = design.observations().by(dimension).count();
            if (levels < 2) {
                throw UserError.of("estimate.components.one-level", dimension.plural());
            }
            if (levels == design.count()) {
                throw UserError.of("estimate.components.single-rows", dimension.singular());
            }
        }
    }

    /** An instrument that is fixed in time is lost to the within regression, and one that all units share to the between. */
    private double[] instrumented(ModelSpec spec, List<Note> notes) {
        return Attempt.of(() -> variances(spec, notes)).result().orElseGet(() -> {
            double[] e =
                    Fit.checked(Regression.ordinary(design, EffectSpec.NONE)).residuals();
            Grouping groups = design.observations().by(random.get(0));
            double within = Vectors.sumOfSquares(groups.demean(e));
            notes.add(Note.of(Note.Code.COMPONENTS_FROM_POOLED, "estimate.components.from-pooled"));
            return solve(List.of(
                    new Moment(within, new double[] {design.count() - groups.count(), 0}),
                    new Moment(Vectors.sumOfSquares(e) - within, new double[] {groups.count(), design.count()})));
        });
    }

    private double[] byLikelihood(List<Note> notes) {
        if (random.size() > 1) {
            throw UserError.of("estimate.one-way-method");
        }
        double[] variances = new RandomLikelihood(design, effects).variances(within().ssr());
        if (variances[1] == 0) {
            notes.add(Note.of(
                    Note.Code.NEGATIVE_VARIANCE,
                    "estimate.components.ml-at-zero",
                    random.get(0).singular()));
        }
        return variances;
    }

    private double[] variances(ModelSpec spec, List<Note> notes) {
        return switch (spec.gls().varianceMethod()) {
            case SWAMY_ARORA ->
                solve(
                        dimension -> spec.convention() == Convention.STATA && random.size() == 1
                                ? new BetweenMoment(design, effects, dimension).unweighted()
                                : new BetweenMoment(design, effects, dimension).weighted(),
                        withinMoment(within()));
            case WALLACE_HUSSAIN -> solve(new PooledMoments(design, effects).all());
            case WANSBEEK_KAPTEYN -> wansbeekKapteyn(within());
            case NERLOVE -> nerlove(within());
            case WOOLDRIDGE -> wooldridge();
            case MAXIMUM_LIKELIHOOD -> byLikelihood(notes);
        };
    }

    private Regression within() {
        Regression within = Regression.ordinary(design, effects.replacing(EffectKind.RANDOM, EffectKind.FIXED));
        if (within.df() <= 0) {
            throw UserError.of("estimate.components.within-df", design.count(), within.rank());
        }
        return within;
    }

    private Moment withinMoment(Regression within) {
        double[] weights = new double[1 + random.size()];
        weights[0] = within.df();
        return new Moment(within.ssr(), weights);
    }

    /** From the means of the centred y − x′b, with b from the within regression. */
    private double[] wansbeekKapteyn(Regression within) {
        return solve(
                dimension -> {
                    Grouping groups = design.observations().by(dimension);
                    List<Sparse> fits = meanFits(within, groups);
                    Sparse overall = meanFit(
                            within,
                            x -> Vectors.mean(x),
                            IntStream.range(0, design.count()).toArray());
                    double[] y = groups.means(Vectors.centred(design.y()));
                    double observed = 0;
                    double noise = groups.count() - 1;
                    for (int level = 0; level < groups.count(); level++) {
                        Sparse deviation = fits.get(level).plus(overall.scaled(-1));
                        observed += groups.size(level) * Math.pow(y[level] - within.value(deviation), 2);
                        noise += groups.size(level) * within.precision().variance(deviation);
                    }
                    DoubleStream shares = random.stream()
                            .mapToDouble(source -> (source == dimension ? design.count() : groups.count())
                                    - Vectors.sumOfSquares(design.observations()
                                                    .by(source)
                                                    .sizes())
                                            / design.count());
                    return new Moment(
                            observed,
                            DoubleStream.concat(DoubleStream.of(noise), shares).toArray());
                },
                withinMoment(within));
    }

    private List<Sparse> meanFits(Regression within, Grouping groups) {
        return IntStream.range(0, groups.count())
                .mapToObj(groups::members)
                .map(members -> meanFit(within, x -> Vectors.mean(Vectors.pick(x, members)), members))
                .toList();
    }

    /** The mean, over some observations, of x′b and of the effects that the model holds fixed. */
    private Sparse meanFit(Regression within, ToDoubleFunction<double[]> mean, int[] members) {
        Sparse fit = Sparse.from(
                0, within.parameters().dense().stream().mapToDouble(mean).toArray());
        for (Dimension fixed : effects.dimensions(EffectKind.FIXED)) {
            Grouping groups = design.observations().by(fixed);
            double[] shares = new double[groups.count()];
            Arrays.stream(members).forEach(member -> shares[groups.levelOf(member)] += 1.0 / members.length);
            fit = fit.plus(Sparse.from(within.parameters().effect(fixed, 0), shares));
        }
        return fit;
    }

    /** σₑ² = SSR/n of the within regression, and σ² is the sample variance of its effects. */
    private double[] nerlove(Regression within) {
        Dimension dimension = random.get(0);
        double[] levels = IntStream.range(0, design.observations().by(dimension).count())
                .mapToDouble(level -> within.value(Sparse.at(within.parameters().effect(dimension, level))))
                .toArray();
        return new double[] {within.ssr() / design.count(), Vectors.sampleVariance(levels)};
    }

    /** From pooled residuals: σ² = Σeₜeₛ / (pairs − K) over the pairs within a level, and σₑ² = SSR/(n − K) − σ². */
    private double[] wooldridge() {
        Regression pooled = Regression.ordinary(design, effects.replacing(EffectKind.RANDOM, EffectKind.NONE));
        Grouping groups = design.observations().by(random.get(0));
        double pairs = (Vectors.sumOfSquares(groups.sizes()) - design.count()) / 2;
        if (pairs <= pooled.rank() || pooled.df() <= 0) {
            throw UserError.of("estimate.components.unidentified");
        }
        double effect =
                (Vectors.sumOfSquares(groups.sums(pooled.residuals())) - pooled.ssr()) / 2 / (pairs - pooled.rank());
        return new double[] {pooled.ssr() / pooled.df() - effect, effect};
    }

    private double[] solve(Function<Dimension, Moment> between, Moment within) {
        return solve(
                Stream.concat(Stream.of(within), random.stream().map(between)).toList());
    }

    private static double[] solve(List<Moment> moments) {
        double[][] weights = moments.stream().map(Moment::weights).toArray(double[][]::new);
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(weights), 1e-8).getSolver();
        if (!solver.isNonSingular()) {
            throw UserError.of("estimate.components.unidentified");
        }
        return solver.solve(new ArrayRealVector(
                        moments.stream().mapToDouble(Moment::observed).toArray()))
                .toArray();
    }

    private ErrorComponents truncated(double[] variances, List<Note> notes) {
        if (!(variances[0] > 1e-24 * Vectors.sumOfSquares(design.y()) / design.count())) {
            throw UserError.of("estimate.no-idiosyncratic-variance");
        }
        Map<Dimension, Double> parts = new EnumMap<>(Dimension.class);
        for (int i = 0; i < random.size(); i++) {
            parts.put(random.get(i), Math.max(0, variances[i + 1]));
        }
        for (int i = 0; i < random.size(); i++) {
            Dimension dimension = random.get(i);
            if (variances[i + 1] < 0) {
                Text remains = effects.of(dimension.other()) == EffectKind.FIXED
                        ? Text.of(
                                "estimate.components.becomes-fixed",
                                dimension.other().singular())
                        : parts.getOrDefault(dimension.other(), 0.0) > 0
                                ? Text.of(
                                        "estimate.components.becomes-random",
                                        dimension.other().singular())
                                : Text.of("estimate.components.becomes-pooled");
                notes.add(Note.of(
                        Note.Code.NEGATIVE_VARIANCE, "estimate.negative-component", dimension.singular(), remains));
            }
        }
        return new ErrorComponents(variances[0], parts);
    }
}
