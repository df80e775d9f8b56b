package org.poolbench.importing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.Question;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Text;

/** Finds the sheets of a workbook that together make one panel. */
final class SheetGroups {
    private SheetGroups() {}

    /** Sheets of one layout, gathered greedily. A sheet that fits with no other is a group by itself. */
    static List<List<Arrangement>> of(List<Arrangement> sheets) {
        List<List<Arrangement>> groups = new ArrayList<>();
        for (Arrangement sheet : sheets) {
            groups.stream()
                    .filter(group -> group.stream().limit(20).allMatch(member -> belongTogether(member, sheet)))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(sheet), () -> groups.add(new ArrayList<>(List.of(sheet))));
        }
        return groups;
    }

    /** Whether a table has labels in one direction and periods in the other, and the sheet's name may be the third key. */
    private static boolean isMatrix(Arrangement sheet) {
        return sheet.series() instanceof Axis.Fixed;
    }

    private static boolean belongTogether(Arrangement a, Arrangement b) {
        double sharedUnits = a.labels(a.unit()).overlap(b.labels(b.unit()));
        if (isMatrix(a) || isMatrix(b)) {
            return isMatrix(a) && isMatrix(b) && sharedUnits >= 0.5;
        }
        double sharedSeries = a.labels(a.series()).overlap(b.labels(b.series()));
        double sharedPeriods = a.labels(a.period()).overlap(b.labels(b.period()));
        boolean otherSeries = unitsAgree(a, b)
                && sharedPeriods >= 0.5
                && (sharedSeries == 0 || (hasOneVagueSeries(a) && hasOneVagueSeries(b)));
        boolean otherRows = sharedSeries >= 0.8 && (sharedUnits == 0 || (sharedPeriods == 0 && unitsAgree(a, b)));
        return a.layout() == b.layout() && (otherSeries || otherRows);
    }

    /** Units numbered 1 to 10 are all among those numbered 1 to 500, so the larger list must be half covered too. */
    private static boolean unitsAgree(Arrangement a, Arrangement b) {
        Labels first = a.labels(a.unit());
        Labels second = b.labels(b.unit());
        boolean allSeen =
                Stream.of(a.table(), b.table()).allMatch(table -> table.sample().length == table.body().length);
        double sizes = (double) Math.min(first.values().size(), second.values().size())
                / Math.max(first.values().size(), second.values().size());
        return first.overlap(second) * (allSeen && a.layout() == Layout.STACKED ? sizes : 1) >= 0.5;
    }

    /** Whether stacked sheets have several units each and none in common, as two samples do and as two halves of one. */
    static boolean areSeparateSamples(List<Arrangement> group) {
        Arrangement first = group.get(0);
        Labels units = first.labels(first.unit());
        return first.layout() == Layout.STACKED
                && units.values().size() > 1
                && group.stream().skip(1).anyMatch(sheet -> units.overlap(sheet.labels(sheet.unit())) == 0);
    }

    private static boolean hasOneVagueSeries(Arrangement sheet) {
        return sheet.values().size() == 1
                && sheet.series() instanceof Axis.InHeader
                && Vocabulary.VALUE.match(sheet.table().name(sheet.values().get(0))) == 2;
    }

    /** Gives the sheets' names their role, where a group needs them. */
    static List<Arrangement> settle(List<Arrangement> group, Optional<Layout> asked) {
        Map<Boolean, List<Arrangement>> byKind =
                group.stream().collect(Collectors.partitioningBy(SheetGroups::isMatrix));
        if (byKind.values().stream().noneMatch(List::isEmpty)) {
            // Only the user joins sheets of both kinds. The others have the units already, so each matrix is a series.
            return group.stream()
                    .map(sheet -> isMatrix(sheet)
                            ? settle(List.of(sheet), asked.or(() -> Optional.of(Layout.SHEET_PER_SERIES)))
                                    .get(0)
                            : sheet)
                    .toList();
        }
        Arrangement first = group.get(0);
        if (isMatrix(first)) {
            boolean perUnit = asked.map(Layout.SHEET_PER_UNIT::equals).orElseGet(() -> sheetsAreUnits(group));
            if (group.size() == 1 && !perUnit) {
                return group;
            }
            return group.stream()
                    .map(sheet -> perUnit
                            ? sheet.as(
                                    Layout.SHEET_PER_UNIT,
                                    group.size() == 1
                                                    && sheetName(sheet).value().isEmpty()
                                            ? new Axis.Fixed("1")
                                            : sheetName(sheet),
                                    sheet.unit())
                            : sheet.as(Layout.SHEET_PER_SERIES, sheet.unit(), sheetName(sheet)))
                    .toList();
        }
        Arrangement last = group.get(group.size() - 1);
        boolean sameRows = first.labels(first.unit()).overlap(last.labels(last.unit())) > 0
                && first.labels(first.period()).overlap(last.labels(last.period())) > 0;
        if (group.size() > 1 && sameRows && group.stream().allMatch(SheetGroups::hasOneVagueSeries)) {
            return group.stream()
                    .map(sheet -> sheet.as(Layout.SHEET_PER_SERIES, sheet.unit(), sheetName(sheet)))
                    .toList();
        }
        return group;
    }

    private static Axis.Fixed sheetName(Arrangement sheet) {
        return new Axis.Fixed(sheet.table().grid().name());
    }

    private static boolean sheetsAreUnits(List<Arrangement> group) {
        Labels inside = group.get(0).labels(group.get(0).unit());
        if (group.size() == 1) {
            return inside.unitLikeness() <= -1.5;
        }
        Labels sheets = new Labels(
                "", group.stream().map(sheet -> sheetName(sheet).value()).toList());
        return sheets.areUnitsBeside(inside)
                .orElseThrow(() -> new Question(
                        Text.of("import.ask-sheets", Text.some(sheets.values()), Text.some(inside.values())),
                        Stream.of(Layout.SHEET_PER_SERIES, Layout.SHEET_PER_UNIT)
                                .map(layout -> Question.Answer.of(ImportOptions.LAYOUT, layout))
                                .toList()));
    }
}
