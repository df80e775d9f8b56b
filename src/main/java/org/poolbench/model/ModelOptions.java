package org.poolbench.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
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
    public static final Option<String> ABSORBED = Option.text("absorb");
    public static final Option<String> CLUSTERS = Option.text("cluster");

    /** It may be empty, because a bare {@code w} is an old letter of {@code ls}. */
    public static final Option<String> ROW_WEIGHT =
            new Option<>("w", Optional::of, text -> text, Text.of("common.takes-text"));

    public static final Option<SerialCorrection> SERIAL =
            Option.choice("ar", SerialCorrection.values()).byDefault(SerialCorrection.NONE);
    public static final Option<Boolean> MUNDLAK = Option.flag("cre");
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
            ABSORBED,
            ROW_WEIGHT,
            WEIGHTING,
            SERIAL,
            VARIANCE_METHOD,
            MUNDLAK,
            ITERATE,
            COVARIANCE,
            CLUSTERS,
            Resampling.DRAWS,
            Resampling.SEED,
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
                new RowRoles(factors(options, ABSORBED), options.get(ROW_WEIGHT).map(ModelOptions::weight)),
                new Gls(
                        options.value(WEIGHTING),
                        options.has(ITERATE),
                        options.value(SERIAL),
                        options.value(VARIANCE_METHOD),
                        options.has(MUNDLAK)),
                ErrorSpec.of(options.get(COVARIANCE).orElse(impliedCovariance(method, options.has(CLUSTERS))))
                        .withLag(options.get(LAG).filter(lag -> !method.hasOwnLag()))
                        .withCorrected(!options.has(UNCORRECTED))
                        .withClusters(factors(options, CLUSTERS))
                        .with(Resampling.read(options)),
                options.value(CONVENTION),
                options.get(SAMPLE)
                        .map(Sample::parse)
                        .orElse(sample)
                        .limitedTo(options.get(UNITS).map(Syntax::names).orElse(sample.units())),
                options.has(BALANCED));
    }

    private static List<Factor> factors(Options options, Option<String> option) {
        return options.get(option).map(Factor::parseList).orElse(List.of());
    }

    private static Term weight(String text) {
        if (text.isBlank()) {
            throw UserError.of("estimate.rows.weight-unnamed").at(ROW_WEIGHT.word());
        }
        return Term.parse(text);
    }

    /** Naming clusters asks for clustered errors, unless the method's own errors can use them. */
    private static CovarianceKind impliedCovariance(Method method, boolean clustered) {
        return clustered && !method.defaultCovariance().takesClusters()
                ? CovarianceKind.SERIES_CLUSTER
                : method.defaultCovariance();
    }

    public static Options write(ModelSpec spec, Sample current) {
        return Options.NONE
                .set(UNIT_EFFECT, spec.effects().unit())
                .set(PERIOD_EFFECT, spec.effects().period())
                .withUnlessDefault(ABSORBED, Factor.write(spec.roles().absorbed()), "")
                .set(ROW_WEIGHT, spec.roles().weight().map(Term::text))
                .set(WEIGHTING, spec.gls().weighting())
                .set(SERIAL, spec.gls().serial())
                .withUnlessDefault(ITERATE, spec.gls().iterated(), false)
                .set(VARIANCE_METHOD, spec.gls().varianceMethod())
                .withUnlessDefault(MUNDLAK, spec.gls().mundlak(), false)
                .withUnlessDefault(
                        COVARIANCE,
                        spec.errors().kind(),
                        impliedCovariance(
                                spec.method(), !spec.errors().clusters().isEmpty()))
                .withUnlessDefault(CLUSTERS, Factor.write(spec.errors().clusters()), "")
                .plus(spec.errors().resampling().write())
                .set(LAG, spec.errors().lag().stream().boxed().findFirst())
                .withUnlessDefault(UNCORRECTED, !spec.errors().corrected(), false)
                .withUnlessDefault(BALANCED, spec.balanced(), false)
                .set(CONVENTION, spec.convention())
                .withUnlessDefault(SAMPLE, spec.sample().text(), current.text())
                .withUnlessDefault(UNITS, Syntax.writeNames(spec.sample().units()), "");
    }
}
