package org.poolbench.importing.build;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Note;
import org.poolbench.message.Spelling;
import org.poolbench.message.Text;

/** Notes on units whose names are the same, nearly the same, or not those of units at all. */
final class UnitNames {
    private static final int MOST_COMPARED = 300;
    private static final Set<String> TOTALS =
            Set.of("total", "sum", "average", "mean", "jumlah", "rata-rata", "media", "tong", "合計", "総計", "平均", "全国");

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
        return pairs.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.of(Note.Code.SIMILAR_UNITS, "import.similar-units", Text.some(pairs)));
    }

    private static boolean areClose(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        boolean sameNumber = a.replaceAll("\\D", "").equals(b.replaceAll("\\D", ""));
        return shorter >= 4 && sameNumber && Spelling.distance(a, b) <= (shorter >= 7 ? 2 : 1);
    }

    static Optional<Note> totals(List<String> units) {
        List<String> totals = units.stream()
                .filter(unit -> !Character.isDigit(unit.charAt(0)) && TOTALS.contains(Vocabulary.plain(unit)))
                .toList();
        return totals.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.of(Note.Code.UNRELIABLE, "import.total-as-unit", Text.some(totals)));
    }
}
