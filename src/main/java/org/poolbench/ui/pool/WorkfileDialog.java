package org.poolbench.ui.pool;

import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.poolbench.command.pool.WorkfileCommand;
import org.poolbench.message.Text;
import org.poolbench.panel.Frequency;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.WindowContext;

/** Makes an empty workfile from a frequency and a range. */
public final class WorkfileDialog {
    private WorkfileDialog() {}

    public static void show(WindowContext context) {
        Controls controls = context.controls();
        Picker<Frequency> frequency = controls.picker(Frequency.values(), Frequency.ANNUAL, picked -> {});
        TextField start = new TextField();
        TextField end = new TextField();
        Label hint = Controls.paragraph(context.text("pool.workfile-hint"), "remark");
        hint.setPrefWidth(380);
        Modal modal = new Modal(
                context,
                Text.of("window.new-workfile"),
                new VBox(
                        10,
                        controls.field("importer.frequency", frequency),
                        controls.field("pool.start", start),
                        controls.field("pool.end", end),
                        hint));
        modal.mainButton(
                        "window.ok",
                        start.textProperty().isNotEmpty().and(end.textProperty().isNotEmpty()),
                        () -> modal.submit(
                                () -> new WorkfileCommand()
                                        .with("untitled " + frequency.getValue().word() + " "
                                                + start.getText().strip() + " "
                                                + end.getText().strip()),
                                result -> context.session().forgetHistory()))
                .show();
    }
}
