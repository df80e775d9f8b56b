package org.poolbench.render.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.document.Alignment;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.render.layout.Grid.Row;

/** Reads a table's values as cells, and tells which of its rows belong together. */
final class TableRows {
    private final Block.Table table;
    private final Translator translator;
    private final List<Alignment> alignments;
    private final BitSet withDecimals = new BitSet();

    private TableRows(Block.Table table, Translator translator) {
        this.table = table;
        this.translator = translator;
        this.alignments = IntStream.range(0, table.columns())
                .mapToObj(table::alignment)
                .map(alignment -> alignment == Alignment.RIGHT ? Alignment.CENTRE : alignment)
                .toList();
        for (List<Value> row : table.rows()) {
            IntStream.range(0, row.size())
                    .filter(c -> row.get(c) instanceof Value.Figure figure && !isCount(figure))
                    .forEach(withDecimals::set);
        }
    }

    static List<Row> of(Block.Table table, Translator translator) {
        return new TableRows(table, translator).read();
    }

    private List<Row> read() {
        List<Row> rows = new ArrayList<>();
        if (!table.header().isEmpty()) {
            rows.add(new Row(
                    Row.Kind.HEADER,
                    IntStream.range(0, table.columns())
                            .mapToObj(c -> Cell.heading(table.header().get(c).shown(translator), alignments.get(c)))
                            .toList(),
                    false));
        }
        for (int r = 0; r < table.rows().size(); r++) {
            Progress.checkCancelled();
            List<Value> values = table.rows().get(r);
            List<Cell> cells = IntStream.range(0, values.size())
                    .mapToObj(c -> cell(values.get(c), c))
                    .toList();
            boolean ruled = r == 0 ? !rows.isEmpty() : table.rules().contains(r);
            int last = rows.size() - 1;
            if (r > 0 && !ruled && rows.get(last).kind() == Row.Kind.PLAIN && isBracketed(cells)) {
                rows.set(
                        last,
                        new Row(
                                Row.Kind.UPPER,
                                rows.get(last).cells(),
                                rows.get(last).ruled()));
                rows.add(new Row(Row.Kind.LOWER, cells, false));
            } else {
                rows.add(new Row(isTitle(cells) ? Row.Kind.TITLE : Row.Kind.PLAIN, cells, ruled));
            }
        }
        return rows;
    }

    private Cell cell(Value value, int column) {
        String text = value.shown(translator);
        // A count under estimates is centred, or its thousands would push them all aside.
        boolean aligned = value instanceof Value.Figure figure
                && value.alignment().isEmpty()
                && !(isCount(figure) && withDecimals.get(column));
        return aligned
                ? Cell.number(((Value.Figure) value).shown(), text)
                : Cell.words(
                        text,
                        value.alignment().filter(own -> own != Alignment.RIGHT).orElse(alignments.get(column)));
    }

    private static boolean isCount(Value.Figure figure) {
        return figure.digits().equals(Digits.fixed(0));
    }

    private static boolean isBracketed(List<Cell> cells) {
        return cells.get(0).isEmpty()
                && !cells.stream().allMatch(Cell::isEmpty)
                && cells.stream()
                        .map(Cell::text)
                        .allMatch(text -> text.isEmpty() || "([–".indexOf(text.charAt(0)) >= 0);
    }

    private static boolean isTitle(List<Cell> cells) {
        return cells.size() > 1
                && !cells.get(0).isEmpty()
                && !cells.get(0).isNumber()
                && cells.stream().skip(1).allMatch(Cell::isEmpty);
    }
}
