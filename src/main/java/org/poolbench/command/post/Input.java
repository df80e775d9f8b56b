package org.poolbench.command.post;

import java.util.List;
import java.util.Optional;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Text;

/** Something that an analysis asks for. The command's syntax and the dialog's control both follow from it. */
public sealed interface Input {
    String labelKey();

    /** What a list offers, as it would be typed. */
    @FunctionalInterface
    interface Choices {
        /** @param earlier what has been chosen for the terms before this one */
        List<String> among(Subject subject, List<Term> earlier);
    }

    /**
     * A term. Any may be typed, and the dialog offers the usual ones.
     *
     * @param marker the word that comes before it, if it is not known by its place
     * @param without what leaving it out is called, if it may be left out
     */
    record Pick(String labelKey, Optional<String> marker, Optional<Text> without, Choices choices) implements Input {
        public static Pick of(String labelKey, Choices choices) {
            return new Pick(labelKey, Optional.empty(), Optional.empty(), choices);
        }

        public Pick optional(String withoutKey) {
            return new Pick(labelKey, marker, Optional.of(Text.of(withoutKey)), choices);
        }

        public Pick after(String word) {
            return new Pick(labelKey, Optional.of(word), without, choices);
        }

        public boolean required() {
            return without.isEmpty();
        }
    }

    /**
     * Any number of terms, which take the rest of the command.
     *
     * @param usual those that the dialog starts with
     */
    record Several(String labelKey, Choices choices, Choices usual) implements Input {}

    /** The name of a series to make. Without one the analysis only shows. */
    record NewSeries(String labelKey) implements Input {}

    /** The rows to work on, in the option {@code smpl}. They are those of the sample in force unless it is given. */
    record Rows(String labelKey, Choices choices) implements Input {}
}
