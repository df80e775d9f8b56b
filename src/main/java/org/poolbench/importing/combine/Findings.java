package org.poolbench.importing.combine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.match.Pairing;
import org.poolbench.importing.match.UnitColumn;
import org.poolbench.importing.match.UnitMatch;
import org.poolbench.importing.match.UnitPairs;
import org.poolbench.message.Note;
import org.poolbench.option.Options;

/** What an import has to tell, gathered over its steps. */
final class Findings {
    private final List<Note> notes = new ArrayList<>();
    private final List<Pairing> pairings = new ArrayList<>();
    private final UnitPairs pairs;

    Findings(Options options) {
        this.pairs = options.get(ImportOptions.PAIRS).orElse(UnitPairs.NONE);
    }

    UnitPairs pairs() {
        return pairs;
    }

    void add(Note note) {
        notes.add(note);
    }

    void addAll(List<Note> added) {
        notes.addAll(added);
    }

    /** Matches two columns, and keeps what the user should hear of it. */
    UnitMatch match(UnitColumn known, UnitColumn added) {
        UnitMatch match = UnitMatch.of(known, added, pairs);
        pairings.add(match.pairing());
        return match;
    }

    Optional<Pairing> pairing() {
        return pairings.isEmpty() ? Optional.empty() : Optional.of(Pairing.of(pairings));
    }

    List<Note> notes() {
        return Stream.concat(notes.stream(), pairing().stream().flatMap(pairing -> pairing.notes().stream()))
                .distinct()
                .toList();
    }
}
