package org.poolbench.ui.view;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.text.Font;
import org.poolbench.document.Block;
import org.poolbench.document.Value;
import org.poolbench.message.Translator;

/** Measures a table's text before it is shown, to size its columns and line up their decimal points. */
final class ColumnRuler {
    private static final int ROWS_MEASURED = 150;
    private static final double PADDING = 26;
    private static final double WIDEST = 420;

    /** @param fraction the room kept after the whole part of each number; 0 if the points are not lined up */
    record Measure(double width, double fraction) {}

    private final Translator translator;
    private final javafx.scene.text.Text ruler = new javafx.scene.text.Text();

    ColumnRuler(Translator translator) {
        this.translator = translator;
    }

    void use(Font font) {
        ruler.setFont(font);
    }

    Measure measure(Block.Table table, int column, String heading) {
        int rows = table.rows().size();
        List<Value> sample = IntStream.range(0, Math.min(rows, ROWS_MEASURED))
                .mapToObj(i -> table.rows()
                        .get(rows <= ROWS_MEASURED ? i : (int) ((rows - 1L) * i / (ROWS_MEASURED - 1)))
                        .get(column))
                .toList();
        double aligned = sample.stream().mapToDouble(this::fractionWidth).max().orElse(0);
        // Numbers of very different sizes would need a far wider column to line up their points.
        boolean exponents = sample.stream()
                .anyMatch(value ->
                        value instanceof Value.Figure figure && figure.digits().isScientific(figure.number()));
        double fraction = exponents || widest(sample, aligned) > 1.5 * widest(sample, 0) ? 0 : aligned;
        double head = 1.16 * width(heading) + (table.sortable() ? 16 : 0);
        return new Measure(Math.min(WIDEST, Math.max(widest(sample, fraction), head) + PADDING), fraction);
    }

    /** The space after a value that puts its point in line with the others. */
    double trailingSpace(Value value, double fraction) {
        return value instanceof Value.Figure && value.alignment().isEmpty()
                ? Math.max(0, fraction - fractionWidth(value))
                : 0;
    }

    private double widest(List<Value> values, double fraction) {
        return values.stream()
                .mapToDouble(value -> width(value.shown(translator)) + trailingSpace(value, fraction))
                .max()
                .orElse(0);
    }

    private double width(String text) {
        ruler.setText(text);
        return Math.ceil(ruler.getLayoutBounds().getWidth());
    }

    /** The width of what follows a number's whole part. */
    private double fractionWidth(Value value) {
        return value instanceof Value.Figure figure ? width(figure.shown().replaceFirst("^\\(?[-−]?[\\d,]*–?", "")) : 0;
    }
}
