package org.poolbench.importing.layout;

import java.util.Comparator;
import java.util.List;
import org.poolbench.importing.Layout;
import org.poolbench.importing.value.Vocabulary;

/** Chooses among the panels that a workbook's sheets hold. */
final class SheetRanking {
    private SheetRanking() {}

    /** @param acrossSheets whether the user said that the sheets are units or series */
    static List<Arrangement> best(List<List<Arrangement>> groups, boolean acrossSheets) {
        List<Arrangement> largest = groups.stream()
                .max(Comparator.<List<Arrangement>, Boolean>comparing(group -> acrossSheets && group.size() > 1)
                        .thenComparingDouble(SheetRanking::worth))
                .orElseThrow();
        if (acrossSheets) {
            return largest;
        }
        return groups.stream()
                .filter(group -> finish(group) > finish(largest) && isMadeFrom(group, largest))
                .max(Comparator.comparingInt(SheetRanking::finish).thenComparingDouble(SheetRanking::worth))
                .orElse(largest);
    }

    /** More data wins; of copies of one panel, the stacked one is the surest. */
    private static double worth(List<Arrangement> group) {
        return group.stream().mapToLong(Arrangement::cells).sum()
                * (group.get(0).layout() == Layout.STACKED ? 1.2 : 1);
    }

    /** How finished a panel looks: stacked with several series, and by what its sheet is called. */
    private static int finish(List<Arrangement> group) {
        Arrangement first = group.get(0);
        String name = first.table().grid().name();
        if (first.layout() != Layout.STACKED || first.values().size() < 2 || Vocabulary.DRAFT.match(name) > 0) {
            return 0;
        }
        return Vocabulary.FINISHED.match(name) > 0 ? 2 : 1;
    }

    /** A finished sheet has the drafts' periods, and either their units or too much data to be an aside. */
    private static boolean isMadeFrom(List<Arrangement> finished, List<Arrangement> drafts) {
        Arrangement sheet = finished.get(0);
        Labels units = sheet.labels(sheet.unit());
        Labels periods = sheet.labels(sheet.period());
        Labels draftPeriods = new Labels(
                "",
                drafts.stream()
                        .flatMap(draft -> draft.labels(draft.period()).values().stream())
                        .distinct()
                        .toList());
        Labels draftSheets = new Labels(
                "", drafts.stream().map(draft -> draft.table().grid().name()).toList());
        boolean sameUnits = units.overlap(draftSheets) >= 0.5
                || drafts.stream().anyMatch(draft -> units.overlap(draft.labels(draft.unit())) >= 0.5);
        double size = worth(finished) / worth(drafts);
        return sameUnits
                ? size >= 0.05
                : periods.overlap(draftPeriods) >= 0.5
                        && size >= 0.25
                        && drafts.get(0).layout() != Layout.STACKED;
    }
}
