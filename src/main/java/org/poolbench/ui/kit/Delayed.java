package org.poolbench.ui.kit;

import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.util.Duration;

/** Shows a sign of waiting only when the wait is long enough to notice. */
public final class Delayed {
    private Delayed() {}

    public static <N extends Node> N whileTrue(N node, ObservableValue<Boolean> waiting) {
        PauseTransition pause = new PauseTransition(Duration.millis(300));
        pause.setOnFinished(event -> Controls.show(node, true));
        Controls.show(node, false);
        waiting.addListener((property, old, now) -> {
            pause.stop();
            Controls.show(node, false);
            if (now) {
                pause.playFromStart();
            }
        });
        return node;
    }
}
