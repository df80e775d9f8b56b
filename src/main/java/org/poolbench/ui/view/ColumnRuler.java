package org.poolbench.ui.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
    private static final int MOST_REMEMBERED = 2000;
    private static final Pattern WHOLE_PART = Pattern.compile("^\\(?[-−]?[\\d,]*–?");

    /** @param fraction the room kept after the whole part of each number; 0 if the points are not lined up */
    record Measure(double width, double fraction) {}

    private final Map<String, Double> widths = new HashMap<>();
    private final Translator translator;
    private final javafx.scene.text.Text ruler = new javafx.scene.text.Text();

    private boolean evenDigits;

    ColumnRuler(Translator translator) {
        this.translator = translator;
    }

    void use(Font font) {
        ruler.setFont(font);
        widths.clear();
        ruler.setText("1111111111");
        double narrowest = ruler.getLayoutBounds().getWidth();
        ruler.setText("0000000000");
        evenDigits = Math.abs(ruler.getLayoutBounds().getWidth() - narrowest) < 0.5;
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

    boolean isCutShort(String text) {
        return width(text) + PADDING > WIDEST;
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
        if (widths.size() > MOST_REMEMBERED) {
            widths.clear();
        }
        return widths.computeIfAbsent(evenDigits ? shapeOf(text) : text, shape -> {
            ruler.setText(shape);
            return Math.ceil(ruler.getLayoutBounds().getWidth());
        });
    }

    /** Where digits are equally wide, a column of numbers has only a few shapes. */
    private static String shapeOf(String text) {
        char[] shape = text.toCharArray();
        for (int i = 0; i < shape.length; i++) {
            shape[i] = shape[i] > '0' && shape[i] <= '9' ? '0' : shape[i];
        }
        return new String(shape);
    }

    /** The width of what follows a number's whole part. */
    private double fractionWidth(Value value) {
        return value instanceof Value.Figure figure
                ? width(WHOLE_PART.matcher(figure.shown()).replaceFirst(""))
                : 0;
    }
}
