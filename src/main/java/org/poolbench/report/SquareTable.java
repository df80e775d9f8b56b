package org.poolbench.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.LazyList;
import org.poolbench.document.Value;

/** A symmetric matrix with the same names down and across. */
record SquareTable(List<String> names, Entries entries) {
    @FunctionalInterface
    interface Entries {
        double at(int row, int column);
    }

    Block.Table table() {
        return table(names, (i, j) -> Value.of(entries.at(i, j)));
    }

    static Block.Table table(List<String> names, BiFunction<Integer, Integer, Value> cell) {
        return Block.Table.of(
                Stream.concat(Stream.of(Value.empty()), names.stream().map(Value::literal))
                        .toList(),
                LazyList.of(
                        names.size(),
                        i -> LazyList.of(
                                names.size() + 1, j -> j == 0 ? Value.literal(names.get(i)) : cell.apply(i, j - 1))));
    }

    Data.Fields data() {
        Data.Fields data = new Data.Fields();
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < names.size(); j++) {
                data.child(names.get(i)).put(names.get(j), entries.at(i, j));
            }
        }
        return data;
    }
}
