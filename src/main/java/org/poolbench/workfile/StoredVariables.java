package org.poolbench.workfile;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Converts variables to their form in the manifest, and back. */
final class StoredVariables {
    private StoredVariables() {}

    static Manifest.StoredVariable store(String name, Variable variable) {
        return new Manifest.StoredVariable(
                name,
                variable instanceof Variable.Scalar scalar ? scalar.value() : null,
                variable instanceof Variable.Words words ? words.value() : null,
                variable instanceof Variable.Matrix matrix ? matrix.values() : null,
                variable instanceof Variable.Table table ? store(table) : null);
    }

    private static Manifest.StoredTable store(Variable.Table table) {
        List<Manifest.StoredCell> cells = table.cells().entrySet().stream()
                .map(cell -> new Manifest.StoredCell(
                        cell.getKey().row(),
                        cell.getKey().column(),
                        store("", cell.getValue().content()),
                        cell.getValue().alignment().orElse(null),
                        cell.getValue().decimals().stream().boxed().findFirst().orElse(null)))
                .toList();
        return new Manifest.StoredTable(
                table.rows(), table.columns(), cells, List.copyOf(table.lines()), table.widths());
    }

    static Variable restore(Manifest.StoredVariable stored) {
        if (stored.text() != null) {
            return new Variable.Words(stored.text());
        }
        double[][] matrix = stored.matrix();
        if (matrix != null) {
            if (Arrays.stream(matrix).mapToInt(row -> row.length).distinct().count() != 1) {
                throw new IllegalArgumentException("A matrix is not rectangular");
            }
            return new Variable.Matrix(matrix);
        }
        return stored.table() != null
                ? restore(stored.table())
                : new Variable.Scalar(Objects.requireNonNull(stored.scalar()));
    }

    private static Variable.Table restore(Manifest.StoredTable table) {
        Map<Variable.Table.Position, Variable.Table.Entry> cells = new LinkedHashMap<>();
        table.cells()
                .forEach(cell -> cells.put(
                        new Variable.Table.Position(cell.row(), cell.column()),
                        new Variable.Table.Entry(
                                restore(cell.content()),
                                Optional.ofNullable(cell.alignment()),
                                cell.decimals() == null ? OptionalInt.empty() : OptionalInt.of(cell.decimals()))));
        return new Variable.Table(
                table.rows(), table.columns(), cells, Set.copyOf(table.lines()), Map.copyOf(table.widths()));
    }
}
