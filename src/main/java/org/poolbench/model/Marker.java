package org.poolbench.model;

/**
 * A word that starts a further list of terms in a command.
 *
 * @param labelKey names the list in a form or an output
 */
public record Marker(String word, String labelKey) {
    public static final Marker BY_UNIT = new Marker("@cxreg", "dialog.by-unit");
    public static final Marker BY_PERIOD = new Marker("@perreg", "dialog.by-period");
    public static final Marker INSTRUMENTS = new Marker("@inst", "report.instruments");
    public static final Marker TREATMENT = new Marker("@treat", "estimate.did.treatment");
}
