package org.poolbench.regression;

import java.util.Arrays;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Spectrum;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.ErrorComponents;

/**
 * The GLS transformation of random effects. The dimension with more levels is quasi-demeaned: each value loses the
 * share θᵢ = 1 − σₑ/√(σₑ² + Tᵢσ²) of its mean. What the other contributes then has low rank, and is removed through the
 * eigenvectors of a matrix as small as that dimension.
 *
 * <p>Fuller and Battese (1974), <i>Journal of Econometrics</i> 2; Wansbeek and Kapteyn (1989), the same journal, 41.
 */
public final class QuasiDemeaning implements Whitening {
    private final ErrorComponents components;
    private final Grouping major;
    private final Grouping minor;
    private final double[] thetaOverSize;
    private final double[][] minorCorrection;

    public QuasiDemeaning(Observations observations, ErrorComponents components) {
        this.components = components;
        boolean unitsFirst = components.of(Dimension.PERIOD) == 0
                || (components.of(Dimension.UNIT) > 0
                        && observations.units().count()
                                >= observations.periods().count());
        Dimension first = unitsFirst ? Dimension.UNIT : Dimension.PERIOD;
        this.major = observations.by(first);
        this.minor = observations.by(first.other());
        this.thetaOverSize = Arrays.stream(major.sizes())
                .map(size -> components.theta(first, size) / size)
                .toArray();
        double ratio = 1 / components.penalty(first.other());
        if (ratio == 0) {
            this.minorCorrection = new double[0][];
        } else {
            double[] diagonal = Arrays.stream(major.sizes())
                    .map(size -> size + components.penalty(first))
                    .toArray();
            this.minorCorrection = Spectrum.of(EffectSystem.reduce(major, minor, RowWeights.EQUAL, diagonal))
                    .map(value -> {
                        double root = Math.sqrt(1 + ratio * Math.max(0, value));
                        return ratio / (root * (1 + root));
                    });
        }
    }

    ErrorComponents components() {
        return components;
    }

    @Override
    public double[] apply(double[] x) {
        double[] once = quasiDemean(x);
        if (minorCorrection.length > 0) {
            Vectors.addScaled(
                    once, -1, quasiDemean(minor.spread(Vectors.dots(minorCorrection, minor.sums(quasiDemean(once))))));
        }
        return once;
    }

    private double[] quasiDemean(double[] x) {
        return major.subtract(x, Vectors.times(thetaOverSize, major.sums(x)));
    }
}
