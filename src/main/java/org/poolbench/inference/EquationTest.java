package org.poolbench.inference;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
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

    /** Another test to offer beside a finding. */
    record Alternative(Text label, EquationTest test) {}

    String verb();

    /** The flag that selects this test among those with the same verb; empty for the one that needs none. */
    default Optional<Option<Boolean>> variant() {
        return Optional.empty();
    }

    Group group();

    default Arguments arguments() {
        return Arguments.NONE;
    }

    /** What the equation must be like. The first that it fails gives the reason. */
    default List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES);
    }

    /** Tests an equation that meets the requirements. Callers use {@link #run}. */
    Finding compute(Subject subject, String arguments);

    default Optional<Alternative> alternative(Finding finding) {
        return Optional.empty();
    }

    Text label();

    HelpTopic help();

    List<Citation> sources();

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
