package org.poolbench.inference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.message.Note;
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
        Optional<Detail> detail,
        List<Note> notes) {

    public record Advice(Text ifRejected, Text otherwise) {
        public static Advice of(String rejectedKey, String otherwiseKey) {
            return new Advice(Text.of(rejectedKey), Text.of(otherwiseKey));
        }
    }

    /** A table of numbers behind the test. Its rows and columns are keyed in JSON under {@code key}. */
    public record Detail(String key, Text heading, List<Field> fields, Map<String, double[]> rows) {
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
                List.of());
    }

    public Finding decidedBy(Diagnostic row) {
        return new Finding(title, nullHypothesis, rows, Optional.of(row), advice, detail, notes);
    }

    public Finding undecided(Text reason) {
        return new Finding(title, nullHypothesis, rows, Optional.empty(), new Advice(reason, reason), detail, notes);
    }

    public Finding with(Detail table) {
        return new Finding(title, nullHypothesis, rows, decisive, advice, Optional.of(table), notes);
    }

    public Finding with(List<Note> added) {
        return new Finding(
                title,
                nullHypothesis,
                rows,
                decisive,
                advice,
                detail,
                Stream.concat(notes.stream(), added.stream()).toList());
    }

    public boolean rejectsAt(double level) {
        return decisive.filter(row -> row.statistic().rejectsAt(level)).isPresent();
    }

    public TestStatistic statistic(String key) {
        return rows.stream()
                .filter(row -> row.key().equals(key))
                .findFirst()
                .orElseThrow()
                .statistic();
    }

    public boolean has(Note.Code code) {
        return notes.stream().anyMatch(note -> note.code() == code);
    }
}
