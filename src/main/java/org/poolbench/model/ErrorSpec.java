package org.poolbench.model;

import java.util.OptionalInt;

/**
 * How standard errors are computed.
 *
 * @param lag the Driscoll-Kraay lag, if not the default
 * @param corrected whether the small-sample factor applies
 */
public record ErrorSpec(CovarianceKind kind, OptionalInt lag, boolean corrected) {
    public static final ErrorSpec ORDINARY = of(CovarianceKind.ORDINARY);

    public static ErrorSpec of(CovarianceKind kind) {
        return new ErrorSpec(kind, OptionalInt.empty(), true);
    }

    /** Another kind, keeping the lag only where it applies. */
    public ErrorSpec with(CovarianceKind changed) {
        return new ErrorSpec(changed, changed == kind ? lag : OptionalInt.empty(), corrected);
    }

    public boolean isRobust() {
        return kind != CovarianceKind.ORDINARY;
    }

    public int lagFor(int periods) {
        return lag.orElse((int) (4 * Math.pow(periods / 100.0, 2.0 / 9)));
    }
}
