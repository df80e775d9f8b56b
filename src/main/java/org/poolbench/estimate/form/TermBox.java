package org.poolbench.estimate.form;

import org.poolbench.model.Marker;

/** A box of the Estimate dialog into which series are put. */
public record TermBox(String id, String labelKey) {
    public static final TermBox DEPENDENT = new TermBox("dependent", "report.dependent");
    public static final TermBox COMMON = new TermBox("common", "dialog.common");
    public static final TermBox BY_UNIT = of(Marker.BY_UNIT);
    public static final TermBox BY_PERIOD = of(Marker.BY_PERIOD);
    public static final TermBox TREATMENT = of(Marker.TREATMENT);
    public static final TermBox EXOGENOUS = new TermBox("exogenous", "dialog.exogenous");
    public static final TermBox ENDOGENOUS = new TermBox("endogenous", "dialog.endogenous");
    public static final TermBox OUTSIDE_INSTRUMENTS = new TermBox("instruments", "dialog.instruments");

    public static TermBox of(Marker marker) {
        return new TermBox(marker.labelKey().substring(marker.labelKey().lastIndexOf('.') + 1), marker.labelKey());
    }

    /** Whether a second term replaces the first. */
    public boolean holdsOne() {
        return equals(DEPENDENT) || equals(TREATMENT);
    }
}
