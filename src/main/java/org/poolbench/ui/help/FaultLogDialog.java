package org.poolbench.ui.help;

import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.poolbench.message.FaultLog;
import org.poolbench.message.Text;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.WindowContext;

/** Shows the log of Poolbench's own faults, ready to be copied into a report. */
public final class FaultLogDialog {
    private FaultLogDialog() {}

    public static void show(WindowContext context) {
        String log = FaultLog.read();
        if (log.isEmpty()) {
            Modal.message(context, "window.fault-log", Text.of("window.no-faults"))
                    .closeButton("window.ok")
                    .show();
            return;
        }
        TextArea text = Controls.identified(Controls.styled(new TextArea(log), "code"), "fault-log");
        text.setEditable(false);
        text.setAccessibleText(context.text("window.fault-log"));
        Label about = Controls.paragraph(
                context.text("window.fault-log-about", FaultLog.file().toString()), "remark");
        new Modal(context, Text.of("window.fault-log"), new VBox(8, about, Controls.growing(text)))
                .aside(context.controls().button("view.copy", () -> {
                    text.selectAll();
                    text.copy();
                }))
                .closeButton("window.close")
                .show(880, 520);
    }
}
