package org.poolbench.importing.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.importing.grid.Grid;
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
        boolean lowerNames = areDistinct(lower) && !areMeasures(lower) && keyWords(lower) >= keyWords(upper);
        boolean upperNames = areDistinct(upper)
                && IntStream.range(0, lower.size())
                        .allMatch(c -> lower.get(c).isEmpty() || !upper.get(c).isEmpty());
        List<String> names = lowerNames
                ? orElse(lower, upper)
                : upperNames ? upper : areDistinct(lower) ? orElse(lower, upper) : both;
        return new Header(rows, names, both, title);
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
