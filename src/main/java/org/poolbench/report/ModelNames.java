package org.poolbench.report;

import java.util.ArrayList;
import java.util.List;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.result.Estimate;

/** Names a specification's method and standard errors in words. */
public final class ModelNames {
    private ModelNames() {}

    public static Text method(ModelSpec spec) {
        List<Text> details = new ArrayList<>(spec.method().details(spec));
        for (EffectKind effect : List.of(EffectKind.FIXED, EffectKind.RANDOM)) {
            List<Dimension> dimensions = spec.effects().dimensions(effect);
            if (!dimensions.isEmpty()) {
                Text which = dimensions.size() == 2
                        ? Text.of("report.two-way")
                        : dimensions.get(0).singular();
                details.add(
                        Text.of(effect == EffectKind.FIXED ? "report.method-fixed" : "report.method-random", which));
            }
        }
        if (spec.gls().isWeighted()) {
            details.add(
                    spec.gls().iterated()
                            ? Text.of(
                                    "report.method-iterated",
                                    spec.gls().weighting().label())
                            : spec.gls().weighting().label());
        }
        if (spec.gls().isPraisWinsten()) {
            details.add(spec.gls().serial().label());
        }
        if (spec.gls().mundlak()) {
            details.add(Text.of("estimate.mundlak.label"));
        }
        return details.isEmpty()
                ? spec.method().title(spec)
                : Text.of("report.method-with", spec.method().title(spec), Text.list(details));
    }

    public static Text errors(Estimate estimate) {
        ErrorSpec errors = estimate.spec().errors();
        List<Text> parts = new ArrayList<>(estimate.spec().method().errors(estimate.spec()));
        if (errors.kind() == CovarianceKind.DRISCOLL_KRAAY) {
            parts.add(Text.of(
                    "report.lag",
                    errors.lagFor(estimate.observations().periods().count())));
        }
        if (errors.isBootstrap()) {
            parts.add(Text.of(
                    "estimate.bootstrap.of",
                    errors.resampling().draws(),
                    errors.clusters().isEmpty()
                            ? Dimension.UNIT.plural()
                            : Text.of(
                                    "estimate.rows.clusters-of",
                                    errors.clusters().get(0).label())));
        }
        if (!errors.corrected()) {
            parts.add(Text.of("report.uncorrected"));
        }
        parts.addAll(estimate.spec().method().corrections(estimate.spec()));
        if (errors.isRobust() && !estimate.coefficients().usesNormal()) {
            parts.add(Text.of("report.t-on", (int) estimate.coefficients().df()));
        }
        return Text.list(parts);
    }
}
