package org.poolbench.estimate.linear;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Terms;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.regression.Whitening;

/**
 * Nonlinear least squares with an AR(1) error: y − ρy(−1) = (x − ρx(−1))′b + e. For a given ρ this is linear;
 * Gauss-Newton steps move ρ. The last step's regression is the result: its final column is the lagged error, with
 * coefficient ρ.
 *
 * <p>Davidson and MacKinnon (1993), <i>Estimation and Inference in Econometrics</i>, chapter 10.
 */
final class Autoregression {
    private static final int MOST_STEPS = 500;
    private static final double CONVERGED = 1e-10;

    private final Design design;
    private final Design previous;
    private final EffectSpec effects;
    private final Whitening whitening;

    private Autoregression(Design design, Design previous, EffectSpec effects, Whitening whitening) {
        this.design = design;
        this.previous = previous;
        this.effects = effects;
        this.whitening = whitening;
    }

    /** The fit of any design: linear unless it has an AR(1) term. */
    static Regression fit(Design design, EffectSpec effects, Whitening whitening) {
        return design.previous()
                .map(previous -> new Autoregression(design, previous, effects, whitening).iterate())
                .orElseGet(() -> new Regression(design, effects, whitening));
    }

    static double rho(Regression fit) {
        return fit.value(fit.coefficient(fit.design().common().size() - 1));
    }

    private Regression iterate() {
        double rho = 0;
        Regression current = at(rho);
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Regression linearised = linearise(current, rho);
            if (linearised.df() <= 0) {
                return linearised;
            }
            if (!linearised.keeps(design.common().size())) {
                throw UserError.of("estimate.linear.ar-unidentified");
            }
            double step = rho(linearised) - rho;
            if (Math.abs(step) < CONVERGED) {
                return linearised;
            }
            Regression next = at(rho + step);
            while (next.ssr() > current.ssr() * (1 + 1e-13) && Math.abs(step) > CONVERGED) {
                step /= 2;
                next = at(rho + step);
            }
            rho += step;
            current = next;
        }
        throw UserError.of("estimate.linear.ar-not-converged", MOST_STEPS);
    }

    private Regression at(double rho) {
        if (Math.abs(1 - rho) < 1e-7) {
            throw UserError.of("estimate.linear.ar-unit-root");
        }
        BinaryOperator<Regressor> one =
                (now, before) -> now.map(x -> Vectors.minus(x, Vectors.scaled(before.values(), rho)));
        BinaryOperator<List<Regressor>> all = (now, before) -> IntStream.range(0, now.size())
                .mapToObj(j -> one.apply(now.get(j), before.get(j)))
                .toList();
        Design differenced = new Design(
                design.observations(),
                one.apply(design.dependent(), previous.dependent()),
                all.apply(design.common(), previous.common()),
                all.apply(design.byUnit(), previous.byUnit()),
                List.of(),
                Optional.empty());
        return new Regression(differenced.with(design.structure()), effects, whitening);
    }

    private Regression linearise(Regression fit, double rho) {
        Grouping units = design.observations().units();
        double constant = fit.value(fit.parameters().constant());
        double[] levels = IntStream.range(0, units.count())
                .mapToDouble(unit -> effects.unit() == EffectKind.FIXED
                        ? fit.value(fit.parameters().intercept(Dimension.UNIT, unit))
                        : constant)
                .map(intercept -> intercept / (1 - rho))
                .toArray();
        double[] laggedError = units.subtract(Vectors.minus(previous.y(), fit.predict(previous)), levels);
        double[] y = fit.design().y().clone();
        Vectors.addScaled(y, rho, laggedError);
        return new Regression(
                fit.design().withDependent(y).plus(List.of(Regressor.of(Terms.AR, laggedError))), effects, whitening);
    }
}
