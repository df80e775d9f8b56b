package org.poolbench.importing.combine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.poolbench.importing.layout.Axis;
import org.poolbench.importing.match.UnitColumn;
import org.poolbench.importing.match.UnitMatch;
import org.poolbench.importing.match.UnitPairs;
import org.poolbench.importing.value.FileNames;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/**
 * Names a file's only series after the file, where its own name says nothing.
 *
 * @param continued the open panel, if the files are appended to it
 */
record UnnamedSeries(Optional<Panel> continued) {
    static final String NAME = "value";

    Map<Piece, String> names(List<Piece> all) {
        Map<Piece, String> names = new HashMap<>();
        Map<String, List<Piece>> bySeries = all.stream()
                .filter(piece -> onlyNumbers(piece.read().panel()).isPresent())
                .collect(Collectors.groupingBy(
                        piece -> onlyNumbers(piece.read().panel())
                                .map(series -> Names.fold(series.name() + " " + series.label()))
                                .orElseThrow(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Piece> group : bySeries.values()) {
            String current =
                    onlyNumbers(group.get(0).read().panel()).orElseThrow().name();
            boolean hasNoHeader = group.get(0)
                    .file()
                    .detection()
                    .filter(found -> found.first().series() instanceof Axis.Fixed)
                    .isPresent();
            boolean apart = haveNoRowInCommon(group);
            // A sheet's name or a title that stands over different numbers in several files names none of them.
            boolean unnamed = group.size() == 1
                    ? hasNoHeader && current.equals(NAME)
                    : isVague(current) || (hasNoHeader && !apart);
            if (unnamed) {
                List<String> own = group.stream().map(Piece::name).toList();
                String shared = own.stream().distinct().count() == 1 ? own.get(0) : FileNames.shared(own);
                group.forEach(piece -> names.put(
                        piece,
                        appendedTo(piece.name(), current)
                                .orElse(apart && (!shared.isEmpty() || !hasNoHeader) ? shared : piece.name())));
            }
        }
        names.values().removeIf(name -> FileNames.usable(name).isEmpty());
        return names;
    }

    /** The open series that an unnamed one continues. */
    private Optional<String> appendedTo(String fileName, String current) {
        return continued
                .flatMap(panel -> panel.find(FileNames.usable(fileName))
                        .or(() -> panel.series().stream()
                                .filter(series -> Names.fold(fileName)
                                        .matches(Pattern.quote(Names.fold(series.name())) + "[-_ .].*"))
                                .max(Comparator.comparingInt(
                                        series -> series.name().length())))
                        .or(() -> onlyNumbers(panel)
                                .filter(series -> series.name().equals(current))))
                .map(Series::name);
    }

    private static boolean haveNoRowInCommon(List<Piece> group) {
        RowUnion.Builder builder = new RowUnion.Builder(group.get(0).index());
        group.stream()
                .skip(1)
                .forEach(piece -> builder.add(
                        piece.index(),
                        UnitMatch.of(builder.known(), UnitColumn.of(piece.index()), UnitPairs.NONE)
                                .partners()));
        return group.stream()
                                .map(piece -> piece.index().timeline().frequency())
                                .distinct()
                                .count()
                        == 1
                && builder.build().index().rows()
                        == group.stream()
                                .mapToLong(piece -> piece.index().rows())
                                .sum();
    }

    static boolean isVague(String name) {
        return Vocabulary.VALUE.match(name) == 2;
    }

    static Optional<Series> onlyNumbers(Panel panel) {
        List<Series> numbers =
                panel.series().stream().filter(Series.Numbers.class::isInstance).toList();
        return numbers.size() == 1 ? Optional.of(numbers.get(0)) : Optional.empty();
    }

    /** The panel with its one series of numbers named after a file. */
    static Panel named(Panel panel, String fileName) {
        Series only = onlyNumbers(panel).orElseThrow();
        String name = Names.unused(
                FileNames.usable(fileName), taken -> panel.has(taken) && !taken.equalsIgnoreCase(only.name()));
        return new Panel(
                panel.index(),
                panel.series().stream()
                        .map(series ->
                                series.equals(only) ? only.named(name, name.equals(fileName) ? "" : fileName) : series)
                        .toList());
    }
}
