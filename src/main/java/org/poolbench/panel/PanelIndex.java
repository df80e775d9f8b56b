package org.poolbench.panel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;

/** Which unit and period each row belongs to. Rows are in unit-then-period order, and absent ones take no room. */
public final class PanelIndex {
    private final String unitName;
    private final String periodName;
    private final List<String> units;
    private final Timeline timeline;
    private final int[] unitOf;
    private final int[] periodOf;
    private final int[] starts;

    public PanelIndex(
            String unitName, String periodName, List<String> units, Timeline timeline, int[] unitOf, int[] periodOf) {
        this.unitName = unitName;
        this.periodName = periodName;
        this.units = List.copyOf(units);
        this.timeline = timeline;
        this.unitOf = unitOf;
        this.periodOf = periodOf;
        this.starts = new int[units.size() + 1];
        for (int row = 0; row < unitOf.length; row++) {
            boolean inOrder = row == 0
                    || unitOf[row] > unitOf[row - 1]
                    || (unitOf[row] == unitOf[row - 1] && periodOf[row] > periodOf[row - 1]);
            if (!inOrder || periodOf[row] < 0 || periodOf[row] >= timeline.size()) {
                throw new IllegalArgumentException("Row " + row + " is out of order");
            }
            starts[unitOf[row] + 1]++;
        }
        for (int unit = 0; unit < units.size(); unit++) {
            starts[unit + 1] += starts[unit];
        }
    }

    /** The name of the column that identifies units. */
    public String unitName() {
        return unitName;
    }

    public String periodName() {
        return periodName;
    }

    public List<String> units() {
        return units;
    }

    public Timeline timeline() {
        return timeline;
    }

    public int rows() {
        return unitOf.length;
    }

    public int unitOf(int row) {
        return unitOf[row];
    }

    public int periodOf(int row) {
        return periodOf[row];
    }

    /** The unit of each of some rows, which ascend. The array must not be changed. */
    public int[] unitsOf(int[] rows) {
        return pick(unitOf, rows);
    }

    /** The period of each of some rows, which ascend. The array must not be changed. */
    public int[] periodsOf(int[] rows) {
        return pick(periodOf, rows);
    }

    private static int[] pick(int[] all, int[] rows) {
        return rows.length == all.length
                ? all
                : Arrays.stream(rows).map(row -> all[row]).toArray();
    }

    public String unitAt(int row) {
        return units.get(unitOf[row]);
    }

    public String periodAt(int row) {
        return timeline.name(periodOf[row]);
    }

    public int ordinalAt(int row) {
        return timeline.ordinal(periodOf[row]);
    }

    public int firstRow(int unit) {
        return starts[unit];
    }

    /** The row after the unit's last. */
    public int endRow(int unit) {
        return starts[unit + 1];
    }

    public boolean isBalanced() {
        return rows() == (long) units.size() * timeline.size();
    }

    /** The row of a unit in a period, or a negative number. */
    public int row(int unit, int period) {
        return period < 0 ? -1 : Arrays.binarySearch(periodOf, starts[unit], starts[unit + 1], period);
    }

    /** The same unit's row so many calendar steps later (earlier if negative), or a negative number. */
    public int shifted(int row, int steps) {
        long wanted = ordinalAt(row) + (long) steps * timeline.step();
        long guess = (long) row + steps;
        if (guess >= 0 && guess < rows() && unitOf[(int) guess] == unitOf[row] && ordinalAt((int) guess) == wanted) {
            return (int) guess;
        }
        return row(unitOf[row], timeline.find(wanted));
    }

    public int unit(String name) {
        return findUnit(name).orElseThrow(() -> noSuchUnit(name));
    }

    public UserError noSuchUnit(String name) {
        return UserError.of("expr.no-such-unit", name, Spelling.suggestion(name, units))
                .at(name);
    }

    public OptionalInt findUnit(String name) {
        String folded = Names.foldUnit(name);
        return IntStream.range(0, units.size())
                .filter(u -> Names.foldUnit(units.get(u)).equals(folded))
                .findFirst();
    }

    /** Whether each row is the same unit and period in both, so that their series can be compared row by row. */
    public boolean hasSameRowsAs(PanelIndex other) {
        return equals(other)
                || (Arrays.equals(unitOf, other.unitOf)
                        && units.equals(other.units)
                        && timeline.frequency() == other.timeline.frequency()
                        && IntStream.range(0, rows()).allMatch(row -> ordinalAt(row) == other.ordinalAt(row)));
    }

    /** For each row, that of the same unit and period in another index, or a negative number. */
    public int[] rowsIn(PanelIndex other) {
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, other.units.size()).forEach(unit -> positions.put(other.units.get(unit), unit));
        boolean comparable = timeline.frequency() == other.timeline.frequency();
        int[] unitThere = units.stream()
                .mapToInt(unit -> comparable ? positions.getOrDefault(unit, -1) : -1)
                .toArray();
        int[] periodThere = IntStream.range(0, timeline.size())
                .map(period -> other.timeline.find(timeline.ordinal(period)))
                .toArray();
        return IntStream.range(0, rows())
                .map(row ->
                        unitThere[unitOf[row]] < 0 ? -1 : other.row(unitThere[unitOf[row]], periodThere[periodOf[row]]))
                .toArray();
    }
}
