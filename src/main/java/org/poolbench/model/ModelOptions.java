package org.poolbench.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** The options that the estimation commands share. */
public final class ModelOptions {
    public static final Option<EffectKind> UNIT_EFFECT =
            Option.choice("cx", EffectKind.values()).byDefault(EffectKind.NONE);
    public static final Option<EffectKind> PERIOD_EFFECT =
            Option.choice("per", EffectKind.values()).byDefault(EffectKind.NONE);
    public static final Option<Weighting> WEIGHTING =
            Option.choice("wgt", Weighting.values()).byDefault(Weighting.NONE);
    public static final Option<VarianceMethod> VARIANCE_METHOD =
            Option.choice("rancalc", VarianceMethod.values()).byDefault(VarianceMethod.SWAMY_ARORA);
    public static final Option<Boolean> ITERATE = new Option<>(
            "iter",
            text -> text.equalsIgnoreCase("seq") ? Optional.of(true) : Optional.empty(),
            on -> "seq",
            Text.of("common.takes-one-of", "seq"));
    public static final Option<CovarianceKind> COVARIANCE = Option.choice("cov", CovarianceKind.values());
    public static final Option<Integer> LAG = Option.whole("lag", 0, 100_000)
            .offering(IntStream.rangeClosed(0, 12).boxed().toList())
            .labelled("dialog.dk-lag");
    public static final Option<Boolean> UNCORRECTED = Option.flag("nodf");
    public static final Option<Boolean> BALANCED = Option.flag("b");
    public static final Option<Convention> CONVENTION =
            Option.choice("conv", Convention.values()).byDefault(Convention.EVIEWS);
    /** The equation's own units, as a pool would give them. */
    public static final Option<String> UNITS = Option.text("units");
    /** The equation's own sample, in place of the workfile's. */
    public static final Option<String> SAMPLE = Option.text("smpl");

    /** The letter of early EViews for fixed effects, which also changes how they are listed. */
    public static final Option<Boolean> WHOLE_INTERCEPTS = Option.flag("f");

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

    public static ModelSpec read(Method method, Terms terms, Options options, Sample sample) {
        return new ModelSpec(
                method,
                new OwnChoices(options.tidied(method.options()), Map.of()),
                terms,
                new EffectSpec(options.value(UNIT_EFFECT), options.value(PERIOD_EFFECT)),
                new Gls(options.value(WEIGHTING), options.has(ITERATE), options.value(VARIANCE_METHOD)),
                new ErrorSpec(
                        options.get(COVARIANCE).orElse(method.defaultCovariance()),
                        options.get(LAG).stream().mapToInt(Integer::intValue).findFirst(),
                        !options.has(UNCORRECTED)),
                options.value(CONVENTION),
                options.get(SAMPLE)
                        .map(Sample::parse)
                        .orElse(sample)
                        .limitedTo(options.get(UNITS).map(Syntax::names).orElse(sample.units())),
                options.has(BALANCED));
    }

    public static Options write(ModelSpec spec, Sample current) {
        return Options.NONE
                .set(UNIT_EFFECT, spec.effects().unit())
                .set(PERIOD_EFFECT, spec.effects().period())
                .set(WEIGHTING, spec.gls().weighting())
                .withUnlessDefault(ITERATE, spec.gls().iterated(), false)
                .set(VARIANCE_METHOD, spec.gls().varianceMethod())
                .withUnlessDefault(
                        COVARIANCE, spec.errors().kind(), spec.method().defaultCovariance())
                .set(LAG, spec.errors().lag().stream().boxed().findFirst())
                .withUnlessDefault(UNCORRECTED, !spec.errors().corrected(), false)
                .withUnlessDefault(BALANCED, spec.balanced(), false)
                .set(CONVENTION, spec.convention())
                .withUnlessDefault(SAMPLE, spec.sample().text(), current.text())
                .withUnlessDefault(UNITS, Syntax.writeNames(spec.sample().units()), "");
    }
}
