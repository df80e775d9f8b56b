package org.poolbench.inference.residual;

import java.util.EnumSet;
import java.util.Set;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.ModelSpec;
import org.poolbench.regression.CovarianceRule;

/** What to advise about a fault of the errors, given what the equation already does about it. */
final class Remedies {
    private static final Set<CovarianceKind> ONE_VARIANCE_IN_A_UNIT =
            EnumSet.of(CovarianceKind.UNIT_SUR, CovarianceKind.UNIT_DIAGONAL);
    private static final Set<CovarianceKind> ONE_VARIANCE_IN_A_PERIOD =
            EnumSet.of(CovarianceKind.ORDINARY, CovarianceKind.PERIOD_SUR, CovarianceKind.PERIOD_DIAGONAL);
    private static final Set<CovarianceKind> ACROSS_UNITS = EnumSet.of(
            CovarianceKind.PERIOD_CLUSTER,
            CovarianceKind.TWO_WAY_CLUSTER,
            CovarianceKind.WHITE_CROSS_SECTION,
            CovarianceKind.UNIT_SUR,
            CovarianceKind.DRISCOLL_KRAAY);

    private Remedies() {}

    static boolean hasAr(ModelSpec spec) {
        return spec.gls().isPraisWinsten() || spec.terms().hasAr();
    }

    private static boolean allowsAnyVariance(ModelSpec spec) {
        return !ONE_VARIANCE_IN_A_UNIT.contains(spec.errors().kind())
                && !ONE_VARIANCE_IN_A_PERIOD.contains(spec.errors().kind());
    }

    private static Text allowedFor(String faultKey) {
        return Text.sentences(Text.of(faultKey), Text.of("test.remedy.allowed-for"));
    }

    static Finding.Advice variancesByUnit(ModelSpec spec) {
        Text rejected = !ONE_VARIANCE_IN_A_PERIOD.contains(spec.errors().kind())
                ? allowedFor("test.remedy.variances-differ")
                : Text.of(
                        spec.gls().isWeighted() && spec.gls().weighting().dimension() == Dimension.UNIT
                                ? "test.remedy.keep-weights"
                                : "test.heteroskedasticity.rejected");
        return new Finding.Advice(
                rejected,
                Text.of(
                        spec.roles().weight().isPresent()
                                ? "test.remedy.weights-suffice"
                                : "test.heteroskedasticity.kept"));
    }

    static Finding.Advice variancesByRegressor(ModelSpec spec) {
        return new Finding.Advice(
                allowsAnyVariance(spec)
                        ? allowedFor("test.remedy.variance-moves")
                        : Text.sentences(Text.of("test.remedy.variance-moves"), Text.of("test.remedy.use-robust")),
                Text.of("test.remedy.variance-steady"));
    }

    static Text safeForVariances(ModelSpec spec) {
        return safe(allowsAnyVariance(spec));
    }

    private static Text safe(boolean already) {
        return Text.of(already ? "test.remedy.safe-already" : "test.remedy.safe-clustered");
    }

    /** For a test of the model without its AR(1). */
    static Finding.Advice serial(Subject subject) {
        return new Finding.Advice(
                hasAr(subject.spec())
                        ? Text.of("test.remedy.keep-ar")
                        : allowsSerial(subject) ? allowedFor("test.remedy.serial") : Text.of("test.serial.rejected"),
                Text.of("test.serial.kept"));
    }

    static Finding.Advice serialAfterAr(Subject subject) {
        return new Finding.Advice(
                allowsSerial(subject)
                        ? allowedFor("test.remedy.serial-left")
                        : Text.sentences(Text.of("test.remedy.serial-left"), Text.of("test.remedy.use-robust")),
                Text.of("test.remedy.ar-suffices"));
    }

    static Text safeForSerial(Subject subject) {
        return safe(allowsSerial(subject));
    }

    private static boolean allowsSerial(Subject subject) {
        CovarianceKind kind = subject.spec().errors().kind();
        return kind == CovarianceKind.PERIOD_SUR
                || (kind == CovarianceKind.DRISCOLL_KRAAY && hasManyPeriods(subject))
                || subject.clusters().stream()
                        .anyMatch(clusters -> subject.observations().units().isNestedIn(clusters.groups()));
    }

    private static boolean hasManyPeriods(Subject subject) {
        return subject.observations().periods().count() >= CovarianceRule.FEWEST_DRISCOLL_KRAAY_PERIODS;
    }

    static Finding.Advice dependence(Subject subject) {
        Text rejected = !hasManyPeriods(subject)
                ? Text.of("test.remedy.shocks-few-periods")
                : ACROSS_UNITS.contains(subject.spec().errors().kind())
                        ? allowedFor("test.remedy.shocks")
                        : Text.of("test.dependence.rejected");
        return new Finding.Advice(rejected, Text.of("test.dependence.kept"));
    }

    /** For a chapter: whether the errors that it reports can bear a fault. */
    private static Text told(boolean allowed) {
        return Text.of(allowed ? "test.remedy.told-allowed" : "test.remedy.told-not-allowed");
    }

    static Text toldOfUnitVariances(Subject subject) {
        ModelSpec spec = subject.spec();
        return spec.gls().isWeighted() && spec.gls().weighting().dimension() == Dimension.UNIT
                ? Text.of("test.remedy.told-weighted")
                : told(!ONE_VARIANCE_IN_A_PERIOD.contains(spec.errors().kind()));
    }

    static Text toldOfVariances(Subject subject) {
        return told(allowsAnyVariance(subject.spec()));
    }

    static Text toldOfSerial(Subject subject) {
        return hasAr(subject.spec()) && !allowsSerial(subject)
                ? Text.of("test.remedy.told-ar")
                : told(allowsSerial(subject));
    }

    static Text toldOfDependence(Subject subject) {
        boolean across = ACROSS_UNITS.contains(subject.spec().errors().kind());
        if (across) {
            return hasManyPeriods(subject) ? told(true) : Text.of("test.remedy.told-few-periods");
        }
        return subject.spec().errors().kind() == CovarianceKind.SERIES_CLUSTER
                ? Text.of("test.remedy.told-within-clusters")
                : told(false);
    }
}
