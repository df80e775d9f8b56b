package org.poolbench.estimate;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poolbench.message.Text;

/** The combinations of choices that have no meaning, each with its reason. */
final class SpecRules {
    private record Rule(Predicate<ModelSpec> broken, String reason) {}

    private static final List<Rule> RULES = List.of(
            new Rule(spec -> spec.terms().dependent().isConstant(), "estimate.constant-as-dependent"),
            new Rule(spec -> spec.fittedTerms().regressors().allMatch(Terms.AR::isSameAs), "estimate.no-regressors"),
            new Rule(
                    spec -> !spec.method().isLeastSquares()
                            && (spec.gls().isWeighted()
                                    || spec.terms().hasSpecific()
                                    || spec.terms().hasAr()),
                    "estimate.only-least-squares"),
            new Rule(spec -> isRandom(spec) && spec.gls().isWeighted(), "estimate.random-with-weights"),
            new Rule(spec -> isRandom(spec) && spec.terms().hasSpecific(), "estimate.random-with-specific"),
            new Rule(spec -> isRandom(spec) && spec.terms().hasAr(), "estimate.random-with-ar"),
            new Rule(SpecRules::hasOneWayMethodForTwoWays, "estimate.one-way-method"),
            new Rule(
                    spec -> spec.terms().hasAr() && !spec.terms().byPeriod().isEmpty(),
                    "estimate.ar-with-period-specific"),
            new Rule(SpecRules::hasSpecificAr, "estimate.specific-ar"),
            new Rule(spec -> spec.gls().iterated() && !spec.gls().isWeighted(), "estimate.iterate-without-weights"),
            new Rule(
                    spec -> spec.errors().lag().isPresent() && spec.errors().kind() != CovarianceKind.DRISCOLL_KRAAY,
                    "estimate.lag-without-dk"),
            new Rule(
                    spec -> spec.method() instanceof Method.Between
                            && spec.effects().any(),
                    "estimate.between-is-plain"),
            new Rule(
                    spec -> spec.method() instanceof Method.Between
                            && !suitsOneRowAUnit(spec.errors().kind()),
                    "estimate.between-errors"),
            new Rule(
                    spec -> spec.method() instanceof Method.TwoStage
                            && isRandom(spec)
                            && (spec.effects().dimensions(EffectKind.NONE).isEmpty()
                                    || spec.gls().varianceMethod() != VarianceMethod.SWAMY_ARORA),
                    "estimate.tsls-random"),
            new Rule(
                    spec -> spec.method() instanceof Method.AndersonHsiao && !hasAtMostFixedPeriods(spec),
                    "estimate.ah-effects"),
            new Rule(
                    spec -> spec.method() instanceof Method.Gmm && !hasAtMostFixedPeriods(spec),
                    "estimate.gmm-effects"),
            new Rule(
                    spec -> spec.method() instanceof Method.HausmanTaylor
                            && !spec.effects().equals(EffectSpec.UNIT_RANDOM),
                    "estimate.ht-effects"),
            new Rule(
                    spec -> spec.method() instanceof Method.HausmanTaylor taylor
                            && !taylor.endogenous().stream()
                                    .allMatch(term ->
                                            spec.terms().slopes().stream().anyMatch(term::isSameAs)),
                    "estimate.ht-not-regressor"),
            new Rule(
                    spec -> spec.method() instanceof Method.Binary
                            && spec.effects().period() != EffectKind.NONE,
                    "estimate.binary-effects"),
            new Rule(
                    spec -> spec.method().equals(new Method.Binary(Link.PROBIT))
                            && spec.effects().unit() == EffectKind.FIXED,
                    "estimate.fixed-probit"),
            new Rule(
                    spec -> (spec.method() instanceof Method.Gmm || spec.method() instanceof Method.Binary)
                            && spec.errors().isRobust()
                            && spec.errors().kind() != CovarianceKind.UNIT_CLUSTER,
                    "estimate.two-covariances"),
            new Rule(
                    spec -> spec.method() instanceof Method.TwoStage twoStage
                            && twoStage.instruments().isEmpty(),
                    "estimate.no-instruments"));

    private SpecRules() {}

    static Optional<Text> conflict(ModelSpec spec) {
        return RULES.stream()
                .filter(rule -> rule.broken().test(spec))
                .findFirst()
                .map(rule -> Text.of(rule.reason()));
    }

    private static boolean isRandom(ModelSpec spec) {
        return spec.effects().has(EffectKind.RANDOM);
    }

    private static boolean hasAtMostFixedPeriods(ModelSpec spec) {
        return spec.effects().unit() == EffectKind.NONE && spec.effects().period() != EffectKind.RANDOM;
    }

    private static boolean suitsOneRowAUnit(CovarianceKind kind) {
        return kind == CovarianceKind.ORDINARY
                || kind == CovarianceKind.WHITE_DIAGONAL
                || kind == CovarianceKind.UNIT_CLUSTER;
    }

    private static boolean hasOneWayMethodForTwoWays(ModelSpec spec) {
        VarianceMethod method = spec.gls().varianceMethod();
        return spec.effects().dimensions(EffectKind.RANDOM).size() == 2
                && (method == VarianceMethod.NERLOVE || method == VarianceMethod.WOOLDRIDGE);
    }

    private static boolean hasSpecificAr(ModelSpec spec) {
        return Stream.concat(spec.terms().byUnit().stream(), spec.terms().byPeriod().stream())
                .anyMatch(Terms.AR::isSameAs);
    }
}
