package org.poolbench.workfile.format;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.poolbench.document.Alignment;
import org.poolbench.message.Text;
import org.poolbench.workfile.Unread;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

/** A program's variable in the manifest. It has one of the keys scalar, text, group, matrix and table. */
final class StoredVariable {
    private StoredVariable() {}

    static JsonElement write(String name, Variable variable) {
        JsonOut stored = new JsonOut().put("name", name);
        if (variable instanceof Variable.Scalar scalar) {
            return stored.put("scalar", scalar.value()).json();
        }
        if (variable instanceof Variable.Words words) {
            return stored.put("text", words.value()).json();
        }
        if (variable instanceof Variable.Group group) {
            return stored.put("group", group.members()).json();
        }
        return variable instanceof Variable.Matrix matrix
                ? stored.put("matrix", Arrays.asList(matrix.values()), JsonOut::numbers)
                        .json()
                : stored.put("table", write((Variable.Table) variable)).json();
    }

    private static JsonElement write(Variable.Table table) {
        JsonOut widths = new JsonOut();
        table.widths().forEach((column, width) -> widths.put(column.toString(), width));
        return new JsonOut()
                .put("rows", table.rows())
                .put("columns", table.columns())
                .put(
                        "cells",
                        table.cells().entrySet(),
                        cell -> new JsonOut()
                                .put("row", cell.getKey().row())
                                .put("column", cell.getKey().column())
                                .put("content", write("", cell.getValue().content()))
                                .put("alignment", cell.getValue().alignment().map(Alignment::name), JsonPrimitive::new)
                                .put(
                                        "decimals",
                                        cell.getValue().decimals().stream()
                                                .boxed()
                                                .findFirst(),
                                        JsonPrimitive::new)
                                .json())
                .put("lines", table.lines(), JsonPrimitive::new)
                .put("widths", widths.json())
                .json();
    }

    /** Adds the variable to a workspace, as one that could not be read if that is so. */
    static Workspace addTo(Workspace workspace, JsonIn stored) {
        String name = stored.string("name");
        return Unreadable.attempt(() -> workspace.with(name, read(stored)))
                .orElseGet(() -> workspace.with(new Unread(
                        Unread.Kind.VARIABLE,
                        name,
                        Text.of("command.variable-left-out", name),
                        stored.json().toString(),
                        Map.of(),
                        Optional.empty())));
    }

    private static Variable read(JsonIn stored) {
        return stored.find("text")
                .<Variable>map(text -> new Variable.Words(text.string()))
                .or(() -> stored.find("group").map(members -> new Variable.Group(members.strings())))
                .or(() -> stored.find("matrix").map(StoredVariable::readMatrix))
                .or(() -> stored.find("table").map(StoredVariable::readTable))
                .orElseGet(() -> new Variable.Scalar(stored.number("scalar")));
    }

    private static Variable readMatrix(JsonIn stored) {
        List<double[]> rows = stored.list(JsonIn::numbers);
        Unreadable.unless(rows.stream().mapToInt(row -> row.length).distinct().count() == 1, "matrix");
        return new Variable.Matrix(rows.toArray(double[][]::new));
    }

    private static Variable readTable(JsonIn stored) {
        Map<Variable.Table.Position, Variable.Table.Entry> cells = new LinkedHashMap<>();
        for (JsonIn cell : stored.get("cells").list(Function.identity())) {
            cells.put(
                    new Variable.Table.Position(cell.whole("row"), cell.whole("column")),
                    new Variable.Table.Entry(
                            read(cell.get("content")),
                            cell.find("alignment").map(word -> word.choice(Alignment.values(), Alignment::name)),
                            cell.find("decimals").stream()
                                    .mapToInt(JsonIn::whole)
                                    .findFirst()));
        }
        Map<Integer, Integer> widths = new HashMap<>();
        stored.get("widths")
                .fields()
                .forEach(width ->
                        widths.put(new JsonIn("widths", new JsonPrimitive(width.key())).whole(), width.whole()));
        return new Variable.Table(
                stored.whole("rows"),
                stored.whole("columns"),
                cells,
                Set.copyOf(stored.get("lines").list(JsonIn::whole)),
                Map.copyOf(widths));
    }
}
