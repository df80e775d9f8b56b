package org.poolbench.inference.post;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.panel.Names;
import org.poolbench.result.CoefficientTable;

/** Finds coefficients by key in a table that may have thousands. */
final class Positions {
    private final Map<String, Integer> byKey = new HashMap<>();
    private final CoefficientTable table;

    Positions(CoefficientTable table) {
        this.table = table;
        IntStream.range(0, table.rows().size())
                .forEach(i -> byKey.putIfAbsent(Names.fold(table.rows().get(i).key()), i));
    }

    static String specific(String key, String level) {
        return key + "[" + level + "]";
    }

    Optional<Integer> of(String key) {
        return Optional.ofNullable(byKey.get(Names.fold(key)));
    }

    Optional<Double> estimate(String key) {
        return of(key).map(position -> table.rows().get(position).estimate());
    }

    /** NaN for those that the table lacks. */
    double[] estimates(List<String> keys) {
        return keys.stream()
                .mapToDouble(key -> estimate(key).orElse(Double.NaN))
                .toArray();
    }
}
