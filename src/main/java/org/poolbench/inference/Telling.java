package org.poolbench.inference;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.poolbench.message.Citation;
import org.poolbench.message.Text;

/**
 * How a chapter reports a test.
 *
 * @param name what stands before "test" in a sentence; empty for the name of the row that decides
 * @param fault what a rejection finds, as a noun phrase; empty to speak of the null hypothesis alone
 * @param consequence what the finding means for the equation as it was estimated. Tests that give the same message share one
 *     sentence, and a message without arguments gets their faults as one.
 * @param cited empty for all the test's sources
 */
public record Telling(
        Place place, Optional<Text> name, Optional<Text> fault, Consequence consequence, List<Citation> cited) {
    /** Where it is reported without having been run by the user. */
    public enum Place {
        /** Among the tests that choose the model. */
        CHOICE,
        /** Among the diagnostics of every outline. */
        DIAGNOSTIC,
        /** Only where an outline goes through the classical assumptions. */
        CLASSICAL,
        NOWHERE
    }

    @FunctionalInterface
    public interface Consequence {
        Optional<Text> of(Subject subject, Finding finding, double level);
    }

    public static final Telling PLAIN = new Telling(
            Place.NOWHERE,
            Optional.empty(),
            Optional.empty(),
            (subject, finding, level) -> Optional.empty(),
            List.of());

    public static Telling finding(String faultKey) {
        return new Telling(PLAIN.place, PLAIN.name, Optional.of(Text.of(faultKey)), PLAIN.consequence, PLAIN.cited);
    }

    public Telling in(Place changed) {
        return new Telling(changed, name, fault, consequence, cited);
    }

    public Telling named(String key) {
        return new Telling(place, Optional.of(Text.of(key)), fault, consequence, cited);
    }

    public Telling citing(Citation source) {
        return new Telling(place, name, fault, consequence, List.of(source));
    }

    public Telling meaning(Consequence changed) {
        return new Telling(place, name, fault, changed, cited);
    }

    /** A dispute between two p-values counts as a rejection. */
    public Telling ifFound(Function<Subject, Text> sentence) {
        return meaning((subject, finding, level) ->
                finding.rejectsAt(level) || finding.disputeAt(level).isPresent()
                        ? Optional.of(sentence.apply(subject))
                        : Optional.empty());
    }
}
