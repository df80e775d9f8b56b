package org.poolbench.ui.estimation;

import javafx.scene.Node;
import javafx.scene.control.Button;
import org.poolbench.model.ModelSpec;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The button that clears a dialog which opened with an earlier model in it. */
final class EmptyStart {
    private EmptyStart() {}

    static Node button(WindowContext context, EstimateModel model, ModelSpec empty) {
        Button button = context.controls().button("window.start-empty", () -> model.change(spec -> empty));
        Controls.show(button, !model.spec().equals(empty));
        return button;
    }
}
