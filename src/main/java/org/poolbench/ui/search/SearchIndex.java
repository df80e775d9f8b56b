package org.poolbench.ui.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Ranks actions by how well one of their names matches a query. Equal matches keep the order of the menus. */
final class SearchIndex {

    /** Best first. */
    private enum Match {
        SAME,
        /** Every word of the query begins a word of the name. */
        WORDS,
        /** The same, across all its names and hints: "white test". */
        SCATTERED,
        /** The query has the name's words among others: "xtreg y x, fe". */
        WITHIN_QUERY,
        TYPO,
        SCATTERED_TYPO,
        /** A name of one word is in the query, which may well be by chance. */
        WORD_OF_QUERY;

        boolean isGuess() {
            return compareTo(WITHIN_QUERY) >= 0;
        }
    }

    private record Name(String text, Phrase phrase) {}

    private record Entry(Findable action, Phrase label, List<Name> names, Phrase everything) {}

    /** @param misfit how many letters the name and the query differ in length */
    private record Ranked(Hit hit, Match match, int misfit) {}

    private static final Comparator<Ranked> BEST_FIRST =
            Comparator.comparing(Ranked::match).thenComparingInt(Ranked::misfit);

    private final List<Entry> entries;

    SearchIndex(List<Findable> actions) {
        this.entries = actions.stream()
                .map(action -> new Entry(
                        action,
                        Phrase.of(action.label()),
                        action.names().stream()
                                .map(name -> new Name(name, Phrase.of(name)))
                                .filter(name -> !name.phrase().words().isEmpty())
                                .toList(),
                        Phrase.of(String.join(" ", action.names()) + " " + String.join(" ", action.hints()))))
                .toList();
    }

    /** Guesses are given only when nothing matches as typed. */
    List<Hit> find(String typed) {
        Phrase query = Phrase.of(typed);
        if (query.words().isEmpty()) {
            return List.of();
        }
        List<Ranked> ranked = entries.stream()
                .flatMap(entry -> rank(entry, query).stream())
                .sorted(BEST_FIRST)
                .toList();
        return ranked.stream()
                .filter(each -> !each.match().isGuess() || ranked.get(0).match().isGuess())
                .map(Ranked::hit)
                .toList();
    }

    private static Optional<Ranked> rank(Entry entry, Phrase query) {
        Optional<Match> ofLabel = match(entry.label(), query);
        Stream<Ranked> byName = entry.names().stream()
                .flatMap(name -> match(name.phrase(), query).stream()
                        .map(match -> new Ranked(
                                new Hit(entry.action(), ofLabel.equals(Optional.of(match)) ? "" : name.text()),
                                match,
                                Math.abs(name.phrase().joined().length()
                                        - query.joined().length()))));
        return Stream.concat(
                        byName,
                        scattered(entry.everything(), query)
                                .map(match -> new Ranked(new Hit(entry.action(), ""), match, 0))
                                .stream())
                .min(BEST_FIRST);
    }

    private static Optional<Match> match(Phrase name, Phrase query) {
        if (name.joined().equals(query.joined())) {
            return Optional.of(Match.SAME);
        }
        if (name.joined().startsWith(query.joined()) || query.words().stream().allMatch(name::has)) {
            return Optional.of(Match.WORDS);
        }
        boolean within = name.words().stream().allMatch(query::hasWhole);
        if (within && name.words().size() > 1) {
            return Optional.of(Match.WITHIN_QUERY);
        }
        if (Phrase.isSlip(query.joined(), name.joined())
                || query.words().stream().allMatch(name::hasNearly)) {
            return Optional.of(Match.TYPO);
        }
        return within ? Optional.of(Match.WORD_OF_QUERY) : Optional.empty();
    }

    private static Optional<Match> scattered(Phrase everything, Phrase query) {
        if (query.words().stream().allMatch(everything::has)) {
            return Optional.of(Match.SCATTERED);
        }
        return query.words().size() > 1 && query.words().stream().allMatch(everything::hasNearly)
                ? Optional.of(Match.SCATTERED_TYPO)
                : Optional.empty();
    }
}
