package org.poolbench.regression;

import org.poolbench.numeric.Sparse;
import org.poolbench.regression.sets.EffectSets;

/** Fixed effects on further series, with any of units and periods, as the absorbed columns of a regression. */
record AbsorbedSets(EffectSets sets, Whitening whitening, int observations) implements Absorbed {
    @Override
    public int size() {
        return sets.size();
    }

    @Override
    public int rank() {
        return sets.rank();
    }

    @Override
    public boolean isIdentified(int parameter) {
        return true;
    }

    @Override
    public double[] solve(double[] x) {
        return sets.solve(x);
    }

    @Override
    public double[] subtract(double[] x, double[] parameters) {
        return sets.subtract(x, parameters);
    }

    @Override
    public double[] inverseTimes(Sparse f) {
        return sets.solveForSums(f.toDense(size()));
    }

    /** WZH⁻f, which has an entry for each observation. */
    @Override
    public Sparse root(Sparse f) {
        return f.isZero()
                ? f
                : Sparse.from(0, whitening.apply(subtract(new double[observations], inverseTimes(f.scaled(-1)))));
    }
}
