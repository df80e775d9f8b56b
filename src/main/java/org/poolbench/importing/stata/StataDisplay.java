package org.poolbench.importing.stata;

import org.poolbench.importing.grid.StoredGrid;
import org.poolbench.panel.Frequency;

/** What a display format of Stata makes of a number. Its dates count days or longer periods from 1960. */
@FunctionalInterface
interface StataDisplay {
    int DAYS_1960_TO_1970 = 3653;

    void put(StoredGrid grid, int row, int column, double value);

    static StataDisplay of(String format) {
        String code = format.replace("-", "");
        if (code.startsWith("%d")) {
            return days(1);
        }
        return switch (code.substring(0, Math.min(3, code.length()))) {
            case "%td" -> days(1);
            case "%tc", "%tC" -> days(86_400_000);
            case "%tw" -> periods(Frequency.WEEKLY, 52);
            case "%tm" -> periods(Frequency.MONTHLY, 12);
            case "%tq" -> periods(Frequency.QUARTERLY, 4);
            case "%th" -> periods(Frequency.HALF_YEARLY, 2);
            default -> StoredGrid::putNumber;
        };
    }

    private static StataDisplay days(int perDay) {
        return (grid, row, column, value) -> grid.putDate(row, column, value / perDay - DAYS_1960_TO_1970);
    }

    private static StataDisplay periods(Frequency frequency, int perYear) {
        return (grid, row, column, value) -> grid.putText(row, column, frequency.name((int) value + 1960 * perYear));
    }
}
