package org.poolbench.prepare;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.RowGroups;
import org.poolbench.panel.Series;

/** The units of a collapsed panel, and which of them each present row falls in. */
public record CoarseUnits(String name, List<String> names, RowGroups rows) {
    public static CoarseUnits same(PanelIndex index) {
        return new CoarseUnits(index.unitName(), index.units(), RowGroups.byUnit(index));
    }

    /** One for each value of a series, in ascending order. */
    public static CoarseUnits by(Series key, List<Note> notes) {
        RowGroups groups = key instanceof Series.Numbers numbers
                ? RowGroups.by(numbers.values())
                : RowGroups.by(((Series.Words) key).values());
        int[] firstRow = new int[groups.count()];
        int keyless = 0;
        for (int row = groups.groupOf().length - 1; row >= 0; row--) {
            if (groups.groupOf()[row] == RowGroups.NONE) {
                keyless++;
            } else {
                firstRow[groups.groupOf()[row]] = row;
            }
        }
        if (groups.count() == 0) {
            throw UserError.of("clean.no-values", key.name());
        }
        if (keyless > 0) {
            notes.add(Note.of(Note.Code.ROWS_DROPPED, "clean.collapse.keyless", keyless, key.name()));
        }
        IntFunction<String> name = group -> key instanceof Series.Numbers numbers
                ? Decimals.shortest(numbers.values()[firstRow[group]])
                : ((Series.Words) key).values()[firstRow[group]];
        List<Integer> order = IntStream.range(0, groups.count())
                .boxed()
                .sorted(
                        key instanceof Series.Numbers numbers
                                ? Comparator.<Integer>comparingDouble(group -> numbers.values()[firstRow[group]])
                                : Comparator.<Integer, String>comparing(name::apply))
                .toList();
        int[] rank = new int[order.size()];
        IntStream.range(0, rank.length).forEach(place -> rank[order.get(place)] = place);
        return new CoarseUnits(
                key.name(),
                order.stream().map(name::apply).toList(),
                RowGroups.of(
                        groups.groupOf().length,
                        rank.length,
                        row -> groups.groupOf()[row] == RowGroups.NONE ? RowGroups.NONE : rank[groups.groupOf()[row]]));
    }
}
