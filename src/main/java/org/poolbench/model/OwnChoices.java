package org.poolbench.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poolbench.expr.Term;
import org.poolbench.option.Options;

/**
 * The part of a specification that only its method understands.
 *
 * @param terms without empty lists
 */
public record OwnChoices(Options options, Map<Marker, List<Term>> terms) {
    public static final OwnChoices NONE = new OwnChoices(Options.NONE, Map.of());

    OwnChoices with(Marker marker, List<Term> listed) {
        Map<Marker, List<Term>> changed = new LinkedHashMap<>(terms);
        changed.put(marker, List.copyOf(listed));
        changed.values().removeIf(List::isEmpty);
        return new OwnChoices(options, Collections.unmodifiableMap(changed));
    }
}
