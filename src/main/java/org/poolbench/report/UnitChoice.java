package org.poolbench.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/**
 * Which units a set of small charts shows, and on what scale.
 *
 * @param find part of a name, or empty for all units
 * @param page counted from 1; empty for all pages
 */
public record UnitChoice(String find, OptionalInt page, boolean freeScale) {
    public static final int PAGE_SIZE = 48;

    /** The positions of the units whose name contains the text sought. */
    public int[] matches(List<String> units) {
        String sought = Names.foldUnit(find);
        return IntStream.range(0, units.size())
                .filter(unit ->
                        sought.isEmpty() || Names.foldUnit(units.get(unit)).contains(sought))
                .toArray();
    }

    public static int pages(int matches) {
        return Math.max(1, (matches + PAGE_SIZE - 1) / PAGE_SIZE);
    }

    /** The positions on the page chosen, or on the first, for a single chart that cannot hold more. */
    int[] onePage(List<String> names) {
        return new UnitChoice(find, OptionalInt.of(page.orElse(1)), freeScale).onPage(matches(names));
    }

    int[] onPage(int[] matches) {
        if (matches.length == 0) {
            throw UserError.of("report.no-unit-matches", find);
        }
        if (page.isEmpty()) {
            return matches;
        }
        if (page.getAsInt() > pages(matches.length)) {
            throw UserError.of("report.no-such-page", page.getAsInt(), pages(matches.length));
        }
        int from = (page.getAsInt() - 1) * PAGE_SIZE;
        return Arrays.copyOfRange(matches, from, Math.min(matches.length, from + PAGE_SIZE));
    }
}
