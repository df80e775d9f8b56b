package org.poolbench.render.dataset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.poolbench.message.UserError;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;

/** The panel as Stata wants it for xtset: a numeric unit, a period counted from 1960, and then the series. */
final class StataVariables {
    private static final int MOST_VARIABLES = 32_767;
    private static final int MOST_VALUE_LABELS = 65_536;
    private static final int LONGEST_LABEL = 80;
    private static final LocalDate FIRST_DAY = LocalDate.of(1960, 1, 1);

    sealed interface Values {}

    /** @param labels of the codes from 1 on, if they have any */
    record Whole(IntUnaryOperator atRow, List<String> labels) implements Values {}

    record Real(IntToDoubleFunction atRow) implements Values {}

    record Words(IntFunction<String> atRow) implements Values {}

    record Variable(String name, String label, String format, Values values) {}

    private StataVariables() {}

    static List<Variable> of(Panel panel) {
        if (panel.series().size() + 3 > MOST_VARIABLES) {
            throw UserError.of("wfsave.too-many-series", MOST_VARIABLES);
        }
        PanelIndex index = panel.index();
        List<String> own = new ArrayList<>(panel.columnNames());
        own.add(Names.unused(index.unitName() + "_name", panel::has));
        List<String> names = StataNames.of(own);
        List<Variable> variables = new ArrayList<>();
        boolean numbered = StackedTable.areNumbers(index.units());
        variables.add(unit(index, names.get(0), numbered));
        variables.add(period(index, names.get(1)));
        for (Series series : panel.series()) {
            String name = names.get(variables.size());
            String label = label(series.name(), name, series.label());
            variables.add(
                    series instanceof Series.Numbers numbers
                            ? new Variable(name, label, "%10.0g", new Real(row -> numbers.values()[row]))
                            : new Variable(
                                    name, label, "%-20s", new Words(row -> ((Series.Words) series).values()[row])));
        }
        if (!numbered && index.units().size() > MOST_VALUE_LABELS) {
            variables.add(
                    new Variable(names.get(variables.size()), index.unitName(), "%-20s", new Words(index::unitAt)));
        }
        return variables;
    }

    /** Names become codes with labels, as after Stata's encode. */
    private static Variable unit(PanelIndex index, String name, boolean numbered) {
        String label = label(index.unitName(), name, "");
        if (!numbered) {
            return new Variable(
                    name,
                    label,
                    "%20.0g",
                    new Whole(
                            row -> index.unitOf(row) + 1,
                            index.units().size() > MOST_VALUE_LABELS ? List.of() : index.units()));
        }
        double[] numbers =
                index.units().stream().mapToDouble(Double::parseDouble).toArray();
        return Arrays.stream(numbers).allMatch(number -> Math.abs(number) < 1e9)
                ? new Variable(name, label, "%12.0g", new Whole(row -> (int) numbers[index.unitOf(row)], List.of()))
                : new Variable(name, label, "%16.0f", new Real(row -> numbers[index.unitOf(row)]));
    }

    private static Variable period(PanelIndex index, String name) {
        Frequency frequency = index.timeline().frequency();
        String format = switch (frequency) {
            case UNDATED -> "%12.0g";
            case ANNUAL -> "%ty";
            case HALF_YEARLY -> "%th";
            case QUARTERLY -> "%tq";
            case MONTHLY -> "%tm";
            case WEEKLY -> "%tw";
            case DAILY -> "%td";
        };
        int origin =
                frequency == Frequency.ANNUAL || frequency == Frequency.UNDATED ? 0 : frequency.containing(FIRST_DAY);
        return new Variable(
                name,
                label(index.periodName(), name, ""),
                format,
                new Whole(row -> index.ordinalAt(row) - origin, List.of()));
    }

    private static String label(String ownName, String writtenName, String label) {
        String whole = ownName.equals(writtenName) ? label : label.isEmpty() ? ownName : ownName + ": " + label;
        return whole.substring(
                0, whole.offsetByCodePoints(0, Math.min(LONGEST_LABEL, whole.codePointCount(0, whole.length()))));
    }
}
