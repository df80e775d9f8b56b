package org.poolbench.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.message.Attempt;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Trait;
import org.poolbench.result.Estimate;

/** Every test of an equation that needs no arguments, each with its finding or the reason why it has none. */
public record Diagnosis(List<Entry> entries) {
    public record Entry(EquationTest test, Attempt<Finding> outcome) {}

    public static Diagnosis of(Subject subject) {
        List<EquationTest> tests = tests();
        objection(subject.estimate()).ifPresent(reason -> {
            throw new UserError(reason);
        });
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            EquationTest test = tests.get(i);
            int done = i;
            subject.progress().reached((double) done / tests.size());
            Subject watched = subject.watchedBy(fraction -> subject.progress().show((done + fraction) / tests.size()));
            Attempt<Finding> outcome = Attempt.of(() -> test.run(watched, ""));
            // A test may hand over to another, as Hausman's does under robust errors. That one has its own entry.
            if (outcome.result()
                    .filter(found -> !found.title().equals(test.label()))
                    .isEmpty()) {
                entries.add(new Entry(test, outcome));
            }
        }
        return new Diagnosis(List.copyOf(entries));
    }

    /** Why no test at all applies to an estimate. */
    public static Optional<Text> objection(Estimate estimate) {
        return tests().stream().anyMatch(test -> test.objection(estimate).isEmpty())
                ? Optional.empty()
                : estimate.spec().method().is(Trait.LEAST_SQUARES)
                        ? tests().get(0).objection(estimate)
                        : Optional.of(Text.of("test.diagnose.only-least-squares"));
    }

    private static List<EquationTest> tests() {
        return EquationTests.ALL.stream()
                .filter(test -> test.arguments() == EquationTest.Arguments.NONE)
                .toList();
    }
}
