package org.poolbench.command.script;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.poolbench.document.Alignment;
import org.poolbench.expr.Syntax;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Variable.Table;
import org.poolbench.workfile.Workspace;

/** The tables that a program fills. One grows when a cell beyond it is set. */
public record Tables(Workspace workspace) {
    private static final int MOST_ROWS = 10_000;
    private static final int MOST_COLUMNS = 200;

    public Workspace declare(String sizes, String name) {
        Assignments assignments = new Assignments(workspace);
        int[] shape = Syntax.items(sizes).stream()
                .map(assignments::evaluate)
                .mapToInt(Algebra::whole)
                .toArray();
        return workspace.with(
                assignments.checkedName(name),
                grown(
                        new Table(1, 1, Map.of(), Set.of(), Map.of()),
                        shape.length > 0 ? shape[0] : 1,
                        shape.length > 1 ? shape[1] : 1));
    }

    /** The table, row, column and value; then perhaps an alignment and a number of decimals. */
    public Workspace setCell(String arguments) {
        return change(
                arguments,
                3,
                5,
                (table, values) ->
                        withCell(table, values.get(0), values.get(1), values.get(2), values.subList(3, values.size())));
    }

    public Workspace setWidth(String arguments) {
        return change(arguments, 2, 2, (table, values) -> {
            Map<Integer, Integer> widths = new TreeMap<>(table.widths());
            widths.put(Algebra.whole(values.get(0)), Math.min(200, (int) Algebra.number(values.get(1))));
            return grown(
                    new Table(table.rows(), table.columns(), table.cells(), table.lines(), widths),
                    1,
                    Algebra.whole(values.get(0)));
        });
    }

    public Workspace setLine(String arguments) {
        return change(arguments, 1, 1, (table, values) -> {
            Set<Integer> lines = new TreeSet<>(table.lines());
            lines.add(Algebra.whole(values.get(0)));
            return grown(
                    new Table(table.rows(), table.columns(), table.cells(), lines, table.widths()),
                    Algebra.whole(values.get(0)),
                    1);
        });
    }

    private Workspace change(String arguments, int fewest, int most, BiFunction<Table, List<Variable>, Table> change) {
        List<String> items = Syntax.items(arguments);
        Assignments assignments = new Assignments(workspace);
        if (items.size() <= fewest
                || items.size() > most + 1
                || !(assignments.declared(items.get(0)) instanceof Table table)) {
            throw UserError.of("program.table-form");
        }
        return workspace.with(
                items.get(0),
                change.apply(
                        table, items.stream().skip(1).map(assignments::evaluate).toList()));
    }

    static Table withCell(Table table, Variable row, Variable column, Variable value, List<Variable> format) {
        Optional<Alignment> alignment = format.stream()
                .filter(Variable.Words.class::isInstance)
                .findFirst()
                .map(letter -> switch (Names.fold(Calculator.text(letter))) {
                    case "l" -> Alignment.LEFT;
                    case "c" -> Alignment.CENTRE;
                    case "r" -> Alignment.RIGHT;
                    default -> throw UserError.of("program.table-form").at(Calculator.text(letter));
                });
        OptionalInt decimals = format.stream()
                .filter(Variable.Scalar.class::isInstance)
                .mapToInt(number -> (int) Math.max(0, Math.min(15, Algebra.number(number))))
                .findFirst();
        Map<Table.Position, Table.Entry> cells = new LinkedHashMap<>(table.cells());
        Table.Position position = new Table.Position(Algebra.whole(row), Algebra.whole(column));
        cells.put(
                position,
                new Table.Entry(
                        value instanceof Variable.Words ? value : new Variable.Scalar(Algebra.number(value)),
                        alignment,
                        decimals));
        return grown(
                new Table(table.rows(), table.columns(), cells, table.lines(), table.widths()),
                position.row(),
                position.column());
    }

    private static Table grown(Table table, int rows, int columns) {
        if (rows > MOST_ROWS || columns > MOST_COLUMNS) {
            throw UserError.of("program.table-too-large", MOST_ROWS, MOST_COLUMNS);
        }
        return new Table(
                Math.max(rows, table.rows()),
                Math.max(columns, table.columns()),
                table.cells(),
                table.lines(),
                table.widths());
    }
}
