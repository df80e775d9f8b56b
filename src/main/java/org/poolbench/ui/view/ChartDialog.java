package org.poolbench.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.command.ChartLooks;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.OptionField;
import org.poolbench.ui.kit.WindowContext;

/** Changes a chart's words, size, legend and colours, beside a preview that follows each change. */
final class ChartDialog {
    private static final List<Integer> WIDTHS = List.of(300, 400, 500, 600, 760, 900, 1100);
    private static final List<Integer> HEIGHTS = List.of(240, 300, 400, 500, 650, 850, 1100);
    private static final List<Integer> SMALL_WIDTHS = List.of(190, 250, 380, 760);
    private static final List<Integer> SMALL_HEIGHTS = List.of(130, 170, 210, 280, 420);
    private static final int MOST_PREVIEWED = 6;

    private final WindowContext context;
    private final Block.Charts picture;
    private final VBox preview = new VBox();
    private final VBox fields = new VBox(9);
    private Options look;

    ChartDialog(WindowContext context, Block.Charts picture, Options look) {
        this.context = context;
        this.picture = picture instanceof Block.Multiples grid
                ? new Block.Multiples(
                        grid.charts().stream().limit(MOST_PREVIEWED).toList(), grid.data())
                : picture;
        this.look = look;
    }

    void show(Function<Options, Statement> command, Runnable then) {
        drawFields();
        drawPreview();
        ScrollPane shown = Controls.scrolling(preview);
        shown.setPrefSize(100, 100);
        Modal modal = new Modal(
                context,
                Text.of("chart.edit"),
                new HBox(16, Controls.styled(fields, "side-options"), Controls.growing(shown)));
        modal.aside(context.controls().button("chart.reset", this::reset))
                .mainButton("window.ok", () -> modal.submit(() -> command.apply(look), result -> then.run()))
                .show(1100, 540);
    }

    private void reset() {
        look = Options.NONE;
        drawFields();
        drawPreview();
    }

    private void drawFields() {
        Chart chart = picture.first();
        boolean grid = picture instanceof Block.Multiples;
        Node legend = field(ChartLooks.LEGEND);
        Controls.show(legend, chart.hasLegend());
        fields.getChildren()
                .setAll(
                        words(ChartLooks.TITLE, grid ? Text.EMPTY : chart.title()),
                        words(ChartLooks.X_LABEL, chart.x().label()),
                        words(ChartLooks.Y_LABEL, chart.y().label()),
                        size(ChartLooks.WIDTH, grid ? SMALL_WIDTHS : WIDTHS),
                        size(ChartLooks.HEIGHT, grid ? SMALL_HEIGHTS : HEIGHTS),
                        Controls.paragraph(context.text(grid ? "chart.grid-note" : "chart.size-note"), "reason"),
                        legend,
                        field(ChartLooks.BLACK_AND_WHITE));
    }

    /** Words that are left alone are not stored, and so still follow the language and the data. */
    private Node words(Option<String> option, Text original) {
        String standard = context.text(original);
        TextField field = new TextField(look.get(option).orElse(standard));
        field.textProperty()
                .subscribe((old, text) ->
                        change(option, Optional.of(text.strip()).filter(typed -> !typed.equals(standard))));
        return context.controls().field(option.labelKey().orElseThrow(), field);
    }

    private Node size(Option<Integer> option, List<Integer> sizes) {
        return field(option.offering(sizes, pixels -> Text.of("chart.pixels", pixels)));
    }

    private <T> Node field(Option<T> option) {
        return new OptionField<>(context.controls(), option, value -> change(option, value))
                .showing(look.get(option))
                .stacked();
    }

    private <T> void change(Option<T> option, Optional<T> value) {
        look = look.set(option, value);
        drawPreview();
    }

    private void drawPreview() {
        preview.getChildren().setAll(Pictures.of(context, picture.with(ChartLooks.style(look))));
    }
}
