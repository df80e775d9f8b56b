package org.poolbench.estimate.likelihood;

import org.poolbench.command.Outcome;
import org.poolbench.numeric.Tails;

/** The distribution behind a binary outcome. */
enum Link implements Density {
    LOGIT,
    PROBIT;

    @Override
    public Outcome outcome(double y, double index) {
        double sign = 2 * y - 1;
        double z = sign * index;
        if (this == LOGIT) {
            double other = probability(-z);
            return new Outcome(
                    Math.min(z, 0) - Math.log1p(Math.exp(-Math.abs(z))), sign * other, other * probability(z));
        }
        // Far in the lower tail the probability underflows, and the ratio has a series of its own.
        double probability = probability(z);
        double ratio = z < -30 ? -z / (1 - 1 / (z * z) + 3 / Math.pow(z, 4)) : density(z) / probability;
        return new Outcome(
                z < -30 ? -z * z / 2 - Math.log(Math.sqrt(2 * Math.PI) * ratio) : Math.log(probability),
                sign * ratio,
                ratio * (ratio + z));
    }

    double probability(double index) {
        return this == LOGIT ? 1 / (1 + Math.exp(-index)) : Tails.normalBelow(index);
    }

    double density(double index) {
        return this == LOGIT
                ? probability(index) * probability(-index)
                : Math.exp(-index * index / 2) / Math.sqrt(2 * Math.PI);
    }

    @Override
    public double errorVariance() {
        return this == LOGIT ? Math.PI * Math.PI / 3 : 1;
    }
}
