package org.poolbench.command.script;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.document.Alignment;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Variable.Table;

/** The report that {@code show} gives for a variable. */
public final class Displays {
    private Displays() {}

    public static Report of(String title, Variable value) {
        if (value instanceof Variable.Words words) {
            return report(
                    title,
                    Block.Paragraph.of(Text.literal(words.value())),
                    () -> new Data.Fields().put("value", words.value()));
        }
        if (value instanceof Table table) {
            Block.Table shown = table(table);
            return report(
                    title,
                    shown,
                    () -> new Data.Fields()
                            .putTable(
                                    IntStream.rangeClosed(1, table.columns())
                                            .mapToObj(Integer::toString)
                                            .toList(),
                                    Block.Table.of(
                                            List.of(),
                                            LazyList.of(
                                                    table.rows(),
                                                    row -> LazyList.of(
                                                            table.columns(),
                                                            column -> cell(table, row + 1, column + 1, false))))));
        }
        double[][] values = Algebra.matrix(value).values();
        Block.Table numbers = Block.Table.of(
                List.of(),
                LazyList.of(
                        values.length,
                        row -> LazyList.of(values[row].length, column -> Value.of(values[row][column]))));
        return report(
                title,
                numbers,
                () -> new Data.Fields()
                        .put(
                                "value",
                                values.length * values[0].length == 1
                                        ? new Data.Real(values[0][0])
                                        : new Data.Items(Arrays.stream(values)
                                                .map(row -> new Data.Items(Arrays.stream(row)
                                                        .mapToObj(Data.Real::new)
                                                        .toList()))
                                                .toList())));
    }

    public static Report status(String message) {
        return new Report(
                Text.of("program.status"),
                List.of(Block.Paragraph.of(Text.literal(message))),
                List.of(),
                () -> new Data.Fields().put("status", message));
    }

    private static Report report(String title, Block block, Supplier<Data.Fields> data) {
        return new Report(Text.literal(title), List.of(block), List.of(), data);
    }

    /** An empty row with a line in it becomes a rule above the next. */
    private static Block.Table table(Table table) {
        Set<Integer> filled =
                table.cells().keySet().stream().map(Table.Position::row).collect(Collectors.toSet());
        List<Integer> rows = IntStream.rangeClosed(1, table.rows())
                .filter(row -> filled.contains(row) || !table.lines().contains(row))
                .boxed()
                .toList();
        Set<Integer> rules = IntStream.range(1, rows.size())
                .filter(i -> table.lines().contains(rows.get(i)) || rows.get(i) - rows.get(i - 1) > 1)
                .boxed()
                .collect(Collectors.toSet());
        return new Block.Table(
                List.of(),
                LazyList.of(
                        rows.size(),
                        i -> LazyList.of(table.columns(), column -> cell(table, rows.get(i), column + 1, true))),
                rules,
                false);
    }

    /** A column's width is met by padding its text with spaces. */
    private static Value cell(Table table, int row, int column, boolean padded) {
        Table.Entry entry = table.cells()
                .getOrDefault(
                        new Table.Position(row, column),
                        new Table.Entry(new Variable.Words(""), Optional.empty(), OptionalInt.empty()));
        if (entry.content() instanceof Variable.Scalar number) {
            return new Value.Figure(
                    number.value(),
                    entry.decimals().isPresent() ? Digits.fixed(entry.decimals().getAsInt()) : Digits.DATA,
                    "",
                    "",
                    entry.alignment());
        }
        String text = Calculator.text(entry.content());
        int padding = padded && entry.alignment().orElse(Alignment.LEFT) == Alignment.LEFT
                ? table.widths().getOrDefault(column, 0) - text.length()
                : 0;
        return new Value.Words(Text.literal(text + " ".repeat(Math.max(0, padding))), entry.alignment());
    }
}
