package org.poolbench.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.design.CrossProducts;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.GeneralisedInverse;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Spectrum;
import org.poolbench.numeric.Vectors;

/**
 * Removes the correlation among units in a period, or among periods in a unit, by the symmetric root of Σ⁻¹. Σᵢⱼ is
 * proportional to Σₜeᵢₜeⱼₜ / max(Tᵢ, Tⱼ), from the residuals of an earlier fit.
 *
 * <p>Zellner (1962), <i>Journal of the American Statistical Association</i> 57.
 */
public final class SurWhitening implements Whitening {
    private final Dimension blocks;
    private final Grouping groups;
    private final List<double[][]> roots = new ArrayList<>();

    /** @param correlated the dimension whose levels Σ relates */
    public SurWhitening(Regression fit, Dimension correlated) {
        Observations observations = fit.design().observations();
        this.blocks = correlated.other();
        this.groups = observations.by(blocks);
        Grouping levels = observations.by(correlated);
        double[][] sigma = relativeCovariance(fit, correlated);
        Map<BitSet, double[][]> byPattern = new HashMap<>();
        for (int block = 0; block < groups.count(); block++) {
            Progress.checkCancelled();
            BitSet present = new BitSet();
            Arrays.stream(groups.members(block)).map(levels::levelOf).forEach(present::set);
            roots.add(byPattern.computeIfAbsent(
                    present,
                    pattern -> inverseRoot(Matrices.pick(sigma, pattern.stream().toArray()), correlated)));
        }
    }

    private static double[][] relativeCovariance(Regression fit, Dimension correlated) {
        double[] residuals = fit.standardisedResiduals();
        RealMatrix sigma = new BlockRealMatrix(CrossProducts.of(fit.design().observations(), correlated, residuals)
                        .overLargerSize())
                .scalarMultiply(residuals.length / Vectors.sumOfSquares(residuals));
        // Fixed effects make each block's residuals sum to zero. They also absorb a common shock, so adding one
        // restores the rank and leaves the slopes as a generalised inverse would.
        if (fit.effects().of(correlated.other()) == EffectKind.FIXED
                && !GeneralisedInverse.of(sigma.getData()).isPositiveDefinite()) {
            return sigma.scalarAdd(1.0 / sigma.getRowDimension()).getData();
        }
        return sigma.getData();
    }

    private static double[][] inverseRoot(double[][] sigma, Dimension correlated) {
        Spectrum spectrum = Spectrum.of(sigma);
        if (Cholesky.of(sigma).isEmpty() || Arrays.stream(spectrum.values()).anyMatch(value -> value <= 0)) {
            throw UserError.of("estimate.weights.sur-singular", correlated.plural());
        }
        return spectrum.map(value -> 1 / Math.sqrt(value));
    }

    @Override
    public boolean mixes(Dimension dimension) {
        return dimension != blocks;
    }

    @Override
    public double[] apply(double[] x) {
        double[] whitened = new double[x.length];
        for (int block = 0; block < groups.count(); block++) {
            int[] members = groups.members(block);
            // The library's product takes up to twice as long with hundreds of levels.
            double[] mixed = Vectors.dots(roots.get(block), Vectors.pick(x, members));
            for (int j = 0; j < members.length; j++) {
                whitened[members[j]] = mixed[j];
            }
        }
        return whitened;
    }
}
