package org.poolbench.estimate.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.Dimension;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Weighting;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.regression.SurWhitening;
import org.poolbench.regression.Whitening;

/**
 * Feasible GLS with weights or SUR: b = (X′Ω⁻¹X)⁻¹X′Ω⁻¹y, with Ω from the residuals of the fit before, once or until b
 * settles. A level's weight is the inverse of its mean squared residual.
 *
 * <p>Zellner (1962), <i>Journal of the American Statistical Association</i> 57; Oberhofer and Kmenta (1974),
 * <i>Econometrica</i> 42.
 */
final class WeightedFits {
    private static final int MOST_ITERATIONS = 500;
    private static final double CONVERGED = 1e-8;
    private static final double NEGLIGIBLE_VARIANCE = 1e-18;

    private WeightedFits() {}

    static Fit from(Design design, Regression unweighted, ModelSpec spec) {
        Weighting weighting = spec.gls().weighting();
        Dimension dimension = weighting.dimension();
        if (unweighted.ssr() == 0) {
            throw UserError.of("estimate.weights.perfect-fit");
        }
        BitSet exact = withoutVariance(unweighted, dimension);
        if (!exact.isEmpty()) {
            return leavingOut(exact, design, spec);
        }
        int levels = design.observations().by(dimension).count();
        int blocks = design.observations().by(dimension.other()).count();
        if (weighting.isSur() && blocks <= levels) {
            throw UserError.of(
                    "estimate.weights.sur-counts", dimension.other().plural(), dimension.plural(), blocks, levels);
        }
        Regression source = unweighted;
        for (int iteration = 1; ; iteration++) {
            Regression fit = Autoregression.fit(design, spec.effects(), whitening(source, weighting));
            boolean settled = !spec.gls().iterated() || hasSettled(source, fit);
            if (settled || iteration == MOST_ITERATIONS) {
                List<Note> notes = !spec.gls().iterated()
                        ? List.of()
                        : List.of(
                                settled
                                        ? Note.information("estimate.weights.converged", iteration)
                                        : Note.of(Note.Code.NOT_CONVERGED, "estimate.weights.not-converged", iteration)
                                                .offering(CommonRevision.ONE_STEP_WEIGHTS.remedy()));
                return new Fit(
                        design,
                        fit,
                        Optional.empty(),
                        Vectors.sumOfSquares(source.standardisedResiduals()) / design.count(),
                        notes);
            }
            BitSet collapsed = withoutVariance(fit, dimension);
            if (!collapsed.isEmpty()) {
                throw UserError.of(
                        "estimate.weights.collapse",
                        names(collapsed, design.observations().by(dimension)));
            }
            source = fit;
        }
    }

    private static Whitening whitening(Regression source, Weighting weighting) {
        if (weighting.isSur()) {
            return new SurWhitening(source, weighting.dimension());
        }
        double[] weights = Arrays.stream(relativeVariances(source, weighting.dimension()))
                .map(variance -> 1 / Math.sqrt(variance))
                .toArray();
        return new Whitening.Diagonal(
                source.design().observations().by(weighting.dimension()).spread(weights));
    }

    private static double[] relativeVariances(Regression fit, Dimension dimension) {
        double[] residuals = fit.standardisedResiduals();
        double[] squares = Vectors.times(residuals, residuals);
        return Vectors.scaled(fit.design().observations().by(dimension).means(squares), 1 / Vectors.mean(squares));
    }

    private static BitSet withoutVariance(Regression fit, Dimension dimension) {
        double[] variances = relativeVariances(fit, dimension);
        BitSet levels = new BitSet();
        IntStream.range(0, variances.length)
                .filter(level -> !(variances[level] > NEGLIGIBLE_VARIANCE))
                .forEach(levels::set);
        return levels;
    }

    private static Fit leavingOut(BitSet levels, Design design, ModelSpec spec) {
        Grouping groups = design.observations().by(spec.gls().weighting().dimension());
        Fit fit = Fit.of(
                design.keep(IntStream.range(0, design.count())
                        .filter(i -> !levels.get(groups.levelOf(i)))
                        .toArray()),
                spec);
        return fit.after(List.of(Note.of(
                Note.Code.NO_RESIDUAL_VARIANCE, "estimate.weights.no-residual-variance", names(levels, groups))));
    }

    private static Text names(BitSet levels, Grouping groups) {
        return Text.some(levels.stream().mapToObj(groups::name).toList());
    }

    private static boolean hasSettled(Regression before, Regression after) {
        return ListedCoefficients.of(after).entries().stream()
                .map(ListedCoefficients.Entry::coefficient)
                .allMatch(coefficient -> Math.abs(after.value(coefficient) - before.value(coefficient))
                        <= CONVERGED * Math.abs(before.value(coefficient)));
    }
}
