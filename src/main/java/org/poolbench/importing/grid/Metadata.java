package org.poolbench.importing.grid;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a statistics package's file says about its columns, beyond their names in the first row.
 *
 * @param internal columns that serve as keys and are not offered as series
 */
public record Metadata(
        Map<Integer, String> labels,
        Map<Integer, Map<String, String>> valueLabels,
        Optional<String> unit,
        Optional<String> period,
        Set<Integer> internal) {
    public static final Metadata NONE = new Metadata(Map.of(), Map.of(), Optional.empty(), Optional.empty(), Set.of());
}
