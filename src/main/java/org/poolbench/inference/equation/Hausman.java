package org.poolbench.inference.equation;

import java.util.List;
import java.util.Optional;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.inference.Variant;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;

/**
 * Random against fixed effects. The classic form is d′(V₁ − V₂)⁻d for the difference d of their slopes. The auxiliary
 * form adds the within deviations to the GLS regression and tests them; it alone is valid with robust errors.
 *
 * <p>Hausman (1978), <i>Econometrica</i> 46; Arellano (1993), <i>Journal of Econometrics</i> 59.
 */
public enum Hausman implements EquationTest {
    CLASSIC,
    AUXILIARY;

    static final Telling TELLING =
            Telling.finding("test.hausman.fault").named("test.hausman.name").meaning(Hausman::consequence);

    @Override
    public String verb() {
        return "ranhaus";
    }

    @Override
    public Group group() {
        return Group.EFFECTS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(
                Requirement.LEAST_SQUARES, Requirement.SLOPES, Requirement.SEVERAL_UNITS, Requirement.periods(2));
    }

    @Override
    public Text label() {
        return Text.of(this == CLASSIC ? "test.name-hausman" : "test.hausman.label-auxiliary");
    }

    @Override
    public Text shortName() {
        return this == CLASSIC ? label() : Text.of("test.hausman.short-auxiliary");
    }

    @Override
    public Text claim() {
        return Text.of("test.hausman.claim");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.hausman.help");
    }

    @Override
    public Telling telling() {
        return TELLING.in(this == CLASSIC ? Telling.Place.CHOICE : Telling.Place.NOWHERE);
    }

    private static Optional<Text> consequence(Subject subject, Finding finding, double level) {
        ModelSpec spec = subject.spec();
        boolean random = spec.effects().has(EffectKind.RANDOM);
        boolean fixed = !random && spec.effects().any();
        if (finding.rejectsAt(level)) {
            return Optional.of(Text.of(
                    fixed
                            ? "test.hausman.told-fixed"
                            : spec.gls().mundlak() ? "test.hausman.told-mundlak" : "test.hausman.told-against"));
        }
        return finding.decisive()
                .filter(row -> spec.effects().any() && finding.disputeAt(level).isEmpty())
                .map(row -> Text.of(random ? "test.hausman.told-random" : "test.hausman.told-either"));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Hausman", 1978), new Citation("Arellano", 1993));
    }

    @Override
    public Optional<Variant> variant() {
        return this == AUXILIARY ? Optional.of(Variant.flag("aux", "test.hausman.name-auxiliary")) : Optional.empty();
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        RandomAgainstFixed models = new RandomAgainstFixed(subject);
        if (this == AUXILIARY) {
            return models.auxiliary();
        }
        return subject.spec().errors().isRobust() ? models.auxiliaryInstead() : models.classic();
    }
}
