package org.poolbench.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.message.Text;
import org.poolbench.panel.Decimals;

/**
 * A named table of coefficients in an estimate.
 *
 * @param key its name in JSON
 * @param title empty for an estimate's only main table
 * @param heading what the column of estimates is called
 */
public record Section(String key, Text title, Text heading, Place place, CoefficientTable table) {
    static final String SHORT_RUN = "shortRun";
    private static final Pattern QUANTILE = Pattern.compile("quantile\\[(\\d+(\\.\\d+)?([eE]-\\d+)?)]");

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

    public static Section longRun(String key, CoefficientTable table) {
        return new Section(key, Text.of("estimate.long-run.title"), Text.of("report.coefficient"), Place.MAIN, table);
    }

    /** Of an error-correction model. Its first row is the adjustment. */
    public static Section shortRun(CoefficientTable table) {
        return new Section(
                SHORT_RUN, Text.of("estimate.long-run.short-run"), Text.of("report.coefficient"), Place.MAIN, table);
    }

    /** One of the tables of a model of several quantiles. */
    public static Section atQuantile(double quantile, CoefficientTable table) {
        String number = Decimals.shortest(quantile);
        return new Section(
                "quantile[" + number + "]",
                Text.of("estimate.quantile.section", number),
                Text.of("report.coefficient"),
                Place.MAIN,
                table);
    }

    /** The quantile of a section that {@link #atQuantile} made. */
    public OptionalDouble quantile() {
        Matcher match = QUANTILE.matcher(key);
        return match.matches() ? OptionalDouble.of(Double.parseDouble(match.group(1))) : OptionalDouble.empty();
    }

    public Section with(CoefficientTable changed) {
        return new Section(key, title, heading, place, changed);
    }

    /**
     * Each unit's own coefficients. Their covariances with one another are unknown.
     *
     * @param estimates by term, then by unit
     */
    public static Section byUnit(
            String key,
            Text title,
            List<Regressor> terms,
            Grouping units,
            double[][] estimates,
            double[][] stdErrors,
            double df) {
        List<Coefficient> rows = IntStream.range(0, terms.size())
                .boxed()
                .flatMap(term -> IntStream.range(0, units.count())
                        .mapToObj(unit -> new Coefficient(
                                terms.get(term).key() + "[" + units.name(unit) + "]",
                                terms.get(term).label() + " [" + units.name(unit) + "]",
                                Coefficient.Role.SPECIFIC,
                                estimates[term][unit],
                                stdErrors[term][unit])))
                .toList();
        Covariance variancesAlone = positions -> Arrays.stream(positions)
                .mapToObj(row -> Arrays.stream(positions)
                        .mapToDouble(
                                column -> row == column ? Math.pow(rows.get(row).stdError(), 2) : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        return new Section(
                key,
                title,
                Text.of("report.coefficient"),
                Place.BY_UNIT,
                new CoefficientTable(rows, variancesAlone, df));
    }

    /** The rows of a section that goes by unit, under the label of their term. */
    public Map<String, List<Coefficient>> byTerm(Grouping units) {
        Map<String, List<Coefficient>> terms = new LinkedHashMap<>();
        int suffix = (" [" + units.name(0) + "]").length();
        for (int first = 0; first < table.rows().size(); first += units.count()) {
            String label = table.rows().get(first).label();
            terms.put(
                    label.substring(0, Math.max(0, label.length() - suffix)),
                    table.rows().subList(first, first + units.count()));
        }
        return terms;
    }
}
