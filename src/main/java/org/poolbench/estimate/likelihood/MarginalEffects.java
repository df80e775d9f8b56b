package org.poolbench.estimate.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.design.Design;
import org.poolbench.design.Regressor;
import org.poolbench.design.UnitMeans;
import org.poolbench.estimate.Job;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Section;

/**
 * Average marginal effects: each slope times the mean derivative of the expected outcome by the index. Their standard
 * errors are by the delta method.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, chapters 15 and 17.
 */
final class MarginalEffects {

    private MarginalEffects() {}

    /**
     * Empty if there are no slopes. Mundlak's means stand for the effects, so they are held fixed and not listed.
     *
     * @param derivatives that of each row, at any parameters
     */
    static Optional<Section> of(
            Job job, Design design, double[] parameters, double[][] covariance, UnaryOperator<double[]> derivatives) {
        List<Regressor> common = design.common();
        Set<String> means = common.stream().map(x -> UnitMeans.keyFor(x.key())).collect(Collectors.toSet());
        int[] slopes = IntStream.range(0, common.size())
                .filter(j -> !common.get(j).isConstant()
                        && !means.contains(common.get(j).key()))
                .toArray();
        if (slopes.length == 0) {
            return Optional.empty();
        }
        UnaryOperator<double[]> effects =
                at -> Vectors.scaled(Vectors.pick(at, slopes), mean(design, derivatives.apply(at)));
        RealMatrix jacobian = new BlockRealMatrix(slopes.length, parameters.length);
        for (int j = 0; j < parameters.length && !job.isDraw(); j++) {
            Progress.checkCancelled();
            double step = 1e-4 * Math.sqrt(Math.abs(covariance[j][j]));
            double[] up = parameters.clone();
            double[] down = parameters.clone();
            up[j] += step;
            down[j] -= step;
            jacobian.setColumn(
                    j,
                    Vectors.scaled(
                            Vectors.minus(effects.apply(up), effects.apply(down)),
                            up[j] > down[j] ? 1 / (up[j] - down[j]) : 0));
        }
        RealMatrix ofEffects =
                jacobian.multiply(new BlockRealMatrix(covariance)).multiply(jacobian.transpose());
        return Optional.of(new Section(
                "marginalEffects",
                Text.of("estimate.binary.marginal-effects"),
                Text.of("report.effect"),
                Section.Place.SUPPLEMENT,
                CoefficientTable.asymptotic(
                        Arrays.stream(slopes).mapToObj(common::get).toList(),
                        effects.apply(parameters),
                        ofEffects.getData())));
    }

    /** x′b. The parameters may go on past the coefficients. */
    static double[] index(Design design, double[] parameters) {
        return Vectors.combine(
                design.common().stream().map(Regressor::values).toArray(double[][]::new),
                Arrays.copyOf(parameters, design.common().size()),
                design.count());
    }

    /** With any row weights. */
    static double mean(Design design, double[] values) {
        return Vectors.mean(design.structure()
                .weights()
                .map(weights -> Vectors.times(weights, values))
                .orElse(values));
    }
}
