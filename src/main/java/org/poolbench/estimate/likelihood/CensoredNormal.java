package org.poolbench.estimate.likelihood;

import org.poolbench.command.Outcome;

/**
 * The tobit likelihood in Olsen's parameters γ = b/σ and θ = 1/σ, in which it is concave. The index x′γ − θy makes −y one
 * more regressor: a censored row is then a probit outcome, and any other has the density θφ(index).
 *
 * <p>Olsen (1978), <i>Econometrica</i> 46.
 */
record CensoredNormal() implements Density {

    /** What stands for the outcome of a row. */
    static final double AT_LOWER = 0;

    static final double AT_UPPER = 1;
    static final double BETWEEN = 0.5;

    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    @Override
    public Outcome outcome(double y, double index) {
        return y == BETWEEN
                ? new Outcome(-index * index / 2 - LOG_ROOT_TWO_PI, -index, 1)
                : Link.PROBIT.outcome(y, index);
    }

    @Override
    public double errorVariance() {
        return 1;
    }

    /**
     * Adds ln θ for each uncensored row.
     *
     * @param position that of θ among the parameters
     * @param unit what y was divided by
     */
    static Likelihood withJacobian(Likelihood rest, int position, double unit) {
        return (rows, parameters) -> {
            double count = 0;
            for (int t = 0; t < rows.y().length; t++) {
                count += rows.y()[t] == BETWEEN ? rows.weights()[t] : 0;
            }
            double theta = parameters[position];
            Likelihood.Part part = rest.of(rows, parameters);
            part.score()[position] += count / theta;
            part.information()[position][position] += count / (theta * theta);
            return new Likelihood.Part(part.value() + count * Math.log(theta / unit), part.score(), part.information());
        };
    }
}
