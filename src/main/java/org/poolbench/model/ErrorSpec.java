package org.poolbench.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.poolbench.message.Text;
import org.poolbench.numeric.LongRunVariance;
import org.poolbench.panel.PanelIndex;

/**
 * How standard errors are computed.
 *
 * @param lag the Driscoll-Kraay lag, if not the default
 * @param corrected whether the small-sample factor applies
 * @param clusters what the errors are clustered on; a bootstrap without any draws units
 */
public record ErrorSpec(
        CovarianceKind kind, OptionalInt lag, boolean corrected, List<Factor> clusters, Resampling resampling) {
    public static final ErrorSpec ORDINARY = of(CovarianceKind.ORDINARY);

    public static ErrorSpec of(CovarianceKind kind) {
        return new ErrorSpec(kind, OptionalInt.empty(), true, List.of(), Resampling.DEFAULT);
    }

    /** Another kind, keeping only the settings that apply to it. */
    public ErrorSpec with(CovarianceKind changed) {
        return changed == kind
                ? this
                : of(changed).withCorrected(corrected).withClusters(changed.takesClusters() ? clusters : List.of());
    }

    /** Clustered on the series that these errors name, or else by unit. */
    public ErrorSpec clustered() {
        return with(clusters.isEmpty() ? CovarianceKind.UNIT_CLUSTER : CovarianceKind.SERIES_CLUSTER);
    }

    public ErrorSpec withLag(Optional<Integer> changed) {
        return new ErrorSpec(
                kind, changed.stream().mapToInt(Integer::intValue).findFirst(), corrected, clusters, resampling);
    }

    public ErrorSpec withCorrected(boolean changed) {
        return new ErrorSpec(kind, lag, changed, clusters, resampling);
    }

    public ErrorSpec withClusters(List<Factor> changed) {
        return new ErrorSpec(kind, lag, corrected, changed, resampling);
    }

    public ErrorSpec with(Resampling changed) {
        return new ErrorSpec(kind, lag, corrected, clusters, changed);
    }

    public boolean isRobust() {
        return kind != CovarianceKind.ORDINARY;
    }

    public boolean isBootstrap() {
        return kind == CovarianceKind.BOOTSTRAP;
    }

    public int lagFor(int periods) {
        return lag.orElse(LongRunVariance.usualBandwidth(periods));
    }

    /** The kind, with what it is clustered on. */
    public Text label() {
        return kind == CovarianceKind.SERIES_CLUSTER
                ? Text.of("report.clustered-on", Factor.labels(clusters))
                : kind.label();
    }

    /** Another kind that is valid at once: clustering on a series starts with the units. */
    public ErrorSpec with(CovarianceKind changed, PanelIndex index) {
        ErrorSpec other = with(changed);
        return changed == CovarianceKind.SERIES_CLUSTER && other.clusters.isEmpty()
                ? other.withClusters(List.of(Factor.of(index.unitName())))
                : other;
    }
}
