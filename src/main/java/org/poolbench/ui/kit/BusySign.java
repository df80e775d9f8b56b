package org.poolbench.ui.kit;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/**
 * A bar when the share done is known, and otherwise dots that take turns. JavaFX's own indeterminate bar is redrawn
 * sixty times a second, which without a graphics card takes a processor from the work that it waits for.
 */
public final class BusySign extends StackPane {
    private static final int DOTS = 3;

    private final ProgressBar bar = new ProgressBar(0);
    private final HBox dots = Controls.styled(new HBox(), "busy-dots");
    private int lit;

    /** @param waiting whether the work is running for this sign's sake */
    public BusySign(Latest work, ObservableValue<Boolean> waiting) {
        for (int i = 0; i < DOTS; i++) {
            dots.getChildren().add(Controls.styled(new Region(), "dot"));
        }
        Timeline beat = new Timeline(new KeyFrame(
                Duration.millis(350), tick -> advance(work.progress().get())));
        beat.setCycleCount(Animation.INDEFINITE);
        waiting.addListener((property, old, running) -> {
            if (running) {
                advance(-1);
                beat.play();
            } else {
                beat.stop();
            }
        });
        getChildren().add(dots);
    }

    private void advance(double done) {
        lit = (lit + 1) % DOTS;
        for (int i = 0; i < DOTS; i++) {
            dots.getChildren().get(i).setOpacity(i == lit ? 1 : 0.3);
        }
        bar.setProgress(Math.max(0, done));
        getChildren().setAll(done < 0 ? dots : bar);
    }
}
