package org.poolbench.importing.match;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.poolbench.panel.Names;
import org.poolbench.panel.PanelIndex;

/** The distinct units of a file, or the distinct values of another key, under their heading. */
public final class UnitColumn {
    private final String heading;
    private final List<String> units;
    private @Nullable Map<String, Integer> positions;

    public UnitColumn(String heading, List<String> units) {
        this.heading = heading;
        this.units = units;
    }

    public static UnitColumn of(PanelIndex index) {
        return new UnitColumn(index.unitName(), index.units());
    }

    public String heading() {
        return heading;
    }

    public List<String> units() {
        return units;
    }

    public boolean holdsCountries() {
        return CountryColumn.of(this).certainty() == CountryColumn.Certainty.SURE;
    }

    /** The position of the unit that is spelt so, apart from letter case and spaces, or -1. */
    int find(String name) {
        if (positions == null) {
            positions = new HashMap<>(2 * units.size());
            for (int unit = 0; unit < units.size(); unit++) {
                positions.putIfAbsent(Names.foldUnit(units.get(unit)), unit);
            }
        }
        return positions.getOrDefault(Names.foldUnit(name), -1);
    }
}
