package org.poolbench.importing.combine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.Limits;
import org.poolbench.importing.MergedRows;
import org.poolbench.importing.match.UnitColumn;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;

/** Adds the series of a file to the rows of the open panel. No open series is overwritten. */
final class Merger {
    private final Addition addition;
    private final PanelIndex there;
    private final Findings findings;

    private Merger(Addition addition, Findings findings) {
        this.addition = addition;
        this.there = addition.index();
        this.findings = findings;
    }

    static Panel merge(Panel open, Addition addition, MergedRows rows, Findings findings) {
        return new Merger(addition, findings).into(open, rows);
    }

    private Panel into(Panel open, MergedRows wanted) {
        PanelIndex here = open.index();
        if (addition.hasPeriods()
                && here.timeline().frequency() != there.timeline().frequency()) {
            throw UserError.of(
                    "import.merge-frequency",
                    here.timeline().frequency().label(),
                    there.timeline().frequency().label());
        }
        List<Addition.Key> keys = addition.keys();
        if (keys.size() > 1
                || keys.stream().anyMatch(key -> !open.isUnitColumn(key.open().name()))) {
            if (wanted == MergedRows.ALL) {
                throw UserError.of("import.combine.all-rows-by-key");
            }
            return fill(open, unitsByKeys(here.rows()));
        }
        int[] partners = keys.isEmpty()
                ? new int[0]
                : findings.match(keys.get(0).open().column(), UnitColumn.of(there))
                        .partners();
        if (wanted == MergedRows.OPEN) {
            return fill(open, units(here, partners));
        }
        RowUnion.Builder builder = new RowUnion.Builder(here);
        builder.add(
                ownRows(here, partners),
                keys.isEmpty() ? IntStream.range(0, here.units().size()).toArray() : partners);
        RowUnion union = builder.build();
        findings.add(Note.information("import.combine.rows-added", union.index().rows() - here.rows()));
        return fill(union.widened(open), units(union.index(), union.units().get(1)));
    }

    /** Gives the file's unit for a row. */
    private IntUnaryOperator units(PanelIndex here, int[] partners) {
        if (addition.keys().isEmpty()) {
            return row -> 0;
        }
        int[] units = RowUnion.inverse(partners, here.units().size());
        return row -> units[here.unitOf(row)];
    }

    /** The file's rows. Where it lacks a key, a new unit gets every open period, and a new period every open unit. */
    private PanelIndex ownRows(PanelIndex here, int[] partners) {
        if (!addition.hasPeriods()) {
            return crossing(
                    there.units(),
                    IntStream.range(0, partners.length)
                            .filter(unit -> partners[unit] < 0)
                            .toArray(),
                    here.timeline());
        }
        if (addition.keys().isEmpty()) {
            int[] fresh = RowUnion.ordinals(there.timeline())
                    .filter(ordinal -> here.timeline().find(ordinal) < 0)
                    .toArray();
            return crossing(
                    here.units(),
                    IntStream.range(0, here.units().size()).toArray(),
                    new Timeline(here.timeline().frequency(), fresh));
        }
        return there;
    }

    private static PanelIndex crossing(List<String> names, int[] units, Timeline timeline) {
        int periods = timeline.size();
        Limits.checkCells((long) units.length * periods);
        return new PanelIndex(
                "",
                "",
                names,
                timeline,
                IntStream.range(0, units.length * periods)
                        .map(row -> units[row / periods])
                        .toArray(),
                IntStream.range(0, units.length * periods)
                        .map(row -> row % periods)
                        .toArray());
    }

    /** Each key in turn splits the rows of both sides into groups, until a group is one unit of the file. */
    private IntUnaryOperator unitsByKeys(int rows) {
        int[] groupOfRow = new int[rows];
        int[] groupOfUnit = new int[there.units().size()];
        for (Addition.Key key : addition.keys()) {
            Map<String, Integer> positions = new HashMap<>();
            List<String> distinct = new ArrayList<>();
            int[] valueOfUnit = key.values().stream()
                    .mapToInt(value -> positions.computeIfAbsent(Names.foldUnit(value), folded -> {
                        distinct.add(value);
                        return distinct.size() - 1;
                    }))
                    .toArray();
            int[] partners = findings.match(key.open().column(), new UnitColumn(key.heading(), distinct))
                    .partners();
            long values = key.open().column().units().size();
            Map<Long, Integer> groups = new HashMap<>();
            for (int unit = 0; unit < groupOfUnit.length; unit++) {
                int partner = partners[valueOfUnit[unit]];
                groupOfUnit[unit] = groupOfUnit[unit] < 0 || partner < 0
                        ? -1
                        : groups.computeIfAbsent(groupOfUnit[unit] * values + partner, added -> groups.size());
            }
            for (int row = 0; row < rows; row++) {
                int value = key.open().positions().applyAsInt(row);
                groupOfRow[row] = groupOfRow[row] < 0 || value < 0
                        ? -1
                        : groups.getOrDefault(groupOfRow[row] * values + value, -1);
            }
        }
        int[] unitOfGroup = RowUnion.inverse(groupOfUnit, groupOfUnit.length);
        return row -> groupOfRow[row] < 0 ? -1 : unitOfGroup[groupOfRow[row]];
    }

    private Panel fill(Panel open, IntUnaryOperator unitOfRow) {
        PanelIndex here = open.index();
        int[] periods = RowUnion.ordinals(here.timeline())
                .map(ordinal -> addition.hasPeriods() ? there.timeline().find(ordinal) : 0)
                .toArray();
        int[] rows = new int[here.rows()];
        for (int row = 0; row < rows.length; row++) {
            int unit = unitOfRow.applyAsInt(row);
            rows[row] = unit < 0 ? -1 : there.row(unit, periods[here.periodOf(row)]);
        }
        report(here, rows, unitOfRow);
        List<Series> added = addition.read().panel().series();
        Limits.checkCells((long) rows.length * added.size());
        Set<String> taken = open.columnNames().stream().map(Names::fold).collect(Collectors.toCollection(HashSet::new));
        List<Series> all = new ArrayList<>(open.series());
        List<String> renamed = new ArrayList<>();
        boolean sameRows =
                rows.length == there.rows() && IntStream.range(0, rows.length).allMatch(row -> rows[row] == row);
        for (Series series : added) {
            String name = Names.unused(series.name(), candidate -> taken.contains(Names.fold(candidate)));
            taken.add(Names.fold(name));
            if (!name.equals(series.name())) {
                renamed.add(series.name() + " → " + name);
            }
            all.add((sameRows ? series : series.pick(rows)).named(name, series.label()));
        }
        if (!renamed.isEmpty()) {
            findings.add(Note.of(Note.Code.RENAMED, "import.renamed", Text.some(renamed)));
        }
        return new Panel(here, all);
    }

    private void report(PanelIndex here, int[] rows, IntUnaryOperator unitOfRow) {
        BitSet usedRows = new BitSet();
        BitSet usedUnits = new BitSet();
        BitSet unitsLacking = new BitSet();
        int matched = 0;
        for (int row = 0; row < rows.length; row++) {
            int unit = unitOfRow.applyAsInt(row);
            if (unit < 0) {
                unitsLacking.set(here.unitOf(row));
            } else {
                usedUnits.set(unit);
            }
            if (rows[row] >= 0) {
                usedRows.set(rows[row]);
                matched++;
            }
        }
        if (matched == 0) {
            throw nothingMatches(here, usedUnits.isEmpty());
        }
        findings.add(Note.information("import.merged", matched, here.rows()));
        if (usedRows.cardinality() < there.rows()) {
            usedUnits.flip(0, there.units().size());
            findings.add(Note.of(
                    Note.Code.UNMATCHED,
                    "import.merge-left-out",
                    there.rows() - usedRows.cardinality(),
                    lacking(there, usedUnits, here)));
        }
        if (matched < here.rows()) {
            findings.add(Note.of(
                    Note.Code.UNMATCHED,
                    "import.merge-missing",
                    here.rows() - matched,
                    lacking(here, unitsLacking, there)));
        }
    }

    private UserError nothingMatches(PanelIndex here, boolean noUnit) {
        return noUnit
                ? UserError.of(
                        "import.combine.no-unit-matches",
                        Text.some(addition.keys().get(0).open().column().units()),
                        Text.some(there.units()))
                : UserError.of("import.combine.no-period-matches", span(here.timeline()), span(there.timeline()));
    }

    private static String span(Timeline timeline) {
        return timeline.name(0) + (timeline.size() > 1 ? "–" + timeline.name(timeline.size() - 1) : "");
    }

    private Text lacking(PanelIndex has, BitSet units, PanelIndex lacks) {
        Stream<String> periods = RowUnion.ordinals(has.timeline())
                .filter(ordinal -> addition.hasPeriods() && lacks.timeline().find(ordinal) < 0)
                .mapToObj(has.timeline().frequency()::name);
        List<String> names = Stream.concat(units.stream().mapToObj(has.units()::get), periods)
                .toList();
        return names.isEmpty() ? Text.of("import.merge-single-rows") : Text.some(names);
    }
}
