package org.poolbench.importing.build;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Note;
import org.poolbench.message.Spelling;
import org.poolbench.message.Text;
import org.poolbench.panel.PanelIndex;

/** Notes on units whose names are the same or nearly the same. */
final class UnitNames {
    private static final int MOST_COMPARED = 300;
    private static final int MOST_SEARCHED = 3000;
    private static final int MOST_STRAYS = 30;
    private static final Pattern NON_DIGIT = Pattern.compile("\\D");

    /** Punctuation, and the tags and entities that a web page leaves behind. */
    private static final Pattern DECORATION = Pattern.compile("</?\\w+>|&\\w+;|[^\\p{L}\\p{N}]");

    private UnitNames() {}

    /** @param spellings for some units, the ways in which the file writes each */
    static Optional<Note> joined(Collection<? extends Collection<String>> spellings) {
        List<String> joined = spellings.stream()
                .filter(set -> set.size() > 1)
                .map(set -> String.join(" = ", set))
                .toList();
        return joined.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.of(Note.Code.UNITS_JOINED, "import.units-joined", Text.some(joined)));
    }

    /** Names that never share a list and differ by a letter or two. */
    static Optional<Note> nearMisses(List<Set<String>> lists) {
        List<String> partial = lists.stream()
                .flatMap(Set::stream)
                .distinct()
                .filter(name -> !lists.stream().allMatch(list -> list.contains(name)))
                .limit(MOST_COMPARED)
                .toList();
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < partial.size(); i++) {
            for (String later : partial.subList(i + 1, partial.size())) {
                String earlier = partial.get(i);
                if (areClose(earlier, later)
                        && lists.stream().noneMatch(list -> list.contains(earlier) && list.contains(later))) {
                    pairs.add(earlier + " / " + later);
                }
            }
        }
        return similar(pairs);
    }

    /** A name that is mistyped in some rows gives two units that are nearly the same and never share a period. */
    static Optional<Note> split(PanelIndex index) {
        if (index.isBalanced() || index.units().size() > MOST_SEARCHED) {
            return Optional.empty();
        }
        List<BitSet> periods = new ArrayList<>();
        for (int unit = 0; unit < index.units().size(); unit++) {
            BitSet own = new BitSet();
            IntStream.range(index.firstRow(unit), index.endRow(unit))
                    .map(index::periodOf)
                    .forEach(own::set);
            periods.add(own);
        }
        List<Integer> shortestFirst = IntStream.range(0, periods.size())
                .boxed()
                .sorted(Comparator.comparingInt(unit -> periods.get(unit).cardinality()))
                .toList();
        List<String> bare = index.units().stream().map(UnitNames::bare).toList();
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_STRAYS, shortestFirst.size()); i++) {
            int stray = shortestFirst.get(i);
            for (int other : shortestFirst.subList(i + 1, shortestFirst.size())) {
                if (!periods.get(stray).intersects(periods.get(other))
                        && (bare.get(stray).equals(bare.get(other)) || areClose(bare.get(stray), bare.get(other)))) {
                    pairs.add(index.units().get(other) + " / " + index.units().get(stray));
                }
            }
        }
        return similar(pairs);
    }

    private static String bare(String name) {
        return DECORATION.matcher(Vocabulary.plain(name)).replaceAll("");
    }

    private static Optional<Note> similar(List<String> pairs) {
        return pairs.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.of(Note.Code.SIMILAR_UNITS, "import.similar-units", Text.some(pairs)));
    }

    private static boolean areClose(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int allowed = shorter >= 7 ? 2 : 1;
        return shorter >= 4
                && Math.abs(a.length() - b.length()) <= allowed
                && NON_DIGIT
                        .matcher(a)
                        .replaceAll("")
                        .equals(NON_DIGIT.matcher(b).replaceAll(""))
                && Spelling.distance(a, b) <= allowed;
    }
}
