package org.poolbench.importing.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.table.SheetView.Place;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.panel.Names;

/**
 * What each block of a sheet is called.
 *
 * @param heading what they all start with, such as Firm in "Firm: GM"; often empty
 * @param places the cell of each
 */
record Captions(String heading, List<String> texts, List<Place> places) {
    private static final int MOST_LINES = 4;
    private static final int MOST_CELLS = 4;
    private static final Pattern NUMBERING = Pattern.compile(
            "(?iu)^(?:(?:table|tabel|tabela|tabla|tableau|tabelle|panel|lampiran|bảng|表) ?(?:\\d+(?:\\.\\d+)*|[a-z]\\b)[.:)]? ?[-–]?|(?:\\d{1,3}|[a-z]|[ivx]+)[.)] )\\s*(?=\\S)");
    private static final Pattern LABELLED = Pattern.compile("(.+?)(?: ?[:=:] ?| [-–] )(.+)");

    /** The nearest cell above the blocks that differs from block to block, or else the corner of each header. */
    static Optional<Captions> of(List<TableBlock> blocks) {
        Stream<Optional<Captions>> inLines = IntStream.range(0, MOST_LINES * MOST_CELLS)
                .mapToObj(i -> inLine(blocks, i / MOST_CELLS, i % MOST_CELLS));
        List<Place> corners = blocks.stream()
                .map(block -> new Place(block.headerRow(), block.corner()))
                .toList();
        Strip strip = blocks.get(0).strip();
        boolean cornersDiffer = corners.stream()
                        .map(place -> strip.text(place.row(), place.column()))
                        .distinct()
                        .limit(2)
                        .count()
                == 2;
        Stream<Captions> inCorners = cornersDiffer
                ? Stream.of(at(blocks, "", corners))
                        .filter(found -> found.texts().stream().noneMatch(PeriodText::isDated))
                : Stream.empty();
        return Stream.concat(inLines.flatMap(Optional::stream), inCorners)
                .filter(Captions::differ)
                .min(Comparator.comparing(Captions::areNumbering)
                        .thenComparing(Captions::areAttributes)
                        .thenComparing(Captions::repeat));
    }

    private static Optional<Captions> inLine(List<TableBlock> blocks, int line, int cell) {
        List<Place> places = new ArrayList<>();
        for (TableBlock block : blocks) {
            OptionalInt column = line < block.lines().size()
                    ? block.strip().filled(block.lines().get(line)).skip(cell).findFirst()
                    : OptionalInt.empty();
            if (column.isEmpty()) {
                return Optional.empty();
            }
            places.add(new Place(block.lines().get(line), column.getAsInt()));
        }
        Strip strip = blocks.get(0).strip();
        int row = places.get(0).row();
        List<String> words =
                strip.filled(row).mapToObj(column -> strip.text(row, column)).toList();
        boolean labelled =
                cell == 1 && words.size() == 2 && words.get(0).codePoints().anyMatch(Character::isLetter);
        return Optional.of(at(blocks, labelled ? words.get(0).replaceFirst(" ?:$", "") : "", places));
    }

    private static Captions at(List<TableBlock> blocks, String heading, List<Place> places) {
        Strip strip = blocks.get(0).strip();
        List<String> texts = places.stream()
                .map(place -> strip.text(place.row(), place.column()))
                .map(text -> text.startsWith(":") ? text.substring(1).strip() : text)
                .toList();
        if (texts.stream().allMatch(text -> NUMBERING.matcher(text).find())) {
            texts = texts.stream()
                    .map(text -> NUMBERING.matcher(text).replaceFirst(""))
                    .toList();
        }
        List<Matcher> parts =
                texts.stream().map(LABELLED::matcher).filter(Matcher::matches).toList();
        if (parts.size() == texts.size()
                && parts.stream()
                        .allMatch(part ->
                                part.group(1).equalsIgnoreCase(parts.get(0).group(1)))) {
            return new Captions(
                    parts.get(0).group(1),
                    parts.stream().map(part -> part.group(2)).toList(),
                    places);
        }
        return new Captions(heading, periodsIn(texts).orElse(texts), places);
    }

    /** The periods in captions such as "Results for 2001", which differ in nothing else. */
    private static Optional<List<String>> periodsIn(List<String> texts) {
        String start = texts.get(0).substring(0, texts.get(0).lastIndexOf(' ') + 1);
        boolean alike = !texts.stream().allMatch(PeriodText::isDated)
                && Vocabulary.UNIT.match(start) < 2
                && texts.stream()
                        .allMatch(text -> text.startsWith(start) && PeriodText.isDated(text.substring(start.length())));
        return alike
                ? Optional.of(texts.stream()
                        .map(text -> text.substring(start.length()))
                        .toList())
                : Optional.empty();
    }

    private boolean differ() {
        long distinct = texts.stream().map(Names::foldUnit).distinct().count();
        return distinct > 1 && 2 * distinct > Set.copyOf(places).size();
    }

    private boolean areNumbering() {
        return texts.stream().allMatch(text -> text.matches("\\d{1,3}[.)]?"));
    }

    /** Such as "Sector: steel" under the name of a firm. */
    private boolean areAttributes() {
        return !heading.isEmpty()
                && Stream.of(Vocabulary.UNIT, Vocabulary.PERIOD, Vocabulary.SERIES)
                        .allMatch(words -> words.match(heading) == 0);
    }

    private boolean repeat() {
        return Set.copyOf(texts).size() < Set.copyOf(places).size();
    }
}
