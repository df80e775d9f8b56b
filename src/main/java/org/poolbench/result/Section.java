package org.poolbench.result;

import org.poolbench.message.Text;

/**
 * A named table of coefficients in an estimate.
 *
 * @param key its name in JSON
 * @param title empty for an estimate's only main table
 * @param heading what the column of estimates is called
 */
public record Section(String key, Text title, Text heading, Place place, CoefficientTable table) {
    /** Where a section is shown. JSON has them all. */
    public enum Place {
        /** In the output, and in a table of equations. */
        MAIN,
        /** In the output alone, after the statistics. */
        SUPPLEMENT,
        /** Beside the effects, as a listing with charts. Its rows go through the units for each term in turn. */
        BY_UNIT
    }

    /** The one table that most estimators give. */
    public static Section coefficients(CoefficientTable table) {
        return new Section("coefficients", Text.EMPTY, Text.of("report.coefficient"), Place.MAIN, table);
    }

    public Section with(CoefficientTable changed) {
        return new Section(key, title, heading, place, changed);
    }
}
