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
import org.poolbench.importing.table.Table;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/** A column of keys as codes into its distinct spellings. Code 0 is the empty key. */
final class KeyColumn {
    final List<String> spellings = new ArrayList<>(List.of(""));

    private final Map<String, Integer> codeOf = new HashMap<>(Map.of("", 0));
    private int[] codes = new int[16];
    private int size;

    /** The keys that an axis gives to each row of a table's body. */
    static KeyColumn read(Table table, List<Integer> columns, BinaryOperator<String> join) {
        KeyColumn first = read(table, columns.get(0));
        if (columns.size() == 1) {
            return first;
        }
        KeyColumn rest = read(table, columns.subList(1, columns.size()), join);
        KeyColumn joined = new KeyColumn();
        IntStream.range(0, first.size).forEach(row -> joined.add(join.apply(first.get(row), rest.get(row))));
        return joined;
    }

    private static KeyColumn read(Table table, int column) {
        Map<String, String> valueLabels = table.grid().metadata().valueLabels().getOrDefault(column, Map.of());
        boolean namedOnce = table.profile(column).isNamedOnce();
        KeyColumn keys = new KeyColumn();
        Map<Cell, Integer> known = new HashMap<>();
        keys.codes = new int[table.body().length + 1];
        int code = 0;
        for (int row : table.body()) {
            Cell cell = table.grid().cell(row, column);
            if (!cell.isEmpty() || !namedOnce) {
                Integer seen = known.get(cell);
                code = seen != null ? seen : keys.encode(valueLabels.getOrDefault(cell.key(), cell.key()));
                if (seen == null) {
                    known.put(cell, code);
                }
            }
            keys.addCode(code);
        }
        return keys;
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
        addCode(encode(key));
    }

    private void addCode(int code) {
        codes = size < codes.length ? codes : Arrays.copyOf(codes, 2 * size);
        codes[size++] = code;
    }

    int size() {
        return size;
    }

    int code(int row) {
        return codes[row];
    }

    String get(int row) {
        return spellings.get(codes[row]);
    }
}
