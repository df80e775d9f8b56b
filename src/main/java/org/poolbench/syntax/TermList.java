package org.poolbench.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.estimate.Terms;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.UserError;

/** The terms of an estimation command: the dependent variable, then lists that each begin at a marker. */
record TermList(Term dependent, Map<Marker, List<Term>> lists) {
    enum Marker {
        COMMON(""),
        BY_UNIT("@cxreg"),
        BY_PERIOD("@perreg"),
        INSTRUMENTS("@inst"),
        ENDOGENOUS("@endog");

        final String word;

        Marker(String word) {
            this.word = word;
        }
    }

    /** @param allowed the markers that the command takes; a bare {@code @} stands for the first */
    static TermList parse(Statement statement, List<Marker> allowed) {
        List<String> words = Syntax.words(statement.arguments());
        if (words.isEmpty()) {
            throw UserError.of("command.model-form", statement.verb());
        }
        Map<Marker, List<Term>> lists = new EnumMap<>(Marker.class);
        Marker current = Marker.COMMON;
        for (String word : words.subList(1, words.size())) {
            Optional<Marker> marker = word.equals("@")
                    ? allowed.stream().findFirst()
                    : Arrays.stream(Marker.values())
                            .filter(candidate -> candidate.word.equalsIgnoreCase(word))
                            .findFirst();
            if (marker.isEmpty()) {
                lists.computeIfAbsent(current, key -> new ArrayList<>()).add(Term.parse(word));
            } else if (allowed.contains(marker.get())) {
                current = marker.get();
            } else {
                throw UserError.of("command.marker-not-allowed", word, statement.verb())
                        .at(word);
            }
        }
        return new TermList(Term.parse(words.get(0)), lists);
    }

    static TermList of(Terms terms) {
        return new TermList(
                terms.dependent(),
                new EnumMap<>(Map.of(
                        Marker.COMMON,
                        terms.common(),
                        Marker.BY_UNIT,
                        terms.byUnit(),
                        Marker.BY_PERIOD,
                        terms.byPeriod())));
    }

    TermList with(Marker marker, List<Term> terms) {
        Map<Marker, List<Term>> changed = new EnumMap<>(lists);
        changed.put(marker, terms);
        return new TermList(dependent, changed);
    }

    List<Term> get(Marker marker) {
        return List.copyOf(lists.getOrDefault(marker, List.of()));
    }

    Terms terms() {
        return new Terms(dependent, get(Marker.COMMON), get(Marker.BY_UNIT), get(Marker.BY_PERIOD));
    }

    String text() {
        return Stream.concat(
                        Stream.of(dependent.word()),
                        lists.entrySet().stream()
                                .filter(list -> !list.getValue().isEmpty())
                                .map(list -> (list.getKey().word + " " + Term.write(list.getValue())).strip()))
                .collect(Collectors.joining(" "));
    }
}
