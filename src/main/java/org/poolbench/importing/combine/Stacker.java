package org.poolbench.importing.combine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.importing.Clash;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Limits;
import org.poolbench.importing.Question;
import org.poolbench.importing.match.UnitColumn;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;

/** Makes one panel of the rows and series of several. Series of one name are joined, and a clash of values is put to the user. */
final class Stacker {
    private static final int CLASHES_SHOWN = 3;

    /** @param origin the name of the file */
    record Part(String origin, Panel panel) {}

    private final RowUnion union;
    private final Optional<Clash> clash;
    private final Findings findings;
    private final boolean appending;
    private final List<GatheredSeries> gathered = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final List<String> renamed = new ArrayList<>();
    private final List<Text> examples = new ArrayList<>();
    private long clashes;

    private Stacker(RowUnion union, Options options, Findings findings, boolean appending) {
        this.union = union;
        this.clash = options.get(ImportOptions.CLASH);
        this.findings = findings;
        this.appending = appending;
        names.add(Names.fold(union.index().unitName()));
        names.add(Names.fold(union.index().periodName()));
    }

    static Panel stack(List<Part> parts, Options options, Findings findings) {
        return parts.size() == 1
                ? parts.get(0).panel()
                : new Stacker(unite(parts, findings), options, findings, false).gather(parts);
    }

    static Panel append(Panel open, List<Part> added, Options options, Findings findings) {
        List<Part> parts =
                Stream.concat(Stream.of(new Part("", open)), added.stream()).toList();
        Panel all = new Stacker(unite(parts, findings), options, findings, true).gather(parts);
        PanelIndex before = open.index();
        PanelIndex after = all.index();
        findings.add(Note.information(
                "import.combine.appended",
                after.rows() - before.rows(),
                after.units().size() - before.units().size(),
                after.timeline().size() - before.timeline().size()));
        List<String> fresh = all.series().stream()
                .map(Series::name)
                .filter(name -> !open.has(name))
                .toList();
        List<String> lacking = open.series().stream()
                .map(Series::name)
                .filter(name ->
                        added.stream().noneMatch(part -> part.panel().find(name).isPresent()))
                .toList();
        if (!fresh.isEmpty()) {
            findings.add(Note.of(Note.Code.UNMATCHED, "import.combine.new-series", Text.some(fresh)));
        }
        if (!lacking.isEmpty() && after.rows() > before.rows()) {
            findings.add(Note.of(Note.Code.UNMATCHED, "import.combine.lacking-series", Text.some(lacking)));
        }
        return all;
    }

    private static RowUnion unite(List<Part> parts, Findings findings) {
        Part first = parts.get(0);
        Frequency frequency = first.panel().index().timeline().frequency();
        RowUnion.Builder builder = new RowUnion.Builder(first.panel().index());
        for (Part part : parts.subList(1, parts.size())) {
            Progress.checkCancelled();
            PanelIndex index = part.panel().index();
            Frequency own = index.timeline().frequency();
            if (own != frequency) {
                throw first.origin().isEmpty()
                        ? UserError.of("import.merge-frequency", frequency.label(), own.label())
                        : UserError.of(
                                "import.combine.frequencies",
                                first.origin(),
                                frequency.label(),
                                part.origin(),
                                own.label());
            }
            builder.add(
                    index, findings.match(builder.known(), UnitColumn.of(index)).partners());
        }
        return builder.build();
    }

    private Panel gather(List<Part> parts) {
        for (int i = 0; i < parts.size(); i++) {
            List<GatheredSeries> earlier = List.copyOf(gathered);
            for (Series series : parts.get(i).panel().series()) {
                Progress.checkCancelled();
                add(series, union.rows().get(i), parts.get(i).origin(), earlier);
            }
        }
        if (clashes > 0) {
            Text listing = Text.sentences(examples);
            Clash settled = clash.orElseThrow(() -> new Question(
                    Text.of("import.combine.ask-clash", clashes, listing),
                    Arrays.stream(Clash.values())
                            .map(way -> Question.Answer.of(ImportOptions.CLASH, way))
                            .toList()));
            findings.add(
                    Note.of(Note.Code.DUPLICATES, "import.combine.clash-settled", clashes, settled.label(), listing));
        }
        if (!renamed.isEmpty()) {
            findings.add(Note.of(Note.Code.RENAMED, "import.renamed", Text.some(renamed)));
        }
        return new Panel(
                union.index(), gathered.stream().map(GatheredSeries::series).toList());
    }

    private void add(Series series, int[] rows, String origin, List<GatheredSeries> earlier) {
        Optional<GatheredSeries> namesake = earlier.stream()
                .filter(other -> other.isCalled(series.name()))
                .min(Comparator.comparing(other -> !other.series().label().equalsIgnoreCase(series.label())));
        if (namesake.isEmpty()) {
            start(series, rows, origin);
            return;
        }
        GatheredSeries target = namesake.get();
        String label = target.series().label();
        boolean otherLabel = !label.equalsIgnoreCase(series.label());
        int[] differing = target.clashes(series, rows);
        // GDP (current US$) and GDP (constant US$) have one short name, and every source has its own column of codes.
        if (differing.length > 0 && !appending && clash.isEmpty() && (otherLabel || series instanceof Series.Words)) {
            start(series, rows, origin);
            return;
        }
        record(target, series, rows, differing, origin);
        if (differing.length > 0 && clash.equals(Optional.of(Clash.SEPARATE))) {
            start(series, rows, origin);
            return;
        }
        if (otherLabel && !label.isEmpty() && !series.label().isEmpty()) {
            findings.add(Note.of(
                    Note.Code.UNRELIABLE,
                    "import.combine.labels-differ",
                    target.series().name(),
                    label,
                    series.label()));
        }
        if (target.isOfOtherKindThan(series)) {
            findings.add(Note.of(
                    Note.Code.UNRELIABLE,
                    "import.combine.kinds-differ",
                    target.series().name(),
                    origin));
        }
        target.fill(series, rows, clash.equals(Optional.of(Clash.REPLACE)));
    }

    private void record(GatheredSeries target, Series series, int[] rows, int[] differing, String origin) {
        clashes += differing.length;
        Arrays.stream(differing)
                .limit(CLASHES_SHOWN - examples.size())
                .forEach(row -> examples.add(Text.of(
                        "import.combine.clash",
                        series.name(),
                        union.index().unitAt(rows[row]),
                        union.index().periodAt(rows[row]),
                        GatheredSeries.text(target.series(), rows[row]),
                        GatheredSeries.text(series, row),
                        origin)));
    }

    private void start(Series series, int[] rows, String origin) {
        Limits.checkCells((gathered.size() + 1L) * union.index().rows());
        String name = Names.unused(series.name(), taken -> names.contains(Names.fold(taken)));
        if (!name.equals(series.name())) {
            renamed.add(series.name() + " (" + origin + ") → " + name);
        }
        names.add(Names.fold(name));
        gathered.add(new GatheredSeries(
                series.name(),
                series.pick(RowUnion.inverse(rows, union.index().rows())).named(name, series.label())));
    }
}
