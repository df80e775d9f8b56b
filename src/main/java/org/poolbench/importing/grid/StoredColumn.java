package org.poolbench.importing.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One column of a grid: nine bytes a cell, in pages that exist only where something is written. */
final class StoredColumn {
    static final int MOST_DECIMALS = 30;

    private static final int PAGE_BITS = 12;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
    private static final Cell.Kind[] KINDS = Cell.Kind.values();

    private double[][] numbers = new double[0][];
    private byte[][] codes = new byte[0][];
    private final List<String> words = new ArrayList<>();
    private final Map<String, Integer> wordNumbers = new HashMap<>();

    @SuppressWarnings("EnumOrdinal") // The code never leaves this object.
    void put(int row, Cell.Kind kind, double number, int decimals) {
        int page = row >> PAGE_BITS;
        int slot = row & PAGE_MASK;
        if (page >= codes.length || slot >= codes[page].length) {
            grow(page, slot);
        }
        numbers[page][slot] = number;
        codes[page][slot] = (byte) (kind.ordinal() << 5 | decimals);
    }

    void putText(int row, String text) {
        put(
                row,
                Cell.Kind.TEXT,
                wordNumbers.computeIfAbsent(text, added -> {
                    words.add(added);
                    return words.size() - 1;
                }),
                0);
    }

    private void grow(int page, int slot) {
        if (page >= codes.length) {
            int old = codes.length;
            numbers = Arrays.copyOf(numbers, Math.max(page + 1, 2 * old));
            codes = Arrays.copyOf(codes, numbers.length);
            Arrays.fill(numbers, old, numbers.length, new double[0]);
            Arrays.fill(codes, old, codes.length, new byte[0]);
        }
        // The first page starts small, for files with many columns and few rows.
        int length = page > 0 ? PAGE_MASK + 1 : Math.min(PAGE_MASK + 1, 2 * slot + 8);
        numbers[page] = Arrays.copyOf(numbers[page], length);
        codes[page] = Arrays.copyOf(codes[page], length);
    }

    Cell cell(int row) {
        int page = row >> PAGE_BITS;
        int slot = row & PAGE_MASK;
        int code = page < codes.length && slot < codes[page].length ? codes[page][slot] & 0xFF : 0;
        Cell.Kind kind = KINDS[code >> 5];
        double number = code == 0 ? Double.NaN : numbers[page][slot];
        boolean text = kind == Cell.Kind.TEXT;
        return new Cell(kind, text ? Double.NaN : number, code & 31, text ? words.get((int) number) : "");
    }
}
