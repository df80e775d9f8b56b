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
                    "estimate.lag-without-dk"));

    private SpecRules() {}

    static Optional<Text> conflict(ModelSpec spec) {
        return RULES.stream()
                .filter(rule -> rule.broken().test(spec))
                .findFirst()
                .map(rule -> Text.of(rule.reason()))
                .or(() -> spec.method().allowed().effects().objection(spec.effects()))
                .or(() -> spec.method().objection(spec))
                .or(() -> spec.method()
                        .allowed()
                        .covariances()
                        .objection(spec.errors().kind()));
    }

    private static boolean hasWeightsOrTermsNotAllowed(ModelSpec spec) {
        Method method = spec.method();
        return (!method.allowed().weightsAndAr()
                        && (spec.gls().isWeighted() || spec.terms().hasAr()))
                || Stream.of(Marker.BY_UNIT, Marker.BY_PERIOD)
                        .anyMatch(marker -> !spec.after(marker).isEmpty()
                                && !method.markers().contains(marker));
    }

    private static boolean isRandom(ModelSpec spec) {
        return spec.effects().has(EffectKind.RANDOM);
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
