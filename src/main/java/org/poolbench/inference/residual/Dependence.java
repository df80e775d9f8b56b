package org.poolbench.inference.residual;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Factor;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.TestStatistic;

/**
 * Tests of correlation among units, from the centred correlations ρ over each pair's T shared periods. Breusch and
 * Pagan's statistic is ΣTρ², and Pesaran's CD is Σ√T·ρ over the root of the number of pairs.
 *
 * <p>Breusch and Pagan (1980), <i>Review of Economic Studies</i> 47; Pesaran (2004), Cambridge Working Papers in
 * Economics 0435; Baltagi, Feng and Kao (2012), <i>Journal of Econometrics</i> 170.
 */
public record Dependence() implements EquationTest {
    private static final int FEWEST_SHARED = 3;
    private static final int MOST_UNITS = 5000;

    /** The shift at which a z test at 5% rejects 8% of the time. */
    private static final double TOLERATED_SHIFT = 0.5;

    @Override
    public String verb() {
        return "cdtest";
    }

    @Override
    public Group group() {
        return Group.DIAGNOSTICS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(
                Requirement.LEAST_SQUARES,
                Requirement.SEVERAL_UNITS,
                Requirement.periods(FEWEST_SHARED),
                new Requirement(
                        estimate -> estimate.observations().units().count() <= MOST_UNITS,
                        Text.of("test.dependence.too-many-pairs", MOST_UNITS)));
    }

    @Override
    public Text label() {
        return Text.of("test.dependence.label");
    }

    @Override
    public Text shortName() {
        return Text.of("test.dependence.pesaran");
    }

    @Override
    public Text claim() {
        return Text.of("test.dependence.claim");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.dependence.help");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.dependence.fault")
                .in(Telling.Place.DIAGNOSTIC)
                .ifFound(Remedies::toldOfDependence);
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Pesaran", 2004), new Citation("Baltagi, Feng & Kao", 2012));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        Estimate estimate = subject.estimate();
        Observations observations = estimate.observations();
        ModelSpec spec = subject.spec();
        double[] e = spec.roles().weight().isPresent() || spec.gls().isPraisWinsten()
                ? subject.fit().regression().standardisedResiduals()
                : estimate.requireResiduals().values();
        Grouping units = observations.units();
        double pairs = 0;
        double squares = 0;
        double signed = 0;
        List<int[]> members =
                IntStream.range(0, units.count()).mapToObj(units::members).toList();
        double[] centred = units.demean(e);
        for (int i = 0; i < units.count(); i++) {
            Progress.checkCancelled();
            double[] byPeriod = Vectors.filled(observations.periods().count(), Double.NaN);
            Arrays.stream(members.get(i))
                    .forEach(row -> byPeriod[observations.periods().levelOf(row)] = centred[row]);
            for (int j = 0; j < i; j++) {
                double z = scaledCorrelation(byPeriod, members.get(j), centred, observations.periods());
                if (Double.isFinite(z)) {
                    pairs++;
                    squares += z * z;
                    signed += z;
                }
            }
        }
        if (pairs == 0) {
            throw UserError.of("test.dependence.no-shared-periods", FEWEST_SHARED);
        }
        Finding finding = finding(subject, pairs, squares, signed)
                .with(ResidualFit.rowWeights(spec))
                .notingIf(Remedies.hasAr(spec), Note.information("test.residuals.after-ar"));
        return shiftByAbsorbing(subject, pairs) > TOLERATED_SHIFT
                ? finding.undecided(
                        Text.of(
                                "test.dependence.after-absorbing",
                                Factor.labels(spec.roles().absorbed())),
                        CommonRevision.NO_ABSORBED.remedy())
                : finding;
    }

    /** How far below zero the absorbed effects put Pesaran's CD when the errors are independent. */
    private static double shiftByAbsorbing(Subject subject, double pairs) {
        Grouping periods = subject.observations().periods();
        Grouping units = subject.observations().units();
        return subject.structure().absorbed().stream()
                        .filter(set -> !units.isNestedIn(set))
                        .mapToDouble(set -> Absorption.forcedCorrelation(set, periods))
                        .sum()
                / Math.sqrt(pairs * subject.observations().count() / units.count());
    }

    /** √T·ρ over the T periods that both units have. */
    private static double scaledCorrelation(double[] byPeriod, int[] others, double[] e, Grouping periods) {
        double n = 0;
        double sumA = 0;
        double sumB = 0;
        double squaresA = 0;
        double squaresB = 0;
        double cross = 0;
        for (int row : others) {
            double a = byPeriod[periods.levelOf(row)];
            if (!Double.isNaN(a)) {
                n++;
                sumA += a;
                sumB += e[row];
                squaresA += a * a;
                squaresB += e[row] * e[row];
                cross += a * e[row];
            }
        }
        return n < FEWEST_SHARED
                ? Double.NaN
                : Math.sqrt(n)
                        * (cross - sumA * sumB / n)
                        / Math.sqrt((squaresA - sumA * sumA / n) * (squaresB - sumB * sumB / n));
    }

    private static Finding finding(Subject subject, double pairs, double squares, double signed) {
        Estimate estimate = subject.estimate();
        Observations observations = estimate.observations();
        int units = observations.units().count();
        int periods = observations.periods().count();
        double scaled = (squares - pairs) / Math.sqrt(2 * pairs);
        Diagnostic pesaran =
                Diagnostic.of("pesaran", "test.dependence.pesaran", TestStatistic.twoSided(signed / Math.sqrt(pairs)));
        List<Diagnostic> rows = List.of(
                Diagnostic.of("breuschPagan", "test.dependence.lm", TestStatistic.chiSquared(squares, pairs)),
                Diagnostic.of("scaled", "test.dependence.scaled", TestStatistic.twoSided(scaled)),
                Diagnostic.of(
                        "biasCorrected",
                        "test.dependence.corrected",
                        TestStatistic.twoSided(scaled - units / (2.0 * (periods - 1)))),
                pesaran);
        Finding finding = Finding.of(
                        "test.dependence.label", Text.of("test.dependence.null"), rows, Remedies.dependence(subject))
                .decidedBy(pesaran)
                .with(
                        2 * units > periods
                                ? List.of(
                                        Note.of(Note.Code.UNRELIABLE, "test.dependence.lm-unreliable", units, periods))
                                : List.of());
        return hasPeriodMeansRemoved(subject)
                ? finding.undecided(
                        Text.of("test.dependence.after-period-effects"), CommonRevision.NO_PERIOD_EFFECTS.remedy())
                : finding;
    }

    /** Period effects, or dummies that do their work, leave residuals that cancel in each period, with any row weights. */
    private static boolean hasPeriodMeansRemoved(Subject subject) {
        double[] residuals = subject.estimate().requireResiduals().values();
        double[] e = subject.structure()
                .weights()
                .map(weights -> Vectors.times(weights, residuals))
                .orElse(residuals);
        return subject.spec().effects().period() == EffectKind.FIXED
                || Vectors.norm(subject.observations().periods().sums(e)) < 1e-6 * Vectors.norm(e);
    }
}
