package org.poolbench.importing.combine;

import org.poolbench.importing.Imported;
import org.poolbench.panel.PanelIndex;

/** One of several files, with the telling part of its name and how it was read. */
record Piece(DataFile file, String name, Imported read) {
    PanelIndex index() {
        return read.panel().index();
    }
}
