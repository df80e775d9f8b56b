package org.poolbench.importing.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/**
 * A table's header.
 *
 * @param rows none, one or two rows of the grid
 * @param names one for each column of the grid
 * @param title the first text above the table, or nothing
 */
public record Header(List<Integer> rows, List<String> names, List<String> labels, String title) {
    private static final int MOST_LABEL_ROWS = 4;

    static Header of(Grid grid, List<Integer> rows, String title) {
        List<String> lower =
                rows.isEmpty() ? Collections.nCopies(grid.columns(), "") : texts(grid, rows.get(rows.size() - 1));
        if (rows.size() < 2) {
            return new Header(
                    rows,
                    lower,
                    IntStream.range(0, lower.size())
                            .mapToObj(column -> {
                                String label = grid.metadata().labels().getOrDefault(column, "");
                                return label.isEmpty() ? lower.get(column) : label;
                            })
                            .toList(),
                    title);
        }
        List<String> upper = texts(grid, rows.get(0));
        List<String> spanning = spanning(upper, lower);
        List<String> both = IntStream.range(0, lower.size())
                .mapToObj(c -> (spanning.get(c) + " " + lower.get(c)).strip())
                .toList();
        boolean upperNames = areDistinct(upper) && covers(upper, lower);
        boolean lowerNames = areDistinct(lower)
                && !areMeasures(lower)
                && keyWords(lower) >= keyWords(upper)
                && !(upperNames && spellsOut(lower, upper));
        List<String> names = lowerNames
                ? orElse(lower, upper)
                : upperNames ? upper : areDistinct(lower) ? orElse(lower, upper) : both;
        return new Header(rows, names, both, title);
    }

    /** A full row of names with two rows or more of labels and units right below it. */
    static Optional<Header> overLabels(Grid grid, List<Integer> rows, String title) {
        if (rows.size() < 3
                || rows.size() > MOST_LABEL_ROWS + 1
                || rows.get(rows.size() - 1) - rows.get(0) >= rows.size()) {
            return Optional.empty();
        }
        List<String> names = texts(grid, rows.get(0));
        List<List<String>> below =
                rows.stream().skip(1).map(row -> texts(grid, row)).toList();
        boolean named = areDistinct(names)
                && !areMeasures(names)
                && below.stream()
                        .allMatch(labels -> covers(names, labels)
                                && labels.stream().noneMatch(PeriodText::isDated)
                                && (keyWords(names) > 0 || keyWords(labels) == 0));
        return named
                ? Optional.of(new Header(
                        rows.subList(0, 1),
                        names,
                        IntStream.range(0, names.size())
                                .mapToObj(column -> {
                                    String label = below.stream()
                                            .map(labels -> labels.get(column))
                                            .filter(text -> !text.isEmpty())
                                            .distinct()
                                            .collect(Collectors.joining(", "));
                                    return label.isEmpty() ? names.get(column) : label;
                                })
                                .toList(),
                        title))
                : Optional.empty();
    }

    private static boolean covers(List<String> upper, List<String> lower) {
        return IntStream.range(0, lower.size())
                .allMatch(c -> lower.get(c).isEmpty() || !upper.get(c).isEmpty());
    }

    /** Whether the upper row has short names as a database writes them, and the lower spells them out. */
    private static boolean spellsOut(List<String> lower, List<String> upper) {
        Predicate<String> isShort =
                text -> text.isEmpty() || (Names.isVisibleAscii(text) && Character.isLetter(text.charAt(0)));
        return upper.stream().allMatch(isShort)
                && 2 * lower.stream().filter(isShort.negate()).count()
                        >= lower.stream().filter(text -> !text.isEmpty()).count()
                && lower.stream().noneMatch(PeriodText::isDated)
                && keyWords(upper) >= keyWords(lower);
    }

    /** A cell merged across columns leaves the others empty; they get its text. */
    private static List<String> spanning(List<String> upper, List<String> lower) {
        List<String> filled = new ArrayList<>(upper);
        for (int c = 1; c < filled.size(); c++) {
            if (filled.get(c).isEmpty()
                    && !lower.get(c).isEmpty()
                    && !lower.get(c - 1).isEmpty()) {
                filled.set(c, filled.get(c - 1));
            }
        }
        return filled;
    }

    /** The upper of two header rows, with merged cells filled in. */
    public List<String> upper(Grid grid) {
        return spanning(texts(grid, rows.get(0)), lower(grid));
    }

    public List<String> lower(Grid grid) {
        return texts(grid, rows.get(rows.size() - 1));
    }

    static List<String> texts(Grid grid, int row) {
        return IntStream.range(0, grid.columns())
                .mapToObj(column -> grid.cell(row, column).key().replaceAll("\\s+", " "))
                .toList();
    }

    static boolean areDistinct(List<String> texts) {
        List<String> present =
                texts.stream().filter(text -> !text.isEmpty()).map(Names::fold).toList();
        return new HashSet<>(present).size() == present.size();
    }

    /** Whether the row gives units of measurement, such as (%) or USD million. */
    static boolean areMeasures(List<String> texts) {
        return texts.stream()
                        .filter(text -> !text.isEmpty())
                        .mapToInt(text -> Vocabulary.plain(text)
                                        .matches(
                                                "[(\\[].*|.*[%\\p{Sc}円].*|(.* )?(usd|eur|rp|millions?|thousands?|percent|juta)( .*)?")
                                ? 1
                                : 0)
                        .average()
                        .orElse(0)
                > 0.5;
    }

    private static long keyWords(List<String> texts) {
        return texts.stream()
                .limit(20)
                .filter(text -> Vocabulary.UNIT.match(text) == 2 || Vocabulary.PERIOD.match(text) == 2)
                .count();
    }

    private static List<String> orElse(List<String> first, List<String> second) {
        return IntStream.range(0, first.size())
                .mapToObj(c -> first.get(c).isEmpty() ? second.get(c) : first.get(c))
                .toList();
    }

    /** The header with the user's names for the given columns. */
    Header named(List<Integer> columns, List<String> given) {
        if (given.size() != columns.size()) {
            throw UserError.of("import.names-count", given.size(), columns.size());
        }
        List<String> changed = new ArrayList<>(names);
        IntStream.range(0, given.size())
                .forEach(i -> changed.set(columns.get(i), given.get(i).replace("?", "")));
        return new Header(rows, changed, changed, title);
    }
}
