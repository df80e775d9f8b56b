package org.poolbench.estimate;

import java.util.function.DoubleUnaryOperator;
import org.poolbench.result.Estimate;

/** An estimator of a latent variable that knows what it implies for the y that is seen. */
public interface LatentMean {
    /** The expected y as a function of x′b, averaged over any random effect. */
    DoubleUnaryOperator mean(Estimate estimate);
}
