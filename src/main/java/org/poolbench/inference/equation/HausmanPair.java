package org.poolbench.inference.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.result.Diagnostic;

/**
 * Hausman's test between two equations of the user's: d′(V₁ − V₂)⁻d for the difference d of their slopes. Fixed against
 * random effects with robust errors takes the auxiliary form of {@link Hausman}.
 *
 * <p>Hausman (1978), <i>Econometrica</i> 46.
 */
public final class HausmanPair {
    private HausmanPair() {}

    /** Any two equations: the first consistent in any case, and the second efficient under the null hypothesis. */
    public static Finding between(String firstName, Subject first, String secondName, Subject second) {
        if (!first.spec()
                .fittedTerms()
                .dependent()
                .isSameAs(second.spec().fittedTerms().dependent())) {
            throw UserError.of("test.hausman.other-dependent", firstName, secondName);
        }
        ErrorSpec errors = second.spec().errors().isRobust()
                ? second.spec().errors()
                : first.spec().errors();
        if (errors.isRobust() && areFixedAndRandom(first.spec(), second.spec())) {
            // Only the equation that names a cluster series has kept its values.
            Subject source = errors.clusters().equals(second.spec().errors().clusters()) ? second : first;
            Finding auxiliary = Hausman.CLASSIC.compute(
                    source.with(source.spec()
                            .with(second.spec().effects())
                            .with(second.spec().gls())
                            .with(errors)),
                    "");
            Diagnostic row = new Diagnostic(
                    "hausman",
                    auxiliary.rows().get(0).name(),
                    auxiliary.rows().get(0).statistic());
            return new Finding(
                    auxiliary.title(),
                    auxiliary.nullHypothesis(),
                    List.of(row),
                    auxiliary.decisive().map(same -> row),
                    auxiliary.advice(),
                    Optional.empty(),
                    auxiliary.notes());
        }
        Contrast contrast =
                Contrast.of(first.estimate().coefficients(), second.estimate().coefficients());
        Finding finding = Finding.of(
                "test.name-hausman",
                Text.of("test.hausman.pair-null", firstName, secondName),
                List.of(new Diagnostic("hausman", Text.literal("Hausman"), contrast.statistic())),
                new Finding.Advice(
                        Text.of("test.hausman.pair-rejected", firstName, secondName),
                        Text.of("test.hausman.pair-kept", secondName)));
        finding = contrast.qualify(finding, "test.hausman.pair-negative")
                .with(contrast.detail(Text.literal(firstName), Text.literal(secondName)));
        if (!Arrays.equals(first.observations().rows(), second.observations().rows())) {
            finding = finding.with(List.of(Note.of(Note.Code.UNRELIABLE, "test.hausman.other-rows")));
        }
        return errors.isRobust() ? finding.undecided(Text.of("test.hausman.pair-robust")) : finding;
    }

    private static boolean areFixedAndRandom(ModelSpec first, ModelSpec second) {
        return first.method().is(Trait.LEAST_SQUARES)
                && second.method().is(Trait.LEAST_SQUARES)
                && !first.gls().isWeighted()
                && !first.gls().isPraisWinsten()
                && first.roles().equals(second.roles())
                && second.effects().has(EffectKind.RANDOM)
                && first.effects().equals(second.effects().replacing(EffectKind.RANDOM, EffectKind.FIXED));
    }
}
