package org.poolbench.importing.combine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Panel;

/** Brings several files to one frequency. */
record CommonFrequency(List<Piece> pieces, Optional<Panel> open) {
    /** Files of one date each get the frequency of the others, or else the lowest that keeps their dates apart. */
    List<Piece> applied() {
        Optional<Frequency> settled = open.map(Panel::index)
                .or(() -> pieces.stream()
                        .map(Piece::index)
                        .filter(index -> index.timeline().size() > 1)
                        .findFirst())
                .map(index -> index.timeline().frequency());
        if (settled.isPresent()) {
            return in(settled.get());
        }
        long dates = periodCount(in(Frequency.DAILY));
        return Stream.of(Frequency.ANNUAL, Frequency.QUARTERLY, Frequency.MONTHLY, Frequency.DAILY)
                .map(this::in)
                .filter(tried -> periodCount(tried) == dates)
                .findFirst()
                .orElse(pieces);
    }

    private List<Piece> in(Frequency frequency) {
        return pieces.stream()
                .map(piece -> new Piece(piece.file(), piece.name(), piece.file().inFrequency(piece.read(), frequency)))
                .toList();
    }

    private static long periodCount(List<Piece> all) {
        return all.stream()
                .map(piece -> piece.index().timeline().name(0))
                .distinct()
                .count();
    }
}
