package org.poolbench.inference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The outcome of a test, in numbers and in words.
 *
 * @param decisive the row that the verdict rests on; empty if no verdict can be given
 * @param advice what the verdict means and what to do next, or why there is none
 */
public record Finding(
        Text title,
        Text nullHypothesis,
        List<Diagnostic> rows,
        Optional<Diagnostic> decisive,
        Advice advice,
        Optional<Rival> rival,
        List<Exhibit> exhibits,
        List<Note> notes) {
    /** What a test advises for each verdict, with the commands that follow the advice. */
    public record Advice(Text ifRejected, Text otherwise, List<Remedy> afterRejecting, List<Remedy> afterKeeping) {
        public Advice(Text ifRejected, Text otherwise) {
            this(ifRejected, otherwise, List.of(), List.of());
        }

        public static Advice of(String rejectedKey, String otherwiseKey) {
            return new Advice(Text.of(rejectedKey), Text.of(otherwiseKey));
        }

        public Advice ifRejectedOffer(Remedy... remedies) {
            return new Advice(ifRejected, otherwise, List.of(remedies), afterKeeping);
        }

        public Advice otherwiseOffer(Remedy... remedies) {
            return new Advice(ifRejected, otherwise, afterRejecting, List.of(remedies));
        }
    }

    /** Advice that holds whichever verdict is right. */
    public record SafeAdvice(Text text, List<Remedy> remedies) {}

    /**
     * A row that a reader may go by instead, such as the textbook p-value beside a bootstrap's.
     *
     * @param name what a sentence calls it
     * @param safeAdvice takes the place of the advice where the two disagree
     */
    public record Rival(Text name, TestStatistic statistic, SafeAdvice safeAdvice) {}

    /** A table of numbers behind the test. Its rows and columns are keyed in JSON under {@code key}. */
    public record Detail(String key, Text heading, List<Field> fields, Map<String, double[]> rows) implements Exhibit {
        public record Field(String key, Text name) {
            public static Field of(String key, String nameKey) {
                return new Field(key, Text.of(nameKey));
            }
        }
    }

    /** A finding that its first row decides. */
    public static Finding of(String titleKey, Text nullHypothesis, List<Diagnostic> rows, Advice advice) {
        return new Finding(
                Text.of(titleKey),
                nullHypothesis,
                rows,
                rows.stream().findFirst(),
                advice,
                Optional.empty(),
                List.of(),
                List.of());
    }

    /** The row is added if it is not yet listed. */
    public Finding decidedBy(Diagnostic row) {
        return new Finding(
                title,
                nullHypothesis,
                rows.contains(row) ? rows : joined(rows, List.of(row)),
                Optional.of(row),
                advice,
                rival,
                exhibits,
                notes);
    }

    public Finding undecided(Text reason, Remedy... remedies) {
        return new Finding(
                title,
                nullHypothesis,
                rows,
                Optional.empty(),
                new Advice(reason, reason).otherwiseOffer(remedies),
                rival,
                exhibits,
                notes);
    }

    public Finding against(Rival other) {
        return new Finding(title, nullHypothesis, rows, decisive, advice, Optional.of(other), exhibits, notes);
    }

    /** With one row in place of all that it had, and nothing under the verdict. */
    public Finding reducedTo(Diagnostic row) {
        return new Finding(
                title, nullHypothesis, List.of(row), decisive.map(old -> row), advice, rival, List.of(), notes);
    }

    public Finding with(Exhibit exhibit) {
        return new Finding(
                title, nullHypothesis, rows, decisive, advice, rival, joined(exhibits, List.of(exhibit)), notes);
    }

    public Finding with(List<Note> added) {
        return new Finding(title, nullHypothesis, rows, decisive, advice, rival, exhibits, joined(notes, added));
    }

    /** With a next step for when the test gives a verdict and keeps its null hypothesis. */
    public Finding offeringIfKept(Remedy remedy) {
        return decisive.isEmpty()
                ? this
                : new Finding(
                        title, nullHypothesis, rows, decisive, advice.otherwiseOffer(remedy), rival, exhibits, notes);
    }

    /** With next steps for either verdict. */
    public Finding offeringAfter(List<Remedy> rejecting, List<Remedy> keeping) {
        return new Finding(
                title,
                nullHypothesis,
                rows,
                decisive,
                new Advice(advice.ifRejected(), advice.otherwise(), rejecting, keeping),
                rival,
                exhibits,
                notes);
    }

    /** Gives these remedies to its notes of one kind. */
    public Finding offeringAt(Note.Code code, List<Remedy> remedies) {
        return new Finding(
                title,
                nullHypothesis,
                rows,
                decisive,
                advice,
                rival,
                exhibits,
                notes.stream()
                        .map(note -> note.code() == code ? note.offering(remedies) : note)
                        .toList());
    }

    public Finding notingIf(boolean applies, Note note) {
        return applies ? with(List.of(note)) : this;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    public boolean rejectsAt(double level) {
        return decisive.filter(row -> row.statistic().rejectsAt(level)).isPresent();
    }

    /** The rival, if it contradicts the verdict at this level. */
    public Optional<Rival> disputeAt(double level) {
        return rival.filter(other -> decisive.isPresent() && other.statistic().rejectsAt(level) != rejectsAt(level));
    }

    public Text adviceAt(double level) {
        return disputeAt(level)
                .map(other -> other.safeAdvice().text())
                .orElse(rejectsAt(level) ? advice.ifRejected() : advice.otherwise());
    }

    /** The commands that follow {@link #adviceAt}. */
    public List<Remedy> remediesAt(double level) {
        return disputeAt(level)
                .map(other -> other.safeAdvice().remedies())
                .orElse(rejectsAt(level) ? advice.afterRejecting() : advice.afterKeeping());
    }

    public TestStatistic statistic(String key) {
        return rows.stream()
                .filter(row -> row.key().equals(key))
                .findFirst()
                .orElseThrow()
                .statistic();
    }

    /** Whether a note, or the reason for giving no verdict, offers this command. */
    public boolean offers(String command) {
        return Stream.concat(advice.afterKeeping().stream(), notes.stream().flatMap(note -> note.remedies().stream()))
                .anyMatch(remedy -> remedy.command().equals(command));
    }

    public boolean has(Note.Code code) {
        return notes.stream().anyMatch(note -> note.code() == code);
    }
}
