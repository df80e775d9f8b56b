package org.poolbench.inference.equation;

import java.util.List;
import java.util.Optional;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.inference.Variant;
import org.poolbench.inference.residual.NullDraws;
import org.poolbench.inference.residual.ResidualFit;
import org.poolbench.message.Attempt;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.model.CommonRevision;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.result.TestStatistic;

/**
 * Stata's {@code sigmamore}: the classic form of {@link Hausman}, with the error variance of the random-effects
 * regression in both covariances, so that it is never negative. With few groups for its slopes, a bootstrap judges it.
 *
 * <p>Hausman (1978), <i>Econometrica</i> 46.
 */
public record HausmanOneVariance(NullDraws draws) implements EquationTest {
    public HausmanOneVariance() {
        this(NullDraws.DEFAULT);
    }

    @Override
    public String verb() {
        return Hausman.CLASSIC.verb();
    }

    @Override
    public Optional<Variant> variant() {
        return Optional.of(Variant.flag("sigmamore", "test.hausman.name-one-variance"));
    }

    @Override
    public List<Option<?>> options() {
        return NullDraws.OPTIONS;
    }

    @Override
    public EquationTest with(Options given) {
        return new HausmanOneVariance(NullDraws.read(given));
    }

    @Override
    public Group group() {
        return Group.EFFECTS;
    }

    @Override
    public List<Requirement> requirements() {
        return Hausman.CLASSIC.requirements();
    }

    @Override
    public Text label() {
        return Text.of("test.hausman.label-one-variance");
    }

    @Override
    public Text shortName() {
        return Text.of("test.hausman.short-one-variance");
    }

    @Override
    public Text claim() {
        return Hausman.CLASSIC.claim();
    }

    @Override
    public HelpTopic help() {
        return Hausman.CLASSIC.help();
    }

    @Override
    public Telling telling() {
        return Hausman.TELLING;
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Hausman", 1978));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        RandomAgainstFixed models = new RandomAgainstFixed(subject);
        if (subject.spec().errors().isRobust()) {
            return models.auxiliaryInstead();
        }
        Finding finding = models.withOneVariance();
        if (finding.decisive().isEmpty() || models.thinEvidence(finding).isEmpty()) {
            return finding;
        }
        // The statistic does not depend on the true slopes, so residuals alone serve as the dependent variable.
        ResidualFit fit =
                ResidualFit.of(subject.with(models.spec()), models.spec().effects());
        List<TestStatistic> drawn =
                draws.run(subject, random -> Attempt.of(() -> models.withOneVariance(fit.resampled(random)))).stream()
                        .flatMap(draw -> draw.result().stream())
                        .toList();
        return NullDraws.judge(
                finding,
                drawn,
                new Finding.SafeAdvice(Text.of("test.hausman.safe"), List.of(CommonRevision.FIXED_EFFECTS.remedy())));
    }
}
