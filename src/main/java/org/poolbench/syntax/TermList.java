package org.poolbench.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.UserError;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;

/** The terms of an estimation command: the dependent variable, the regressors, then lists that each begin at a marker. */
record TermList(Term dependent, List<Term> common, Map<Marker, List<Term>> marked) {
    /** @param allowed the markers that the command takes; a bare {@code @} stands for the first */
    static TermList parse(Statement statement, List<Marker> allowed) {
        List<String> words = Syntax.words(statement.arguments());
        if (words.isEmpty()) {
            throw UserError.of("command.model-form", statement.verb());
        }
        List<Term> common = new ArrayList<>();
        Map<Marker, List<Term>> marked = new HashMap<>();
        List<Term> current = common;
        for (String word : words.subList(1, words.size())) {
            Optional<Marker> marker = allowed.stream()
                    .filter(candidate -> word.equals("@") || candidate.word().equalsIgnoreCase(word))
                    .findFirst();
            if (marker.isPresent()) {
                current = marked.computeIfAbsent(marker.get(), first -> new ArrayList<>());
            } else if (isAnyMarker(word)) {
                throw UserError.of("command.marker-not-allowed", word, statement.verb())
                        .at(word);
            } else {
                current.addAll(Term.parseList(word));
            }
        }
        return new TermList(Term.parse(words.get(0)), List.copyOf(common), marked);
    }

    private static boolean isAnyMarker(String word) {
        return word.startsWith("@")
                && Estimators.ALL.stream()
                        .flatMap(estimator -> estimator.markers().stream())
                        .anyMatch(marker -> marker.word().equalsIgnoreCase(word));
    }

    List<Term> after(Marker marker) {
        return List.copyOf(marked.getOrDefault(marker, List.of()));
    }

    Terms terms() {
        return new Terms(dependent, common, after(Marker.BY_UNIT), after(Marker.BY_PERIOD));
    }

    static String write(ModelSpec spec) {
        Stream<String> marked = spec.method().markers().stream()
                .filter(marker -> !spec.after(marker).isEmpty())
                .map(marker -> marker.word() + " " + Term.write(spec.after(marker)));
        return Stream.concat(
                        Stream.of(
                                spec.terms().dependent().word(),
                                Term.write(spec.terms().common())),
                        marked)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
