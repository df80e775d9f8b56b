package org.poolbench.estimate.likelihood;

/** The likelihood of one row's outcome, as a log-concave function of its index x′b. */
interface Density {

    /** The log of an outcome's probability, with its derivative by the index and minus its second derivative. */
    record Outcome(double logProbability, double slope, double curvature) {}

    Outcome outcome(double y, double index);

    /** The variance of the latent error. */
    double errorVariance();
}
