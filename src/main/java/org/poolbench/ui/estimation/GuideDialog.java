package org.poolbench.ui.estimation;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.command.equation.ChooseCommand;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.WindowContext;

/** Asks "Which model?" for its dependent variable and regressors. */
public final class GuideDialog {
    private GuideDialog() {}

    public static void show(WindowContext context, ModelSpec draft, ModelSpec empty) {
        EstimateModel model = new EstimateModel(context.workspace().panel(), draft, context.background());
        VBox content = new VBox(10);
        Modal modal = new Modal(context, Text.of("window.guide"), content);
        TermChooser chooser = new TermChooser(context, model, modal::fail);
        chooser.showOnly(List.of(TermBox.DEPENDENT, TermBox.COMMON));
        SpecControls controls = new SpecControls(context, model);
        VBox options = new VBox(
                11,
                Controls.paragraph(context.text("guide.introduction"), "remark"),
                controls.errors(),
                controls.sample());
        options.setPrefWidth(290);
        options.setMinWidth(290);
        Label status = Controls.paragraph("", "remark");
        status.textProperty().bind(model.status().map(context::text));
        content.getChildren().addAll(Controls.growing(new HBox(16, Controls.growing(chooser), options)), status);
        modal.aside(EmptyStart.button(context, model, empty))
                .onClosed(model::close)
                .mainButton(
                        "guide.run",
                        model.ready(),
                        () -> modal.perform(() ->
                                new ChooseCommand().of(model.spec(), Levels.preferred(context), context.workspace())))
                .show(880, 500);
    }
}
