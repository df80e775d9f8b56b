package org.poolbench.importing.match;

import java.util.List;
import org.poolbench.panel.PanelIndex;

/** The distinct units of a file, or the distinct values of another key, under their heading. */
public record UnitColumn(String heading, List<String> units) {
    public static UnitColumn of(PanelIndex index) {
        return new UnitColumn(index.unitName(), index.units());
    }

    public boolean holdsCountries() {
        return CountryColumn.of(this).certainty() == CountryColumn.Certainty.SURE;
    }
}
