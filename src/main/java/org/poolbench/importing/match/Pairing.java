package org.poolbench.importing.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/**
 * How a file's units were matched, for the user to check and complete.
 *
 * @param entries the units that are not simply spelt as in the open data
 * @param free the open units that have no partner
 */
public record Pairing(int matched, int units, List<Entry> entries, List<String> free) {
    /** In the order in which they need the user's attention. */
    public enum Way {
        SUGGESTED,
        UNMATCHED,
        PAIRED,
        KEPT_APART,
        COUNTRY,
        NUMBER
    }

    /** @param partner empty if there is none, not even a suggested one */
    public record Entry(String unit, Way way, String partner) {}

    public List<Entry> by(Way way) {
        return entries.stream().filter(entry -> entry.way() == way).toList();
    }

    /** The pairings of several files, of which the later ones met the units of the earlier. */
    public static Pairing of(List<Pairing> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new Pairing(
                        parts.stream().mapToInt(Pairing::matched).sum(),
                        parts.stream().mapToInt(Pairing::units).sum(),
                        parts.stream()
                                .flatMap(part -> part.entries.stream())
                                .distinct()
                                .toList(),
                        parts.stream()
                                .flatMap(part -> part.free.stream())
                                .distinct()
                                .toList());
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        listed(Way.COUNTRY)
                .ifPresent(pairs ->
                        notes.add(Note.of(Note.Code.UNITS_MATCHED, "import.combine.countries-matched", pairs)));
        listed(Way.NUMBER)
                .ifPresent(
                        pairs -> notes.add(Note.of(Note.Code.UNITS_MATCHED, "import.combine.numbers-matched", pairs)));
        listed(Way.PAIRED)
                .ifPresent(pairs -> notes.add(Note.of(Note.Code.UNITS_MATCHED, "import.combine.paired", pairs)));
        by(Way.SUGGESTED).stream()
                .findFirst()
                .ifPresent(first -> notes.add(Note.of(
                        Note.Code.SIMILAR_UNITS,
                        "import.combine.suggested",
                        Text.some(by(Way.SUGGESTED).stream()
                                .map(entry -> entry.unit() + " / " + entry.partner())
                                .toList()),
                        Syntax.quote(UnitPairs.NONE
                                .with(first.unit(), first.partner())
                                .write()))));
        return notes;
    }

    /** Codes say less than names that differ, so the longer spellings come first. */
    private Optional<Text> listed(Way way) {
        List<String> pairs = by(way).stream()
                .sorted(Comparator.comparing(
                        entry -> Math.min(entry.unit().length(), entry.partner().length()) <= 3))
                .map(entry -> entry.unit() + " → " + entry.partner())
                .toList();
        return pairs.isEmpty() ? Optional.empty() : Optional.of(Text.some(pairs));
    }

    /** Refuses a pair that came to nothing, which is most likely mistyped. */
    public void requireAll(UnitPairs pairs) {
        Set<String> met = entries.stream()
                .filter(entry -> entry.way() == Way.PAIRED || entry.way() == Way.KEPT_APART)
                .map(entry -> Names.foldUnit(entry.unit()))
                .collect(Collectors.toSet());
        pairs.partners().forEach((unit, partner) -> {
            if (!met.contains(Names.foldUnit(unit))) {
                throw UserError.of("import.combine.pair-unused", unit, partner);
            }
        });
    }
}
