package org.poolbench.ui.kit;

import java.util.function.Function;
import javafx.scene.control.TextField;
import org.poolbench.message.Text;
import org.poolbench.syntax.Statement;

/** Asks for one line of text. */
public final class AskDialog {
    private AskDialog() {}

    public static void show(
            WindowContext context, Text title, String captionKey, String initial, Function<String, Statement> command) {
        TextField field = Controls.identified(new TextField(initial), "answer");
        field.setPrefColumnCount(30);
        Modal modal = new Modal(context, title, context.controls().field(captionKey, field));
        modal.mainButton(
                        "window.ok",
                        () -> modal.perform(() -> command.apply(field.getText().strip())))
                .show();
    }
}
