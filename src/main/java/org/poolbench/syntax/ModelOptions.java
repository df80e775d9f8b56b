package org.poolbench.syntax;

import java.util.List;
import java.util.Optional;
import org.poolbench.estimate.Convention;
import org.poolbench.estimate.CovarianceKind;
import org.poolbench.estimate.EffectKind;
import org.poolbench.estimate.EffectSpec;
import org.poolbench.estimate.ErrorSpec;
import org.poolbench.estimate.Gls;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.estimate.VarianceMethod;
import org.poolbench.estimate.Weighting;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** The options of the estimation commands. */
public final class ModelOptions {
    static final Option<EffectKind> UNIT_EFFECT = Option.choice("cx", EffectKind.values());
    static final Option<EffectKind> PERIOD_EFFECT = Option.choice("per", EffectKind.values());
    static final Option<Weighting> WEIGHTING = Option.choice("wgt", Weighting.values());
    static final Option<VarianceMethod> VARIANCE_METHOD = Option.choice("rancalc", VarianceMethod.values());
    static final Option<Boolean> ITERATE = new Option<>(
            "iter",
            text -> text.equalsIgnoreCase("seq") ? Optional.of(true) : Optional.empty(),
            on -> "seq",
            Text.of("common.takes-one-of", "seq"));
    public static final Option<CovarianceKind> COVARIANCE = Option.choice("cov", CovarianceKind.values());
    static final Option<Integer> LAG = Option.whole("lag", 0, 100_000);
    static final Option<Boolean> UNCORRECTED = Option.flag("nodf");
    static final Option<Boolean> BALANCED = Option.flag("b");
    public static final Option<Convention> CONVENTION = Option.choice("conv", Convention.values());
    /** The equation's own units, as a pool would give them. */
    static final Option<String> UNITS = Option.text("units");
    /** The equation's own sample, in place of the workfile's. */
    static final Option<String> SAMPLE = Option.text("smpl");

    public static final List<Option<?>> COMMON = List.of(
            UNIT_EFFECT,
            PERIOD_EFFECT,
            WEIGHTING,
            VARIANCE_METHOD,
            ITERATE,
            COVARIANCE,
            LAG,
            UNCORRECTED,
            BALANCED,
            CONVENTION,
            SAMPLE,
            UNITS);

    private ModelOptions() {}

    static ModelSpec read(Method method, Terms terms, Options options, Sample sample) {
        return new ModelSpec(
                method,
                terms,
                new EffectSpec(
                        options.get(UNIT_EFFECT).orElse(EffectKind.NONE),
                        options.get(PERIOD_EFFECT).orElse(EffectKind.NONE)),
                new Gls(
                        options.get(WEIGHTING).orElse(Weighting.NONE),
                        options.has(ITERATE),
                        options.get(VARIANCE_METHOD).orElse(VarianceMethod.SWAMY_ARORA)),
                new ErrorSpec(
                        options.get(COVARIANCE).orElse(method.defaultCovariance()),
                        options.get(LAG).stream().mapToInt(Integer::intValue).findFirst(),
                        !options.has(UNCORRECTED)),
                options.get(CONVENTION).orElse(Convention.EVIEWS),
                options.get(SAMPLE)
                        .map(Sample::parse)
                        .orElse(sample)
                        .limitedTo(options.get(UNITS).map(Syntax::names).orElse(sample.units())),
                options.has(BALANCED));
    }

    static Options write(ModelSpec spec, Sample current) {
        return Options.NONE
                .withUnlessDefault(UNIT_EFFECT, spec.effects().unit(), EffectKind.NONE)
                .withUnlessDefault(PERIOD_EFFECT, spec.effects().period(), EffectKind.NONE)
                .withUnlessDefault(WEIGHTING, spec.gls().weighting(), Weighting.NONE)
                .withUnlessDefault(ITERATE, spec.gls().iterated(), false)
                .withUnlessDefault(VARIANCE_METHOD, spec.gls().varianceMethod(), VarianceMethod.SWAMY_ARORA)
                .withUnlessDefault(
                        COVARIANCE, spec.errors().kind(), spec.method().defaultCovariance())
                .set(LAG, spec.errors().lag().stream().boxed().findFirst())
                .withUnlessDefault(UNCORRECTED, !spec.errors().corrected(), false)
                .withUnlessDefault(BALANCED, spec.balanced(), false)
                .withUnlessDefault(CONVENTION, spec.convention(), Convention.EVIEWS)
                .withUnlessDefault(SAMPLE, spec.sample().text(), current.text())
                .withUnlessDefault(UNITS, Syntax.writeNames(spec.sample().units()), "");
    }
}
