package org.poolbench.importing.grid;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a statistics package's file says about its columns, beyond their names in the first row.
 *
 * @param internal columns that serve as keys and are not offered as series
 * @param observations a column that numbers the rows, which are periods unless the table is stacked
 */
public record Metadata(
        Map<Integer, String> labels,
        Map<Integer, Map<String, String>> valueLabels,
        Optional<String> unit,
        Optional<String> period,
        Set<Integer> internal,
        Optional<Integer> observations) {
    public static final Metadata NONE =
            new Metadata(Map.of(), Map.of(), Optional.empty(), Optional.empty(), Set.of(), Optional.empty());
}
