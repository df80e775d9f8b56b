package org.poolbench.estimate;

import org.poolbench.message.Keys;
import org.poolbench.message.Text;

/** The methods as a user tells them apart. */
public enum MethodFamily {
    LEAST_SQUARES,
    DIFFERENCES,
    BETWEEN,
    TWO_STAGE,
    ANDERSON_HSIAO,
    DIFFERENCE_GMM,
    SYSTEM_GMM,
    HAUSMAN_TAYLOR,
    LOGIT,
    PROBIT;

    public static MethodFamily of(Method method) {
        if (method instanceof Method.Gmm gmm) {
            return gmm.system() ? SYSTEM_GMM : DIFFERENCE_GMM;
        }
        if (method instanceof Method.Binary binary) {
            return binary.link() == Link.LOGIT ? LOGIT : PROBIT;
        }
        if (method.isTwoStage()) {
            return method instanceof Method.TwoStage ? TWO_STAGE : ANDERSON_HSIAO;
        }
        if (method.isLeastSquares()) {
            return method instanceof Method.Levels ? LEAST_SQUARES : DIFFERENCES;
        }
        return method instanceof Method.Between ? BETWEEN : HAUSMAN_TAYLOR;
    }

    /** Whether cross-section effects drop out because the equation is differenced. */
    public boolean differences() {
        return this == DIFFERENCES || this == ANDERSON_HSIAO || this == DIFFERENCE_GMM || this == SYSTEM_GMM;
    }

    public Text label() {
        return Text.of("model.method-" + Keys.dashed(this));
    }
}
