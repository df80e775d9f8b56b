package org.poolbench.report;

import java.util.ArrayList;
import java.util.List;
import org.poolbench.estimate.CovarianceKind;
import org.poolbench.estimate.Dimension;
import org.poolbench.estimate.EffectKind;
import org.poolbench.estimate.ErrorSpec;
import org.poolbench.estimate.Estimate;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.MethodFamily;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.message.Text;

/** Names a specification's method and standard errors in words. */
public final class ModelNames {
    private ModelNames() {}

    public static Text method(ModelSpec spec) {
        List<Text> details = new ArrayList<>();
        if (spec.method() instanceof Method.Gmm gmm) {
            details.add(Text.of(gmm.steps() == 1 ? "report.one-step" : "report.two-steps"));
            details.addAll(gmm.collapsed() ? List.of(Text.of("report.collapsed")) : List.of());
        }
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
        return details.isEmpty() ? estimator(spec) : Text.of("report.method-with", estimator(spec), Text.list(details));
    }

    private static Text estimator(ModelSpec spec) {
        if (spec.method() instanceof Method.Levels) {
            return Text.of(spec.isGls() ? "report.method-gls" : "report.method-ls");
        }
        return spec.isConditionalLogit()
                ? Text.of("report.method-conditional")
                : MethodFamily.of(spec.method()).label();
    }

    /** One or two words, for a list of equations. */
    public static Text brief(ModelSpec spec) {
        if (!(spec.method() instanceof Method.Levels)) {
            return MethodFamily.of(spec.method()).label();
        }
        return Text.of(
                spec.effects().has(EffectKind.RANDOM)
                        ? "report.brief-random"
                        : spec.effects().has(EffectKind.FIXED) ? "report.brief-fixed" : "report.brief-pooled");
    }

    public static Text errors(Estimate estimate) {
        ErrorSpec errors = estimate.spec().errors();
        List<Text> parts = new ArrayList<>(List.of(errors.kind().label()));
        if (errors.kind() == CovarianceKind.DRISCOLL_KRAAY) {
            parts.add(Text.of(
                    "report.lag",
                    errors.lagFor(estimate.observations().periods().count())));
        }
        if (!errors.corrected()) {
            parts.add(Text.of("report.uncorrected"));
        }
        if (errors.isRobust() && estimate.spec().method() instanceof Method.Gmm gmm && gmm.steps() == 2) {
            parts.add(Text.of("report.windmeijer"));
        }
        if (errors.isRobust() && !estimate.coefficients().usesNormal()) {
            parts.add(Text.of("report.t-on", (int) estimate.coefficients().df()));
        }
        return Text.list(parts);
    }
}
