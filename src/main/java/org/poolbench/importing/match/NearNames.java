package org.poolbench.importing.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Progress;
import org.poolbench.message.Spelling;

/** Names that may be one unit, for the user to confirm. */
final class NearNames {
    private static final long MOST_COMPARISONS = 250_000;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern LEGAL_FORM = Pattern.compile(
            "\\b(the|and|inc|incorporated|ltd|limited|corp|corporation|co|company|plc|llc|sa|ag|nv|gmbh|pt|tbk|persero|kab|kabupaten|province|provinsi|prefecture)\\b|株式会社|\\(株\\)|(?<=..)[都府県省]$");

    /** A name without its punctuation and legal form. */
    private record Core(String words, String letters, String digits) {
        static Core of(String name) {
            String words = BETWEEN_WORDS
                    .matcher(LEGAL_FORM
                            .matcher(Vocabulary.plain(name).replace(".", ""))
                            .replaceAll(" "))
                    .replaceAll(" ")
                    .strip();
            return new Core(words, words.replace(" ", ""), words.replaceAll("\\D", ""));
        }

        /** Empty if the two are not alike. */
        OptionalInt distance(Core other) {
            int shorter = Math.min(letters.length(), other.letters.length());
            int allowed = shorter >= 7 ? 2 : 1;
            if (shorter < 4 || !digits.equals(other.digits)) {
                return OptionalInt.empty();
            }
            if (words.startsWith(other.words + " ") || other.words.startsWith(words + " ")) {
                return OptionalInt.of(allowed + 1);
            }
            return Math.abs(letters.length() - other.letters.length()) > allowed
                    ? OptionalInt.empty()
                    : IntStream.of(Spelling.distance(letters, other.letters))
                            .filter(edits -> edits <= allowed)
                            .findFirst();
        }
    }

    private NearNames() {}

    /** For the position of a name, the position of the nearest candidate. No candidate is given twice. */
    static Map<Integer, Integer> between(List<String> names, List<String> candidates) {
        List<Core> ours = names.stream().map(Core::of).toList();
        List<Core> theirs = candidates.stream().map(Core::of).toList();
        Map<String, Integer> byLetters = new HashMap<>();
        IntStream.range(0, theirs.size())
                .forEach(i -> byLetters.putIfAbsent(theirs.get(i).letters(), i));
        byLetters.remove("");
        record Likeness(int name, int candidate, int distance) {}
        List<Likeness> found = new ArrayList<>();
        boolean few = (long) ours.size() * theirs.size() <= MOST_COMPARISONS;
        for (int i = 0; i < ours.size(); i++) {
            Progress.checkCancelled();
            Integer same = byLetters.get(ours.get(i).letters());
            if (same != null) {
                found.add(new Likeness(i, same, 0));
            }
            for (int j = 0; few && same == null && j < theirs.size(); j++) {
                OptionalInt distance = ours.get(i).distance(theirs.get(j));
                if (distance.isPresent()) {
                    found.add(new Likeness(i, j, distance.getAsInt()));
                }
            }
        }
        found.sort(Comparator.comparingInt(Likeness::distance));
        Map<Integer, Integer> nearest = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (Likeness pair : found) {
            if (!nearest.containsKey(pair.name()) && taken.add(pair.candidate())) {
                nearest.put(pair.name(), pair.candidate());
            }
        }
        return nearest;
    }
}
