package org.poolbench.importing.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One column of a grid: nine bytes a cell, in pages that exist only where something is written. The first page can be
 * made to hold all the rows expected, since the garbage collector leaves a large array in place but copies small ones.
 */
final class StoredColumn implements CellColumn {
    private static final int PAGE_BITS = 12;
    private static final int PAGE_ROWS = 1 << PAGE_BITS;
    private static final byte TEXT = CellArray.form(Cell.Kind.TEXT, 0);

    private final int firstPageRows;
    private double[][] numbers = new double[0][];
    private byte[][] forms = new byte[0][];
    private int textEnd;
    private final List<String> words = new ArrayList<>();
    private final Map<String, Integer> wordNumbers = new HashMap<>();

    StoredColumn(int expectedRows) {
        this.firstPageRows = Math.max(PAGE_ROWS, expectedRows);
    }

    private int page(int row) {
        return row < firstPageRows ? 0 : 1 + ((row - firstPageRows) >> PAGE_BITS);
    }

    private int slot(int row) {
        return row < firstPageRows ? row : (row - firstPageRows) & (PAGE_ROWS - 1);
    }

    void put(int row, byte form, double number) {
        int page = page(row);
        int slot = slot(row);
        if (page >= forms.length || slot >= forms[page].length) {
            grow(page, slot);
        }
        numbers[page][slot] = number;
        forms[page][slot] = form;
    }

    void putText(int row, String text) {
        put(row, TEXT, wordNumbers.computeIfAbsent(text, added -> {
            words.add(added);
            return words.size() - 1;
        }));
        textEnd = Math.max(textEnd, row + 1);
    }

    private void grow(int page, int slot) {
        if (page >= forms.length) {
            int old = forms.length;
            numbers = Arrays.copyOf(numbers, Math.max(page + 1, 2 * old));
            forms = Arrays.copyOf(forms, numbers.length);
            Arrays.fill(numbers, old, numbers.length, new double[0]);
            Arrays.fill(forms, old, forms.length, new byte[0]);
        }
        // The first page starts small, for files with many columns and few rows.
        int length =
                page > 0 ? PAGE_ROWS : slot < PAGE_ROWS / 2 ? Math.min(firstPageRows, 2 * slot + 8) : firstPageRows;
        numbers[page] = Arrays.copyOf(numbers[page], length);
        forms[page] = Arrays.copyOf(forms[page], length);
    }

    @Override
    public Cell cell(int row) {
        int page = page(row);
        int slot = slot(row);
        if (page >= forms.length || slot >= forms[page].length) {
            return Cell.EMPTY;
        }
        byte form = forms[page][slot];
        return form == TEXT
                ? Cell.text(words.get((int) numbers[page][slot]))
                : CellArray.cell(form, numbers[page][slot]);
    }

    @Override
    public void copy(int row, int count, CellArray into, int at) {
        for (int done = 0, length; done < count; done += length) {
            int page = page(row + done);
            int slot = slot(row + done);
            length = Math.min(count - done, (page == 0 ? firstPageRows : PAGE_ROWS) - slot);
            int stored = page < forms.length ? Math.min(length, forms[page].length - slot) : 0;
            if (stored > 0) {
                System.arraycopy(numbers[page], slot, into.numbers, at + done, stored);
                System.arraycopy(forms[page], slot, into.forms, at + done, stored);
            }
        }
        if (row < textEnd) {
            copyText(row, Math.min(count, textEnd - row), into, at);
        }
    }

    private void copyText(int row, int count, CellArray into, int at) {
        for (int i = 0; i < count; i++) {
            if (into.forms[at + i] == TEXT) {
                into.set(at + i, cell(row + i));
            }
        }
    }
}
