package org.poolbench.inference.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.panel.Names;
import org.poolbench.result.Diagnostic;

/**
 * Hausman's test between two equations of the user's: d′(V₁ − V₂)⁻d for the difference d of their slopes. Fixed against
 * random effects with robust errors takes the auxiliary form of {@link Hausman}.
 *
 * <p>Hausman (1978), <i>Econometrica</i> 46.
 */
public final class HausmanPair {
    private HausmanPair() {}

    /**
     * Any two equations: the first consistent in any case, and the second efficient under the null hypothesis.
     *
     * @param oneVariance whether both covariances take the second's error variance, as Stata's {@code sigmamore}
     */
    public static Finding between(
            String firstName, Subject first, String secondName, Subject second, boolean oneVariance) {
        if (!first.spec()
                .fittedTerms()
                .dependent()
                .isSameAs(second.spec().fittedTerms().dependent())) {
            throw UserError.of("test.hausman.other-dependent", firstName, secondName);
        }
        if (second.spec().gls().mundlak() && first.spec().effects().unit() == EffectKind.FIXED) {
            throw UserError.of("test.hausman.pair-mundlak", secondName);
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
            Diagnostic row = auxiliary.rows().get(0);
            return auxiliary
                    .reducedTo(new Diagnostic("hausman", row.name(), row.statistic()))
                    .notingIf(
                            !Arrays.equals(
                                    first.observations().rows(),
                                    second.observations().rows()),
                            Note.of(
                                    Note.Code.UNRELIABLE,
                                    "test.hausman.rows-of",
                                    source.equals(first) ? firstName : secondName));
        }
        if (oneVariance && !canShareVariance(first.spec(), second.spec())) {
            throw UserError.of("test.hausman.no-one-variance");
        }
        Contrast contrast = oneVariance
                ? Contrast.withOneVariance(
                        first.fit().regression(), second.fit().regression())
                : Contrast.of(first.estimate().coefficients(), second.estimate().coefficients());
        Finding finding = Finding.of(
                oneVariance ? "test.hausman.label-one-variance" : "test.name-hausman",
                Text.of("test.hausman.pair-null", firstName, secondName),
                List.of(new Diagnostic("hausman", Text.literal("Hausman"), contrast.statistic())),
                new Finding.Advice(
                        Text.of("test.hausman.pair-rejected", firstName, secondName),
                        Text.of("test.hausman.pair-kept", secondName)));
        finding = contrast.qualify(finding, "test.hausman.pair-negative")
                .with(contrast.detail(Text.literal(firstName), Text.literal(secondName)))
                .notingIf(oneVariance, Note.information("test.hausman.one-variance"))
                .notingIf(
                        !first.spec().roles().equals(second.spec().roles()),
                        Note.of(Note.Code.UNRELIABLE, "test.hausman.other-roles"));
        if (!Arrays.equals(first.observations().rows(), second.observations().rows())) {
            finding = finding.with(List.of(Note.of(Note.Code.UNRELIABLE, "test.hausman.other-rows")));
        }
        if (errors.isRobust()) {
            return finding.undecided(Text.of("test.hausman.pair-robust"));
        }
        List<Note> thin = areFixedAndRandom(first.spec(), second.spec())
                ? RandomAgainstFixed.thinEvidence(
                        second.observations(), second.spec().effects(), contrast.statistic())
                : List.of();
        return oneVariance && !thin.isEmpty()
                ? finding.undecided(
                        Text.of("test.hausman.pair-thin", secondName),
                        new Remedy(
                                Text.of("test.hausman.run-one-variance"),
                                secondName + "." + new HausmanOneVariance().command()))
                : finding.with(thin);
    }

    /** Whether each is one regression with ordinary errors, so that an error variance scales its covariance. */
    public static boolean canShareVariance(ModelSpec first, ModelSpec second) {
        return Stream.of(first, second)
                        .allMatch(spec -> !spec.errors().isRobust()
                                && (spec.method().is(Trait.LEAST_SQUARES)
                                        || spec.method().is(Trait.TWO_STAGE)))
                && first.method().is(Trait.DIFFERENCED) == second.method().is(Trait.DIFFERENCED);
    }

    private static Set<String> slopes(ModelSpec spec) {
        return spec.terms().slopes().stream()
                .map(term -> Names.fold(term.key()))
                .collect(Collectors.toSet());
    }

    private static boolean areFixedAndRandom(ModelSpec first, ModelSpec second) {
        return first.method().is(Trait.LEAST_SQUARES)
                && second.method().is(Trait.LEAST_SQUARES)
                && !first.gls().isWeighted()
                && !first.gls().isPraisWinsten()
                && first.roles().equals(second.roles())
                && slopes(second).containsAll(slopes(first))
                && second.effects().has(EffectKind.RANDOM)
                && first.effects().equals(second.effects().replacing(EffectKind.RANDOM, EffectKind.FIXED));
    }
}
