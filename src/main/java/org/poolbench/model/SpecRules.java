package org.poolbench.model;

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
            new Rule(SpecRules::hasWeightsOrTermsNotAllowed, "estimate.only-least-squares"),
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
            new Rule(spec -> isRandom(spec) && spec.gls().isPraisWinsten(), "estimate.prais.with-random"),
            new Rule(spec -> spec.gls().isPraisWinsten() && spec.terms().hasAr(), "estimate.prais.with-ar"),
            new Rule(spec -> spec.roles().absorbs() && spec.terms().hasAr(), "estimate.rows.absorb-with-ar"),
            new Rule(
                    spec -> spec.gls().mundlak() && spec.method().is(Trait.TWO_STAGE),
                    "estimate.mundlak.with-instruments"),
            new Rule(
                    spec -> clusters(spec) > 0 && !spec.errors().kind().takesClusters(),
                    "estimate.rows.cluster-with-other"),
            new Rule(
                    spec -> clusters(spec) == 0 && spec.errors().kind() == CovarianceKind.SERIES_CLUSTER,
                    "estimate.rows.cluster-unnamed"),
            new Rule(spec -> clusters(spec) > 2, "estimate.rows.three-clusters"),
            new Rule(
                    spec -> spec.errors().isBootstrap()
                            && !spec.terms().byUnit().isEmpty(),
                    "estimate.bootstrap.with-specific"),
            new Rule(
                    spec -> !spec.errors().isBootstrap()
                            && !spec.errors().resampling().equals(Resampling.DEFAULT),
                    "estimate.bootstrap.not-chosen"));

    /** Their remedies do not suit every method, so a method's own objection comes first. */
    private static final List<Rule> LAST_RULES = List.of(
            new Rule(spec -> isRandom(spec) && spec.roles().weight().isPresent(), "estimate.random-with-weights"),
            new Rule(
                    spec -> spec.gls().mundlak() && spec.effects().unit() != EffectKind.RANDOM,
                    "estimate.mundlak.needs-random"),
            new Rule(spec -> clusters(spec) > 1 && spec.errors().isBootstrap(), "estimate.bootstrap.two-clusters"));

    private SpecRules() {}

    private static Optional<Text> firstBroken(List<Rule> rules, ModelSpec spec) {
        return rules.stream()
                .filter(rule -> rule.broken().test(spec))
                .findFirst()
                .map(rule -> Text.of(rule.reason()));
    }

    static Optional<Text> conflict(ModelSpec spec) {
        return firstBroken(RULES, spec)
                .or(() -> spec.method().allowed().effects().objection(spec.effects()))
                .or(() -> spec.method()
                        .allowed()
                        .noAbsorbing()
                        .filter(reason -> spec.roles().absorbs()))
                .or(() -> spec.method()
                        .allowed()
                        .noRowWeights()
                        .filter(reason -> spec.roles().weight().isPresent()))
                .or(() -> spec.method().objection(spec))
                .or(() -> firstBroken(LAST_RULES, spec))
                .or(() -> spec.method()
                        .allowed()
                        .covariances()
                        .objection(spec.errors().kind()));
    }

    private static boolean hasWeightsOrTermsNotAllowed(ModelSpec spec) {
        Method method = spec.method();
        return (!method.allowed().weightsAndAr()
                        && (spec.gls().isWeighted()
                                || spec.gls().isPraisWinsten()
                                || spec.terms().hasAr()))
                || Stream.of(Marker.BY_UNIT, Marker.BY_PERIOD)
                        .anyMatch(marker -> !spec.after(marker).isEmpty()
                                && !method.markers().contains(marker));
    }

    private static boolean isRandom(ModelSpec spec) {
        return spec.effects().has(EffectKind.RANDOM);
    }

    private static int clusters(ModelSpec spec) {
        return spec.errors().clusters().size();
    }

    private static boolean hasOneWayMethodForTwoWays(ModelSpec spec) {
        return spec.effects().dimensions(EffectKind.RANDOM).size() == 2
                && spec.gls().varianceMethod().isOneWayOnly();
    }

    private static boolean hasSpecificAr(ModelSpec spec) {
        return Stream.concat(spec.terms().byUnit().stream(), spec.terms().byPeriod().stream())
                .anyMatch(Terms.AR::isSameAs);
    }
}
