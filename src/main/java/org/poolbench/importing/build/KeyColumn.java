package org.poolbench.importing.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.CellArray;
import org.poolbench.importing.table.Table;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/** A column of keys as codes into its distinct spellings. Code 0 is the empty key. */
final class KeyColumn {

    final List<String> spellings = new ArrayList<>(List.of(""));

    private final Map<String, Integer> codeOf = new HashMap<>(Map.of("", 0));
    private int[] codes = new int[16];
    private int size;

    /** Chooses the spelling of each labelled code in a column. */
    interface Labelling {
        Map<String, String> spell(int column, ValueLabels labels);
    }

    /** The keys that an axis gives to each row of a table's body. */
    static KeyColumn read(Table table, List<Integer> columns, BinaryOperator<String> join, Labelling labelling) {
        KeyColumn first = read(table, columns.get(0), labelling);
        if (columns.size() == 1) {
            return first;
        }
        KeyColumn rest = read(table, columns.subList(1, columns.size()), join, labelling);
        KeyColumn joined = new KeyColumn();
        IntStream.range(0, first.size).forEach(row -> joined.add(join.apply(first.get(row), rest.get(row))));
        return joined;
    }

    private static KeyColumn read(Table table, int column, Labelling labelling) {
        boolean namedOnce = table.profile(column).isNamedOnce();
        KeyColumn keys = new KeyColumn();
        CellArray cells = CellArray.of(table.grid().column(column), table.body());
        CellArray.Distinct distinct = cells.distinct();
        Map<String, String> valueLabels = labelled(table, column, distinct.cells(), labelling);
        int[] codeOfCell = new int[distinct.cells().size()];
        for (int i = 0; i < codeOfCell.length; i++) {
            String key = distinct.cells().get(i).key();
            codeOfCell[i] = keys.encode(valueLabels.getOrDefault(key, key));
        }
        keys.size = table.body().length;
        keys.codes = distinct.positions();
        keys.recode(codeOfCell, namedOnce);
        return keys;
    }

    private static Map<String, String> labelled(Table table, int column, List<Cell> cells, Labelling labelling) {
        Map<String, String> labels = table.grid().metadata().valueLabels().getOrDefault(column, Map.of());
        if (labels.isEmpty()) {
            return labels;
        }
        List<String> codes = cells.stream()
                .map(Cell::key)
                .filter(code -> !code.isEmpty())
                .distinct()
                .toList();
        return codes.stream().anyMatch(labels::containsKey)
                ? labelling.spell(column, new ValueLabels(table.name(column), codes, labels))
                : Map.of();
    }

    /** @param namedOnce whether an empty key stands for the one above it */
    private void recode(int[] byCode, boolean namedOnce) {
        int above = 0;
        for (int row = 0; row < size; row++) {
            int code = byCode[codes[row]];
            above = code == 0 && namedOnce ? above : code;
            codes[row] = above;
        }
    }

    /** Units whose name stands once, somewhere inside their block of rows. A block ends when its periods start over. */
    static KeyColumn readByBlock(Table table, int column, KeyColumn periods) {
        KeyColumn keys = new KeyColumn();
        BitSet seen = new BitSet();
        String name = "";
        for (int i = 0; i <= periods.size; i++) {
            if (i == periods.size || (periods.code(i) != 0 && seen.get(periods.code(i)))) {
                while (keys.size < i) {
                    keys.add(name);
                }
                seen.clear();
                name = "";
            }
            if (i < periods.size) {
                seen.set(periods.code(i));
                String here = table.grid().cell(table.body()[i], column).key();
                if (!here.isEmpty() && !name.isEmpty()) {
                    throw UserError.of("import.unit-blocks", table.grid().address(table.body()[i], column));
                }
                name = here.isEmpty() ? name : here;
            }
        }
        return keys;
    }

    /** 1, 2, 3 and so on within each unit. */
    static KeyColumn counting(KeyColumn units) {
        Map<String, Integer> counts = new HashMap<>();
        KeyColumn keys = new KeyColumn();
        IntStream.range(0, units.size)
                .forEach(row -> keys.add(counts.merge(Names.foldUnit(units.get(row)), 1, Integer::sum)
                        .toString()));
        return keys;
    }

    static KeyColumn repeating(String key, int rows) {
        KeyColumn keys = new KeyColumn();
        IntStream.range(0, rows).forEach(row -> keys.add(key));
        return keys;
    }

    private int encode(String key) {
        return codeOf.computeIfAbsent(key, added -> {
            spellings.add(added);
            return spellings.size() - 1;
        });
    }

    void add(String key) {

        codes = size < codes.length ? codes : Arrays.copyOf(codes, 2 * size + 1);
        codes[size++] = encode(key);
    }

    int size() {
        return size;
    }

    int code(int row) {
        return codes[row];
    }

    /** For each row, the entry of its code. */
    int[] translated(int[] byCode) {
        int[] entries = new int[size];
        for (int row = 0; row < size; row++) {
            entries[row] = byCode[codes[row]];
        }
        return entries;
    }

    String get(int row) {
        return spellings.get(codes[row]);
    }
}
