package org.poolbench.ui.view;

import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.document.Block;
import org.poolbench.document.Value;
import org.poolbench.message.Translator;

/** Orders the rows of a table by one column. Missing numbers come last, and names that are numbers sort as such. */
final class RowSorter {
    private RowSorter() {}

    static List<Integer> order(Block.Table table, int column, boolean ascending, Translator translator) {
        double[] numbers = new double[table.rows().size()];
        String[] words = new String[numbers.length];
        for (int row = 0; row < numbers.length; row++) {
            Value value = table.rows().get(row).get(column);
            words[row] = value instanceof Value.Figure ? "" : value.shown(translator);
            boolean digits = !words[row].isEmpty()
                    && words[row].length() < 16
                    && words[row].chars().allMatch(c -> c >= '0' && c <= '9');
            numbers[row] = value instanceof Value.Figure figure
                    ? figure.number()
                    : digits ? Double.parseDouble(words[row]) : Double.NaN;
        }
        int sign = ascending ? 1 : -1;
        return IntStream.range(0, numbers.length)
                .boxed()
                .sorted((a, b) -> {
                    int byNumber = Double.compare(sign * numbers[a], sign * numbers[b]);
                    return byNumber != 0 ? byNumber : sign * words[a].compareToIgnoreCase(words[b]);
                })
                .toList();
    }
}
