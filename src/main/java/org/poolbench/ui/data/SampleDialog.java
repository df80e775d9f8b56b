package org.poolbench.ui.data;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.expr.Sample;
import org.poolbench.message.Attempt;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Timeline;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.ExpressionField;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.TickList;
import org.poolbench.ui.kit.WindowContext;

/** Chooses a sample: the range of periods, the units and a condition, with the number of rows that they leave. */
public final class SampleDialog {
    private final WindowContext context;
    private final Panel panel;
    private final SampleModel model;
    private final Latest work;
    private final Label count = Controls.identified(Controls.paragraph(""), "data-sample-count");
    private final BooleanProperty valid = new SimpleBooleanProperty();

    public SampleDialog(WindowContext context, Sample sample) {
        this.context = context;
        this.panel = context.workspace().panel();
        this.model = new SampleModel(panel, sample);
        this.work = new Latest(context.background());
    }

    public void show(Consumer<Sample> onChosen) {
        Modal modal = new Modal(context, Text.of("report.sample"), content());
        modal.mainButton("window.ok", valid, () -> {
                    modal.close();
                    onChosen.accept(model.sample());
                })
                .onClosed(work::cancel);
        refresh();
        modal.show(780, 520);
    }

    private Region content() {
        Controls controls = context.controls();
        Timeline timeline = panel.index().timeline();
        List<Integer> periods = IntStream.range(0, timeline.size()).boxed().toList();
        Picker<Integer> first = new Picker<>(timeline::name, period -> setRange(period, model.lastPeriod()));
        Picker<Integer> last = new Picker<>(timeline::name, period -> setRange(model.firstPeriod(), period));
        first.offer(periods, model.firstPeriod());
        last.offer(periods, model.lastPeriod());
        ExpressionField condition = new ExpressionField(
                context,
                "data.condition-prompt",
                List.of(" > ", " < ", " >= ", " <= ", " = ", " <> ", " and ", " or ", "-"));
        condition.field().setText(model.condition());
        condition.field().textProperty().addListener((property, old, text) -> {
            model.setCondition(text);
            refresh();
        });
        SeriesList series = new SeriesList(context, "sample-series").offer(SeriesList.entries(context, panel));
        series.onActivate(condition::insert);
        VBox units = controls.field(
                "data.ticked-cross-sections",
                Controls.growing(new TickList(
                        context,
                        "view.find-unit",
                        panel.index().units(),
                        model::isTicked,
                        model::tick,
                        this::refresh)));
        units.setPrefWidth(300);
        units.setMinWidth(300);
        VBox right = new VBox(
                10,
                Controls.row(controls.inline("data.from", first), controls.inline("data.to", last)),
                controls.field("data.condition", condition),
                Controls.growing(controls.field("data.insert-series", Controls.growing(series))));
        right.setPrefWidth(100);
        return new VBox(10, Controls.growing(new HBox(16, units, Controls.growing(right))), count);
    }

    private void setRange(int first, int last) {
        model.setRange(first, last);
        refresh();
    }

    private void refresh() {
        valid.set(false);
        Attempt<Sample> sample = Attempt.of(model::sample);
        work.run(
                progress -> sample.orThrow().rows(panel).length,
                rows -> {
                    count.setText(context.text(
                            "data.rows-in-sample", rows, panel.index().rows()));
                    valid.set(true);
                },
                failure -> count.setText(context.text(UserError.explain(failure))));
    }
}
