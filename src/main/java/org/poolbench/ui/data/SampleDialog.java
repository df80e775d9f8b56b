package org.poolbench.ui.data;

import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.poolbench.expr.Sample;
import org.poolbench.message.Attempt;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.Modal;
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
        Modal modal = new Modal(
                context,
                Text.of("report.sample"),
                new VBox(10, Controls.growing(new RowChooser(context, model, this::refresh)), count));
        modal.mainButton("window.ok", valid, () -> {
                    modal.close();
                    onChosen.accept(model.sample());
                })
                .onClosed(work::cancel);
        refresh();
        modal.show(960, 560);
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
