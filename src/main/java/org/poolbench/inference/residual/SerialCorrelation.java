package org.poolbench.inference.residual;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.design.RowStructure;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ErrorSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * Wooldridge's test: without serial correlation, differenced errors have a first autocorrelation of −0.5. Their
 * regression on their own lag gives r, and F = (r + 0.5)²/var(r) with 1 and N − 1 degrees of freedom, clustered by
 * unit.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, section 10.6; Drukker (2003),
 * <i>Stata Journal</i> 3.
 */
public record SerialCorrelation() implements EquationTest {
    private static final int FEWEST_UNITS = 10;

    @Override
    public String verb() {
        return "serialtest";
    }

    @Override
    public Group group() {
        return Group.DIAGNOSTICS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES, Requirement.SEVERAL_UNITS, Requirement.periods(3));
    }

    @Override
    public Text label() {
        return Text.of("test.serial.label");
    }

    @Override
    public Text shortName() {
        return Text.of("test.serial.wooldridge");
    }

    @Override
    public Text claim() {
        return Text.of("test.serial.claim");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.serial.help");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.serial.fault")
                .named("test.serial.name")
                .in(Telling.Place.DIAGNOSTIC)
                .ifFound(Remedies::toldOfSerial);
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Wooldridge", 2010), new Citation("Drukker", 2003));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        Design changes = changes(subject.design(subject.commonTerms()));
        Regression differenced = Regression.ordinary(
                changes,
                new EffectSpec(
                        EffectKind.NONE,
                        subject.spec().effects().period() == EffectKind.NONE ? EffectKind.NONE : EffectKind.FIXED));
        double[] e = differenced.residuals();
        int[] again = followers(changes.observations());
        Observations rows = changes.keep(again).observations();
        Regression auto = Regression.ordinary(
                Design.of(
                        rows,
                        new Regressor("e", "", Vectors.pick(e, again)),
                        List.of(new Regressor("lag", "", Vectors.pick(e, before(again))))),
                EffectSpec.NONE);
        int units = rows.units().count();
        if (units < 2 || !auto.keeps(0) || auto.ssr() == 0) {
            throw UserError.of("test.serial.needs-consecutive");
        }
        double variance = new CovarianceRule(auto, ErrorSpec.of(CovarianceKind.UNIT_CLUSTER), 1)
                .matrix(List.of(auto.coefficient(0)))[0][0];
        if (!changes.structure().absorbed().isEmpty()) {
            // The units of an absorbed group mirror each other's residuals, and so count for less than so many
            // clusters.
            variance *= changes.count() / (double) Fit.checked(differenced).df();
        }
        TestStatistic f = TestStatistic.f(Math.pow(auto.value(auto.coefficient(0)) + 0.5, 2) / variance, 1, units - 1);
        Finding finding = Finding.of(
                        "test.serial.label",
                        Text.of("test.serial.null"),
                        List.of(Diagnostic.of("wooldridge", "test.serial.wooldridge", f)),
                        Remedies.serial(subject))
                .with(subject.simplification(Subject.Kept.PERIOD_EFFECTS, Subject.Kept.ABSORBED))
                .notingIf(
                        !subject.spec().errors().clusters().isEmpty()
                                || subject.spec().errors().isBootstrap(),
                        Note.information("test.serial.own-clusters"));
        if (subject.spec().terms().hasLagOfDependent()) {
            return Remedies.dynamic(finding);
        }
        return units < FEWEST_UNITS
                ? finding.undecided(
                        Text.of("test.serial.few-units", FEWEST_UNITS),
                        new Remedy(Text.of("revise.residual-graphs"), "resids(g)"))
                : finding;
    }

    private static Design changes(Design levels) {
        int[] later = followers(levels.observations());
        Design changes = levels.withCommon(levels.slopes())
                .map(
                        levels.keep(later).observations(),
                        x -> Vectors.minus(Vectors.pick(x, later), Vectors.pick(x, before(later))))
                .with(new RowStructure(
                        Absorption.differenced(levels.structure().absorbed(), later),
                        List.of(),
                        Optional.empty(),
                        Optional.empty()));
        if (changes.structure().absorbed().isEmpty()) {
            return changes;
        }
        int[] kept = Absorption.accompanied(changes);
        if (kept.length == 0) {
            throw UserError.of("test.serial.needs-consecutive");
        }
        return changes.withCommon(levels.common().stream()
                        .filter(Regressor::isConstant)
                        .map(constant -> constant.map(x -> Vectors.pick(x, later)))
                        .toList())
                .plus(changes.slopes())
                .keep(kept);
    }

    private static int[] followers(Observations observations) {
        int[] followers = IntStream.range(0, observations.count())
                .filter(observations::followsOn)
                .toArray();
        if (followers.length < 2) {
            throw UserError.of("test.serial.needs-consecutive");
        }
        return followers;
    }

    private static int[] before(int[] observations) {
        return Arrays.stream(observations).map(i -> i - 1).toArray();
    }
}
