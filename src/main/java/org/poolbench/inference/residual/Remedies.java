package org.poolbench.inference.residual;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.poolbench.estimate.gmm.GmmRevision;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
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
        Text kept = Text.of(
                spec.roles().weight().isPresent() ? "test.remedy.weights-suffice" : "test.heteroskedasticity.kept");
        if (!ONE_VARIANCE_IN_A_PERIOD.contains(spec.errors().kind())) {
            return new Finding.Advice(allowedFor("test.remedy.variances-differ"), kept);
        }
        return spec.gls().isWeighted() && spec.gls().weighting().dimension() == Dimension.UNIT
                ? new Finding.Advice(Text.of("test.remedy.keep-weights"), kept)
                : new Finding.Advice(Text.of("test.heteroskedasticity.rejected"), kept)
                        .ifRejectedOffer(CommonRevision.CLUSTER.remedy(), CommonRevision.UNIT_WEIGHTS.remedy());
    }

    static Finding.Advice variancesByRegressor(ModelSpec spec) {
        return clusterUnless(allowsAnyVariance(spec), "test.remedy.variance-moves", "test.remedy.variance-steady");
    }

    private static Finding.Advice clusterUnless(boolean already, String faultKey, String keptKey) {
        return already
                ? new Finding.Advice(allowedFor(faultKey), Text.of(keptKey))
                : new Finding.Advice(
                                Text.sentences(Text.of(faultKey), Text.of("test.remedy.use-robust")), Text.of(keptKey))
                        .ifRejectedOffer(CommonRevision.CLUSTER.remedy());
    }

    static Finding.SafeAdvice safeForVariances(ModelSpec spec) {
        return safe(allowsAnyVariance(spec));
    }

    private static Finding.SafeAdvice safe(boolean already) {
        return already
                ? new Finding.SafeAdvice(Text.of("test.remedy.safe-already"), List.of())
                : new Finding.SafeAdvice(
                        Text.of("test.remedy.safe-clustered"), List.of(CommonRevision.CLUSTER.remedy()));
    }

    /** For a test of the model without its AR(1). */
    static Finding.Advice serial(Subject subject) {
        if (hasAr(subject.spec())) {
            return Finding.Advice.of("test.remedy.keep-ar", "test.serial.kept");
        }
        return allowsSerial(subject)
                ? new Finding.Advice(allowedFor("test.remedy.serial"), Text.of("test.serial.kept"))
                : Finding.Advice.of("test.serial.rejected", "test.serial.kept")
                        .ifRejectedOffer(CommonRevision.CLUSTER.remedy(), CommonRevision.AR.remedy());
    }

    /** A test of serial correlation cannot judge a model with a lagged dependent variable. */
    static Finding dynamic(Finding finding) {
        return finding.undecided(Text.of("test.serial.dynamic"), GmmRevision.DIFFERENCE.remedy());
    }

    static Finding.Advice serialAfterAr(Subject subject) {
        return clusterUnless(allowsSerial(subject), "test.remedy.serial-left", "test.remedy.ar-suffices");
    }

    static Finding.SafeAdvice safeForSerial(Subject subject) {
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
        if (!hasManyPeriods(subject)) {
            return Finding.Advice.of("test.remedy.shocks-few-periods", "test.dependence.kept")
                    .ifRejectedOffer(CommonRevision.PERIOD_EFFECTS.remedy());
        }
        return ACROSS_UNITS.contains(subject.spec().errors().kind())
                ? new Finding.Advice(allowedFor("test.remedy.shocks"), Text.of("test.dependence.kept"))
                : Finding.Advice.of("test.dependence.rejected", "test.dependence.kept")
                        .ifRejectedOffer(
                                CommonRevision.PERIOD_EFFECTS.remedy(), CommonRevision.DRISCOLL_KRAAY.remedy());
    }

    /** Logs are offered only where they would lose no row. */
    static Finding.Advice normality(Subject subject) {
        Remedy histogram = new Remedy(Text.of("revise.histogram"), "resids(hist)");
        Finding.Advice advice = Finding.Advice.of("test.normality.rejected", "test.normality.kept");
        double[] y = subject.design(Terms.of(subject.spec().terms().dependent(), List.of(Term.CONSTANT)))
                .dependent()
                .values();
        return Arrays.stream(y).allMatch(value -> value > 0)
                ? advice.ifRejectedOffer(histogram, CommonRevision.LOG.remedy())
                : advice.ifRejectedOffer(histogram);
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
