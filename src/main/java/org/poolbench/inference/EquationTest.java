package org.poolbench.inference;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.result.Estimate;

/**
 * A test of one equation, named in {@link EquationTests}. Its command, its button and menu entry, its help and its place
 * in a workfile all follow from what it declares here. Implementations are values.
 */
public interface EquationTest {
    /** The heading that it stands under. */
    enum Group {
        EFFECTS("equation.tests-of-effects"),
        COEFFICIENTS("equation.tests-of-coefficients"),
        DIAGNOSTICS("equation.diagnostics");

        private final String key;

        Group(String key) {
            this.key = key;
        }

        public String headingKey() {
            return key;
        }
    }

    /** What follows the verb, and so what a dialog must ask for. */
    enum Arguments {
        NONE,
        RESTRICTIONS,
        REGRESSORS,
        OTHER_SERIES
    }

    String verb();

    /** What selects this test among those with the same verb; empty for the main one. */
    default Optional<Variant> variant() {
        return Optional.empty();
    }

    /** Its own options. Those with a label get a control above the report. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** The same test, set up by the values of its {@link #options()}. */
    default EquationTest with(Options given) {
        return this;
    }

    /** Its verb with its variant, as in {@code hettest(type=white)}. */
    default String command() {
        return verb() + variant().map(variant -> "(" + variant.text() + ")").orElse("");
    }

    Group group();

    /** Where the Estimate menu offers it. */
    default Question question() {
        return switch (group()) {
            case EFFECTS -> Question.EFFECTS;
            case COEFFICIENTS -> Question.REGRESSORS;
            case DIAGNOSTICS -> Question.ERRORS;
        };
    }

    default Arguments arguments() {
        return Arguments.NONE;
    }

    /** What the equation must be like. The first that it fails gives the reason. */
    default List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES);
    }

    /** Tests an equation that meets the requirements. Callers use {@link #run}. */
    Finding compute(Subject subject, String arguments);

    /** Running this test, as the next step after another. */
    default Remedy remedy() {
        return new Remedy(Text.of("revise.run", label()), command());
    }

    /** Its null hypothesis in a few words, for a table of many tests. */
    default Text claim() {
        return Text.EMPTY;
    }

    Text label();

    /** What a table of many tests calls it, where {@link #claim()} says what it is about. */
    default Text shortName() {
        return variant().map(Variant::name).orElse(label());
    }

    HelpTopic help();

    List<Citation> sources();

    default Telling telling() {
        return Telling.PLAIN;
    }

    /** Why it does not apply to an estimate. */
    default Optional<Text> objection(Estimate estimate) {
        return Stream.concat(Stream.of(Requirement.RESIDUAL_VARIANCE), requirements().stream())
                .filter(requirement -> !requirement.isMet().test(estimate))
                .map(Requirement::refusal)
                .findFirst();
    }

    default Finding run(Subject subject, String arguments) {
        objection(subject.estimate()).ifPresent(reason -> {
            throw new UserError(reason);
        });
        return compute(subject, arguments);
    }
}
