package org.poolbench.importing.eviews;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Metadata;
import org.poolbench.importing.grid.StoredGrid;
import org.poolbench.panel.Frequency;

/** Receives the series of one page of a workfile, and dates its rows. */
final class EviewsPage {
    private static final double MISSING = 1e-37;
    private static final int DAYS_TO_1970 = 719_162;
    /** The start of the year 1000. Smaller numbers in the date series count the periods of an undated panel. */
    private static final int FIRST_DATE = 364_877;

    private final StoredGrid grid;
    private final Map<Integer, String> labels = new HashMap<>();
    private int column = -1;
    private int dateColumn = -1;

    EviewsPage(String name) {
        this.grid = new StoredGrid(name);
    }

    /** Every workfile has residuals, which are no data. */
    static boolean isData(String series) {
        return !series.equalsIgnoreCase("RESID") && !series.startsWith("@");
    }

    void beginSeries(String name, String label) {
        grid.putText(0, ++column, name);
        dateColumn = name.equalsIgnoreCase("DATEID") ? column : dateColumn;
        if (!label.isBlank()) {
            labels.put(column, label.strip());
        }
    }

    void number(int row, double value) {
        if (value >= FIRST_DATE && column == dateColumn) {
            grid.putDate(row, column, value - DAYS_TO_1970);
        } else if (value != MISSING && value != (float) MISSING) {
            grid.putNumber(row, column, value);
        }
    }

    void text(int row, String text) {
        grid.putText(row, column, text);
    }

    /**
     * A page without a date series is a plain run of periods, with a series such as GDP_JPN for each unit.
     *
     * @param perYear any but 1, 2, 4 and 12 has the rows numbered
     */
    Grid finish(int rows, int perYear, int firstYear, int firstPart) {
        if (dateColumn >= 0) {
            grid.describe(new Metadata(
                    labels,
                    Map.of(),
                    Optional.empty(),
                    Optional.of(grid.cell(0, dateColumn).text()),
                    Set.of(dateColumn),
                    Optional.empty()));
        } else if (column >= 0) {
            Frequency frequency = switch (perYear) {
                case 2 -> Frequency.HALF_YEARLY;
                case 4 -> Frequency.QUARTERLY;
                case 12 -> Frequency.MONTHLY;
                default -> Frequency.UNDATED;
            };
            int first =
                    frequency != Frequency.UNDATED ? firstYear * perYear + firstPart - 1 : perYear == 1 ? firstYear : 1;
            beginSeries("obs_period", "");
            for (int row = 1; row <= rows; row++) {
                text(row, frequency.name(first + row - 1));
            }
            grid.describe(
                    new Metadata(labels, Map.of(), Optional.empty(), Optional.empty(), Set.of(), Optional.of(column)));
        }
        return grid;
    }
}
