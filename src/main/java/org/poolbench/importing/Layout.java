package org.poolbench.importing;

import org.poolbench.message.Choice;

/** The ways in which a file arranges a panel. */
public enum Layout implements Choice {
    STACKED("stacked", "import.layout-stacked"),
    TRANSPOSED("transposed", "import.layout-transposed"),
    ONE_VALUE_A_ROW("long", "import.layout-long"),
    PERIODS_ACROSS("periodsacross", "import.layout-periods-across"),
    UNITS_ACROSS("unitsacross", "import.layout-units-across"),
    UNIT_IN_NAME("unitinname", "import.layout-unit-in-name"),
    PERIOD_IN_NAME("periodinname", "import.layout-period-in-name"),
    TWO_HEADER_ROWS("twoheaders", "import.layout-two-headers"),
    BLOCK_PER_UNIT("blockperunit", "import.layout-block-per-unit"),
    BLOCK_PER_SERIES("blockperseries", "import.layout-block-per-series"),
    BLOCK_PER_PERIOD("blockperperiod", "import.layout-block-per-period"),
    SHEET_PER_SERIES("sheetperseries", "import.layout-sheet-per-series"),
    SHEET_PER_UNIT("sheetperunit", "import.layout-sheet-per-unit"),
    SHEET_PER_PERIOD("sheetperperiod", "import.layout-sheet-per-period");

    private final Wording wording;

    Layout(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
