package org.poolbench.command.script;

import java.util.List;
import java.util.stream.Stream;

/** A statement of a program, or a block of them. */
sealed interface Clause {
    Line line();

    /** The statements as text, which runs again to the same effect. */
    List<String> source();

    record Simple(Line line) implements Clause {
        @Override
        public List<String> source() {
            return List.of(line.text());
        }
    }

    record Branch(Line line, String condition, List<Clause> whenTrue, List<Clause> whenFalse) implements Clause {
        @Override
        public List<String> source() {
            return Stream.of(
                            Stream.of("if " + condition + " then"),
                            indented(whenTrue),
                            Stream.of("else").filter(word -> !whenFalse.isEmpty()),
                            indented(whenFalse),
                            Stream.of("endif"))
                    .flatMap(lines -> lines)
                    .toList();
        }
    }

    /** {@code for} or {@code while}. */
    record Loop(Line line, List<Clause> body, String end) implements Clause {
        @Override
        public List<String> source() {
            return Stream.of(Stream.of(line.text()), indented(body), Stream.of(end))
                    .flatMap(lines -> lines)
                    .toList();
        }
    }

    private static Stream<String> indented(List<Clause> clauses) {
        return clauses.stream().flatMap(clause -> clause.source().stream()).map(text -> "  " + text);
    }
}
