package org.poolbench.estimate.quantile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.linear.Screened;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Decimals;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Section;

/**
 * The b that minimises Σ wρ(y − x′b), where ρ weighs positive residuals by τ and negative ones by 1 − τ. The pseudo R² is the
 * share by which that loss is less than with a constant alone.
 *
 * <p>Koenker and Bassett (1978), <i>Econometrica</i> 46; Koenker and Machado (1999), <i>Journal of the American Statistical Association</i> 94.
 */
final class PooledQuantiles implements QuantileFit {

    private final Design design;
    private final double[] weights;
    private final boolean checksUniqueness;
    private final Basis span = new Basis();
    private final List<Regressor> regressors = new ArrayList<>();

    PooledQuantiles(Design all, double[] weights, Job job) {
        // A sample needs no notes, and the basis itself leaves out what it cannot estimate.
        this.design = job.isDraw() ? all : Screened.of(all, EffectSpec.NONE, job.notes());
        this.weights = weights;
        this.checksUniqueness = !job.isDraw();
        for (Regressor x : design.common()) {
            if (span.offer(x.values(), Vectors.norm(x.values()))) {
                regressors.add(x);
            }
        }
        if (regressors.isEmpty()) {
            throw UserError.of("estimate.nothing-left");
        }
        if (!job.isDraw() && Vectors.norm(span.residual(design.y())) <= 1e-13 * Vectors.norm(design.y())) {
            throw UserError.of("estimate.perfect-fit");
        }
    }

    @Override
    public List<Regressor> regressors() {
        return regressors;
    }

    @Override
    public QuantileLine at(double quantile) {
        Simplex simplex = new Simplex(span.vectors(), design.y(), weights, quantile);
        double[] c = simplex.solve();
        return new QuantileLine(
                quantile,
                withoutDust(span.unwhiten(c), Vectors.norm(c)),
                () -> Vectors.minus(design.y(), Vectors.combine(span.vectors(), c, design.count())),
                !checksUniqueness || simplex.isUnique());
    }

    /** Tied values of y give slopes of exactly 0. Rounding error in their place would get a standard error, and stars. */
    private double[] withoutDust(double[] b, double fitSize) {
        return IntStream.range(0, b.length)
                .mapToDouble(
                        j -> Math.abs(b[j]) * Vectors.norm(regressors.get(j).values()) <= 1e-13 * fitSize ? 0 : b[j])
                .toArray();
    }

    @Override
    public List<Section> supplements(List<QuantileLine> lines, Function<double[], CoefficientTable> table) {
        QuantileLine lowest = lines.get(0);
        QuantileLine highest = lines.get(lines.size() - 1);
        return lines.size() == 1
                ? List.of()
                : List.of(new Section(
                        "quantileDifference",
                        Text.of(
                                "estimate.quantile.difference",
                                Decimals.shortest(highest.quantile()),
                                Decimals.shortest(lowest.quantile())),
                        Text.of("estimate.quantile.difference-heading"),
                        Section.Place.SUPPLEMENT,
                        table.apply(Vectors.minus(highest.coefficients(), lowest.coefficients()))));
    }

    @Override
    public void measure(QuantileLine line, FitSummary statistics) {
        double loss = loss(line.residuals().get(), line.quantile());
        statistics.put(FitMeasure.QUANTILE_LOSS, loss);
        if (regressors.stream().anyMatch(Regressor::isConstant)) {
            double alone =
                    SampleQuantile.of(design.y(), weights, line.quantile()).value();
            statistics.put(
                    FitMeasure.QUANTILE_R2,
                    Math.max(
                            0,
                            1
                                    - loss
                                            / loss(
                                                    Arrays.stream(design.y())
                                                            .map(y -> y - alone)
                                                            .toArray(),
                                                    line.quantile())));
        }
    }

    private double loss(double[] residuals, double quantile) {
        return Vectors.dot(
                weights,
                Arrays.stream(residuals)
                        .map(r -> r * (r < 0 ? quantile - 1 : quantile))
                        .toArray());
    }
}
