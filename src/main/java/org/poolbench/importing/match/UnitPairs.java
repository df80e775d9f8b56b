package org.poolbench.importing.match;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.poolbench.expr.Syntax;

/**
 * The units that the user has paired, written {@code Acme Corp=ACME; Beta=}.
 *
 * @param partners for a unit of the file, the open unit that it is, or the empty string to keep it apart
 */
public record UnitPairs(Map<String, String> partners) {
    public static final UnitPairs NONE = new UnitPairs(Map.of());

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[;=\"(\\[]");

    public static Optional<UnitPairs> read(String text) {
        UnitPairs pairs = NONE;
        for (String pair : Syntax.split(text, ';')) {
            List<String> sides = Syntax.split(pair, '=');
            if (sides.size() == 2 && !sides.get(0).isEmpty()) {
                pairs = pairs.with(Syntax.unquote(sides.get(0)), Syntax.unquote(sides.get(1)));
            } else if (!pair.isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(pairs).filter(read -> !read.partners.isEmpty());
    }

    public String write() {
        return partners.entrySet().stream()
                .map(pair -> quoted(pair.getKey()) + "=" + quoted(pair.getValue()))
                .collect(Collectors.joining("; "));
    }

    private static String quoted(String name) {
        return NEEDS_QUOTES.matcher(name).find() ? Syntax.quote(name) : name;
    }

    public UnitPairs with(String unit, String partner) {
        Map<String, String> changed = new LinkedHashMap<>(partners);
        changed.put(unit, partner);
        return new UnitPairs(changed);
    }

    public UnitPairs without(String unit) {
        Map<String, String> changed = new LinkedHashMap<>(partners);
        changed.remove(unit);
        return new UnitPairs(changed);
    }
}
