package org.poolbench.importing.grid;

import java.util.BitSet;
import java.util.List;

/** Many cells of a column in primitive arrays, for passes over a million rows. */
public final class CellArray {
    static final int MOST_DECIMALS = 30;

    private static final int REMEMBERED = 1 << 17;
    private static final Cell.Kind[] KINDS = Cell.Kind.values();

    final double[] numbers;

    /** Each cell's kind and decimals. An empty cell's form is 0. */
    final byte[] forms;

    private String[] words = new String[0];

    private CellArray(int count) {
        this.numbers = new double[count];
        this.forms = new byte[count];
    }

    public static CellArray of(CellColumn column, int[] rows) {
        CellArray cells = new CellArray(rows.length);
        for (int at = 0, end; at < rows.length; at = end) {
            end = endOfNeighbours(rows, at);
            column.copy(rows[at], end - at, cells, at);
        }
        return cells;
    }

    private static int endOfNeighbours(int[] rows, int from) {
        int end = from + 1;
        while (end < rows.length && rows[end] == rows[end - 1] + 1) {
            end++;
        }
        return end;
    }

    @SuppressWarnings("EnumOrdinal") // A form is never saved.
    static byte form(Cell.Kind kind, int decimals) {
        return (byte) (kind.ordinal() << 5 | decimals);
    }

    static Cell.Kind kindOf(byte form) {
        return KINDS[(form & 0xFF) >> 5];
    }

    /** A cell that holds no text. */
    static Cell cell(byte form, double number) {
        return form == 0 ? Cell.EMPTY : new Cell(kindOf(form), number, form & 31, "");
    }

    void set(int i, Cell cell) {
        forms[i] = form(cell.kind(), cell.decimals());
        numbers[i] = cell.isEmpty() || cell.kind() == Cell.Kind.TEXT ? 0 : cell.number();
        if (cell.kind() == Cell.Kind.TEXT) {
            words = words.length == 0 ? new String[forms.length] : words;
            words[i] = cell.words();
        }
    }

    public Cell get(int i) {
        return isText(i) ? Cell.text(words[i]) : cell(forms[i], numbers[i]);
    }

    private boolean isText(int i) {
        return words.length > 0 && words[i] != null;
    }

    /** The array itself, in which empty cells and text are 0. */
    public double[] numbers() {
        return numbers;
    }

    /** The end of the run of cells that have this one's kind and decimals. */
    public int endOfForm(int from) {
        int end = from + 1;
        while (end < forms.length && forms[end] == forms[from]) {
            end++;
        }
        return end;
    }

    /**
     * The cells with nearly all repeats taken out.
     *
     * @param positions for each cell of the array, where it stands among those
     */
    public record Distinct(List<Cell> cells, int[] positions) {}

    /** Each cell is compared only with the latest of the same hash, which finds the repeats without making objects. */
    public Distinct distinct() {
        int[] positions = new int[forms.length];
        int[] latest = new int[Math.min(REMEMBERED, 2 * Integer.highestOneBit(forms.length + 1))];
        BitSet firsts = new BitSet();
        for (int i = 0, count = 0; i < positions.length; i++) {
            boolean text = isText(i);
            int slot = (text ? words[i].hashCode() : (int) (long) numbers[i]) & (latest.length - 1);
            int j = latest[slot];
            if (j < i && forms[i] == forms[j] && numbers[i] == numbers[j] && (!text || words[i].equals(words[j]))) {
                positions[i] = positions[j];
            } else {
                positions[i] = count++;
                latest[slot] = i;
                firsts.set(i);
            }
        }
        return new Distinct(firsts.stream().mapToObj(this::get).toList(), positions);
    }
}
