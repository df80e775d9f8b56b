package org.poolbench.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.message.UserError;

/** The dummies that {@code @expand(x)} stands for: one for each value that x takes in the rows used. */
public record Dummies(Term source, String[] values, boolean numeric, Omit omit) {
    private static final int MOST_LEVELS = 2000;

    /** The level left out as the base. */
    public enum Omit {
        NONE,
        FIRST,
        LAST
    }

    public static boolean isExpand(Term term) {
        return term.isCallOf("@expand");
    }

    public static Dummies of(Term expand, Evaluator evaluator) {
        String text = expand.text();
        List<String> arguments = expand.arguments();
        String option = arguments.size() == 2 ? arguments.get(1) : "";
        Omit omit = option.equalsIgnoreCase("@dropfirst")
                ? Omit.FIRST
                : option.equalsIgnoreCase("@droplast") ? Omit.LAST : Omit.NONE;
        if (arguments.size() != (omit == Omit.NONE ? 1 : 2)) {
            throw UserError.of("expr.expand-form").at(text);
        }
        Term source = Term.parse(arguments.get(0));
        String[] values = evaluator.asText(source.expr());
        boolean numeric =
                Arrays.stream(values).distinct().allMatch(value -> value.matches("(-?\\d+(\\.\\d+)?(E-?\\d+)?)?"));
        return new Dummies(source, values, numeric, omit);
    }

    /** Zero where x has a value, so that the rows without one can be dropped. */
    public Column presence() {
        return Column.of(values.length, row -> values[row].isEmpty() ? Double.NaN : 0);
    }

    public List<String> levels(int[] rows) {
        Comparator<String> order =
                numeric ? Comparator.comparingDouble(Double::parseDouble) : Comparator.naturalOrder();
        List<String> levels = new ArrayList<>(IntStream.of(rows)
                .mapToObj(row -> values[row])
                .filter(value -> !value.isEmpty())
                .distinct()
                .sorted(order)
                .toList());
        if (levels.size() > MOST_LEVELS) {
            throw UserError.of("expr.too-many-dummies", source.text(), levels.size(), MOST_LEVELS);
        }
        if (omit != Omit.NONE && !levels.isEmpty()) {
            levels.remove(omit == Omit.FIRST ? 0 : levels.size() - 1);
        }
        return levels;
    }

    public double[] dummy(String level) {
        return Column.of(
                        values.length,
                        row -> values[row].isEmpty() ? Double.NaN : Operator.truth(values[row].equals(level)))
                .values();
    }

    public Dummies pick(int[] rows) {
        return new Dummies(
                source, IntStream.of(rows).mapToObj(row -> values[row]).toArray(String[]::new), numeric, omit);
    }
}
