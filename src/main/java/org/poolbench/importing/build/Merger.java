package org.poolbench.importing.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;

/** Adds a second panel's series to the rows of the first, matching by unit and period. */
public final class Merger {
    private Merger() {}

    public static Panel merge(Panel open, Panel added, List<Note> notes) {
        PanelIndex here = open.index();
        PanelIndex there = added.index();
        if (here.timeline().frequency() != there.timeline().frequency()) {
            throw UserError.of(
                    "import.merge-frequency",
                    here.timeline().frequency().label(),
                    there.timeline().frequency().label());
        }
        Map<String, Integer> units = new HashMap<>();
        IntStream.range(0, there.units().size())
                .forEach(unit -> units.put(Names.foldUnit(there.units().get(unit)), unit));
        int[] partner = here.units().stream()
                .mapToInt(unit -> units.getOrDefault(Names.foldUnit(unit), -1))
                .toArray();
        int[] rows = IntStream.range(0, here.rows())
                .map(row -> partner[here.unitOf(row)] < 0
                        ? -1
                        : there.row(partner[here.unitOf(row)], there.timeline().find(here.ordinalAt(row))))
                .toArray();
        long matched = Arrays.stream(rows).filter(row -> row >= 0).count();
        if (matched == 0) {
            throw UserError.of(
                    "import.merge-nothing",
                    Text.some(here.units()),
                    here.timeline().name(0),
                    Text.some(there.units()),
                    there.timeline().name(0));
        }
        notes.add(Note.information("import.merged", matched, here.rows()));
        report(here, there, matched, notes);

        Panel merged = open;
        List<String> renamed = new ArrayList<>();
        for (Series series : added.series()) {
            String name = Names.unused(series.name(), merged::has);
            if (!name.equals(series.name())) {
                renamed.add(series.name() + " → " + name);
            }
            merged = merged.with(series.pick(rows).named(name, series.label()));
        }
        if (!renamed.isEmpty()) {
            notes.add(Note.of(Note.Code.RENAMED, "import.renamed", Text.some(renamed)));
        }
        return merged;
    }

    private static void report(PanelIndex here, PanelIndex there, long matched, List<Note> notes) {
        if (matched < there.rows()) {
            notes.add(Note.of(
                    Note.Code.UNMATCHED, "import.merge-left-out", there.rows() - matched, lacking(there, here)));
        }
        if (matched < here.rows()) {
            notes.add(
                    Note.of(Note.Code.UNMATCHED, "import.merge-missing", here.rows() - matched, lacking(here, there)));
        }
        UnitNames.nearMisses(List.of(
                        new LinkedHashSet<>(only(here.units(), there.units())),
                        new LinkedHashSet<>(only(there.units(), here.units()))))
                .ifPresent(notes::add);
    }

    private static Text lacking(PanelIndex has, PanelIndex lacks) {
        List<String> names = Stream.concat(
                        only(has.units(), lacks.units()).stream(),
                        only(has.timeline().names(), lacks.timeline().names()).stream())
                .toList();
        return names.isEmpty() ? Text.of("import.merge-single-rows") : Text.some(names);
    }

    private static List<String> only(List<String> names, List<String> others) {
        Set<String> folded = others.stream().map(Names::foldUnit).collect(Collectors.toSet());
        return names.stream()
                .filter(name -> !folded.contains(Names.foldUnit(name)))
                .toList();
    }
}
