package org.poolbench.workfile.format;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poolbench.estimate.Estimators;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Panel;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Covariance;
import org.poolbench.result.Estimate;

/** Gives a covariance that was too large to store, by estimating the model again when something first asks for it. */
final class Refit {
    private static final double TOLERANCE = 1e-6;

    private final Panel source;
    private final ModelSpec spec;
    private @Nullable Estimate estimate;

    Refit(Panel source, ModelSpec spec) {
        this.source = source;
        this.spec = spec;
    }

    /** It is refused unless the new fit has the stored coefficients and standard errors. */
    Covariance covariance(String section, List<Coefficient> stored) {
        return positions -> estimate().sections().stream()
                .filter(found ->
                        found.key().equals(section) && agree(found.table().rows(), stored))
                .findFirst()
                .orElseThrow(() -> UserError.of("command.covariance-not-kept"))
                .table()
                .covariance()
                .among(positions);
    }

    private synchronized Estimate estimate() {
        if (estimate == null) {
            estimate = Estimators.estimate(source, spec);
        }
        return estimate;
    }

    private static boolean agree(List<Coefficient> fresh, List<Coefficient> stored) {
        return fresh.size() == stored.size()
                && IntStream.range(0, fresh.size()).allMatch(i -> agree(fresh.get(i), stored.get(i)));
    }

    private static boolean agree(Coefficient fresh, Coefficient stored) {
        double allowed = TOLERANCE * (Math.abs(stored.estimate()) + stored.stdError());
        return !(Math.abs(fresh.estimate() - stored.estimate()) > allowed)
                && !(Math.abs(fresh.stdError() - stored.stdError()) > allowed);
    }
}
