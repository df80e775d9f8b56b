package org.poolbench.estimate;

import java.util.Optional;
import org.poolbench.message.Text;
import org.poolbench.result.Estimate;

/** An estimator whose design lets a coefficient be read as an effect, once its checks are passed. */
public interface Identifying {
    /** A sentence that names what the reading assumes; empty if this coefficient is only an association. */
    Optional<Text> assumption(Estimate estimate, String key);

    /** A sentence that must follow this coefficient's interval, if the design makes that untrustworthy. */
    default Optional<Text> doubt(Estimate estimate, String key) {
        return Optional.empty();
    }
}
