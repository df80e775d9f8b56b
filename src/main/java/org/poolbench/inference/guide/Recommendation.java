package org.poolbench.inference.guide;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimators;
import org.poolbench.estimate.linear.FirstDifferences;
import org.poolbench.estimate.longrun.Ardl;
import org.poolbench.estimate.longrun.CointegratingRegression;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;

/**
 * The chosen model, changed so that it answers the faults that the guide has found.
 *
 * @param displaced the regressors that period effects would swallow, which is a reason to go without them
 */
record Recommendation(Estimate estimate, List<String> displaced) {
    private static final Set<CovarianceKind> ACROSS_UNITS = EnumSet.of(
            CovarianceKind.PERIOD_CLUSTER,
            CovarianceKind.TWO_WAY_CLUSTER,
            CovarianceKind.WHITE_CROSS_SECTION,
            CovarianceKind.UNIT_SUR,
            CovarianceKind.DRISCOLL_KRAAY);

    static Recommendation inLevels(Guide guide, Subject chosen) {
        return answering(guide, chosen, chosen.spec().with(errors(guide, chosen)));
    }

    /** Empty where a long panel stays in levels. Differences stand in for a long-run estimator that fails. */
    static Optional<Recommendation> onRoad(Guide guide, Subject chosen) {
        LongRoad.End end = guide.road().map(LongRoad::end).orElse(LongRoad.End.LEVELS);
        if (end == LongRoad.End.LEVELS) {
            return Optional.empty();
        }
        ModelSpec levels = chosen.spec().with(errors(guide, chosen));
        Optional<Recommendation> longRun =
                end == LongRoad.End.LONG_RUN ? longRun(guide, chosen, levels) : Optional.empty();
        return longRun.or(() -> Attempt.of(() -> answering(
                        guide, chosen, levels.with(new FirstDifferences()).with(EffectSpec.NONE)))
                .result());
    }

    /** The pooled mean group if it can be trusted, and otherwise the first that takes the errors which are needed. */
    private static Optional<Recommendation> longRun(Guide guide, Subject chosen, ModelSpec levels) {
        ModelSpec common = levels.with(EffectSpec.UNIT_FIXED)
                .with(
                        ACROSS_UNITS.contains(levels.errors().kind())
                                ? levels.errors().with(CovarianceKind.DRISCOLL_KRAAY)
                                : levels.errors().kind().takesClusters()
                                        ? levels.errors()
                                        : ErrorSpec.of(CovarianceKind.UNIT_CLUSTER));
        return Stream.of(
                        common.with(new Ardl()),
                        common.with(new Ardl()).with(Ardl.TYPE, Optional.of(Ardl.Type.MEAN_GROUP)),
                        guide.road().orElseThrow().isMixed()
                                ? common.with(new Ardl()).with(Ardl.TYPE, Optional.of(Ardl.Type.FIXED_EFFECTS))
                                : common.with(new CointegratingRegression())
                                        .with(common.errors().withLag(Optional.empty()))
                                        .with(
                                                CointegratingRegression.CORRECTION,
                                                Optional.of(CointegratingRegression.Correction.DYNAMIC)))
                .flatMap(spec -> Attempt.of(() -> answering(guide, chosen, spec)).result().stream())
                .filter(found -> Stream.of(Note.Code.UNSTABLE, Note.Code.NOT_UNIQUE, Note.Code.ROUGH_TESTS)
                                .noneMatch(found.estimate()::has)
                        && found.estimate().diagnostics().stream()
                                .noneMatch(test -> test.statistic().rejectsAt(guide.level())))
                .findFirst();
    }

    private static Recommendation answering(Guide guide, Subject chosen, ModelSpec spec) {
        Estimate plain = spec.equals(chosen.spec())
                ? chosen.estimate()
                : Estimators.estimate(chosen.panel(), spec, chosen.progress());
        if (!guide.rejects(Guide.Step.PERIOD_EFFECTS)) {
            return new Recommendation(plain, List.of());
        }
        return Attempt.of(() -> Estimators.estimate(
                        chosen.panel(),
                        spec.with(spec.effects().with(Dimension.PERIOD, EffectKind.FIXED)),
                        chosen.progress()))
                .result()
                .map(twoWay -> {
                    List<String> lost = plain.coefficients().rows().stream()
                            .map(Coefficient::key)
                            .filter(key -> twoWay.coefficients().find(key).isEmpty())
                            .toList();
                    return new Recommendation(lost.isEmpty() ? twoWay : plain, lost);
                })
                .orElse(new Recommendation(plain, List.of()));
    }
    /** The user's own errors stay if they answer every fault. */
    private static ErrorSpec errors(Guide guide, Subject chosen) {
        ErrorSpec own = chosen.spec().errors();
        CovarianceKind kind = own.kind();
        boolean serial = !guide.rejects(Guide.Step.SERIAL)
                || kind == CovarianceKind.PERIOD_SUR
                || (kind == CovarianceKind.DRISCOLL_KRAAY && guide.hasManyPeriods())
                || chosen.clusters().stream()
                        .anyMatch(clusters -> chosen.observations().units().isNestedIn(clusters.groups()));
        boolean variances = !guide.doubtsEqualVariances()
                || !EnumSet.of(CovarianceKind.ORDINARY, CovarianceKind.PERIOD_SUR, CovarianceKind.PERIOD_DIAGONAL)
                        .contains(kind);
        if (guide.rejects(Guide.Step.DEPENDENCE) && guide.hasManyPeriods()) {
            return serial && variances && ACROSS_UNITS.contains(kind) ? own : own.with(CovarianceKind.DRISCOLL_KRAAY);
        }
        return serial && variances ? own : own.with(CovarianceKind.UNIT_CLUSTER);
    }
}
