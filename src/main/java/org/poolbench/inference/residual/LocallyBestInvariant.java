package org.poolbench.inference.residual;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Variant;
import org.poolbench.message.Citation;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * Two Durbin-Watson statistics for fixed-effects residuals. Bhargava, Franzini and Narendranathan's is Σ(eₜ − eₜ₋₁)²/Σe²
 * after each unit's first row, with 0 for a lag that a gap hides. Baltagi and Wu's is 2 − 2Σeₜeₜ₋₁/Σe². Neither has a
 * formula for its p-value, so residuals with random signs give one.
 *
 * <p>Bhargava, Franzini and Narendranathan (1982), <i>Review of Economic Studies</i> 49; Baltagi and Wu (1999),
 * <i>Econometric Theory</i> 15.
 */
public record LocallyBestInvariant(NullDraws draws) implements LagTest {
    public LocallyBestInvariant() {
        this(NullDraws.DEFAULT);
    }

    @Override
    public Optional<Variant> variant() {
        return Optional.of(Variant.type("lbi", "test.lbi.name"));
    }

    @Override
    public List<Option<?>> options() {
        return NullDraws.OPTIONS;
    }

    @Override
    public EquationTest with(Options given) {
        return new LocallyBestInvariant(NullDraws.read(given));
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES, Requirement.periods(3));
    }

    @Override
    public Text label() {
        return Text.of("test.lbi.label");
    }

    @Override
    public Text shortName() {
        return Text.of("test.lbi.baltagi-wu");
    }

    @Override
    public String nameInProseKey() {
        return "test.lbi.name-in-prose";
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Bhargava, Franzini & Narendranathan", 1982), new Citation("Baltagi & Wu", 1999));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        EffectSpec effects = subject.spec()
                .effects()
                .replacing(EffectKind.RANDOM, EffectKind.FIXED)
                .with(Dimension.UNIT, EffectKind.FIXED);
        ResidualFit fit = ResidualFit.beforeAr(subject, effects);
        Lag lag = Lag.upTo(fit.observations(), Optional.empty(), 1).get(0);
        double[] e = fit.residuals();
        double observed = baltagiWu(lag, e);
        double[] drawn = draws.run(subject, random -> baltagiWu(lag, fit.flipped(random))).stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .toArray();
        double centre = (Vectors.sum(drawn) + observed) / (drawn.length + 1);
        double p = TestStatistic.ranked(
                        Math.abs(observed - centre),
                        Arrays.stream(drawn)
                                .map(value -> Math.abs(value - centre))
                                .toArray())
                .p();
        Diagnostic baltagiWu =
                Diagnostic.of("baltagiWu", "test.lbi.baltagi-wu", TestStatistic.withP(observed, Double.NaN));
        Finding finding = Finding.of(
                        "test.lbi.label",
                        Text.of("test.serial.null"),
                        List.of(
                                Diagnostic.of(
                                        "bhargava",
                                        "test.lbi.bhargava",
                                        TestStatistic.withP(
                                                bhargava(fit.observations().units(), lag, e), Double.NaN)),
                                baltagiWu),
                        Remedies.serial(subject))
                .decidedBy(baltagiWu.bootstrapped(TestStatistic.withP(observed, p), drawn.length))
                .with(List.of(Note.information("test.lbi.centre", String.format(Locale.ROOT, "%.2f", centre))))
                .with(ResidualFit.notesBeforeAr(subject.spec(), effects));
        return subject.spec().terms().hasLagOfDependent() ? Remedies.dynamic(finding) : finding;
    }

    private static double baltagiWu(Lag lag, double[] e) {
        return 2 - 2 * lag.products(e) / Vectors.sumOfSquares(e);
    }

    private static double bhargava(Grouping units, Lag lag, double[] e) {
        double[] lagged = lag.of(e);
        return IntStream.range(1, e.length)
                        .filter(i -> units.levelOf(i) == units.levelOf(i - 1))
                        .mapToDouble(i -> Math.pow(e[i] - lagged[i], 2))
                        .sum()
                / Vectors.sumOfSquares(e);
    }
}
