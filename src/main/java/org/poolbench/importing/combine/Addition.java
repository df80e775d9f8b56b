package org.poolbench.importing.combine;

import java.util.List;
import org.poolbench.importing.Imported;
import org.poolbench.panel.PanelIndex;

/**
 * A file that is ready to be merged.
 *
 * @param keys what its units are matched on; none if it has only periods
 * @param hasPeriods false if its values hold in every period
 */
record Addition(Imported read, List<Key> keys, boolean hasPeriods) {
    /** @param values the key's value for each unit of the file */
    record Key(OpenKey open, String heading, List<String> values) {}

    static Addition byUnit(Imported read, OpenKey key, boolean hasPeriods) {
        PanelIndex index = read.panel().index();
        return new Addition(read, List.of(new Key(key, index.unitName(), index.units())), hasPeriods);
    }

    PanelIndex index() {
        return read.panel().index();
    }
}
