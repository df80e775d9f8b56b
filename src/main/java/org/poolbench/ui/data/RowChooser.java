package org.poolbench.ui.data;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Timeline;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.ExpressionField;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.TickList;
import org.poolbench.ui.kit.WindowContext;

/** The controls that choose rows: ticked units, a range of periods and a condition. */
final class RowChooser extends HBox {
    RowChooser(WindowContext context, SampleModel model, Runnable onChange) {
        super(16);
        Panel panel = context.workspace().panel();
        BiConsumer<Integer, Integer> setRange = (firstPeriod, lastPeriod) -> {
            model.setRange(firstPeriod, lastPeriod);
            onChange.run();
        };

        Controls controls = context.controls();
        Timeline timeline = panel.index().timeline();
        List<Integer> periods = IntStream.range(0, timeline.size()).boxed().toList();
        Picker<Integer> first = new Picker<>(timeline::name, period -> setRange.accept(period, model.lastPeriod()));
        Picker<Integer> last = new Picker<>(timeline::name, period -> setRange.accept(model.firstPeriod(), period));
        first.offer(periods, model.firstPeriod());
        last.offer(periods, model.lastPeriod());
        ExpressionField condition = new ExpressionField(
                context,
                "data.condition-prompt",
                List.of(" > ", " < ", " >= ", " <= ", " = ", " <> ", " and ", " or ", "-"));
        condition.field().setText(model.condition());
        condition.field().textProperty().addListener((property, old, text) -> {
            model.setCondition(text);
            onChange.run();
        });
        SeriesList series = new SeriesList(context, "sample-series").offer(SeriesList.entries(context, panel));
        series.onActivate(condition::insert);
        series.list().getSelectionModel().selectFirst();
        VBox units = controls.field(
                "data.ticked-cross-sections",
                Controls.growing(new TickList(
                        context, "view.find-unit", panel.index().units(), model::isTicked, model::tick, onChange)));
        units.setPrefWidth(260);
        units.setMinWidth(260);
        VBox right = new VBox(
                10,
                Controls.row(controls.inline("data.from", first), controls.inline("data.to", last)),
                controls.field("data.condition", condition),
                Controls.growing(new HBox(
                        12,
                        column(controls, "data.insert-series", series),
                        column(
                                controls,
                                "data.functions",
                                new FunctionList(context, series, condition::insert).withConditions()))));
        right.setPrefWidth(100);
        getChildren().addAll(units, Controls.growing(right));
    }

    private static VBox column(Controls controls, String key, Region list) {
        VBox column = Controls.growing(controls.field(key, Controls.growing(list)));
        column.setPrefWidth(100);
        return column;
    }
}
