package org.poolbench.ui.tutorial;

import atlantafx.base.theme.Styles;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.kit.WindowContext;

/**
 * A strip that says what to do next, and points at the control that does it. A dialog would cover the strip and block its
 * buttons, so it moves into a dialog that the step uses.
 */
public final class Tutorial {
    private static final Duration PACE = Duration.millis(200);

    private final WindowContext context;
    private final Pane home;
    private final Runnable openSample;
    private final Set<Step> seen = EnumSet.noneOf(Step.class);
    private final Pointer pointer = new Pointer();
    private final Label count = Controls.styled(new Label(), "caption");
    private final Label text = Controls.identified(Controls.paragraph(""), "tutorial-text");
    private final Button doIt;
    private final Button leave;
    private final HBox strip;
    // Dialogs, tabs and rows come and go with no one event to follow, so the window is looked at a few times a second.
    private final Timeline watch = new Timeline(new KeyFrame(PACE, tick -> follow()));

    /**
     * @param home holds the strip in the main window
     * @param openSample asks first if there is unsaved work
     */
    public Tutorial(WindowContext context, Pane home, Runnable openSample) {
        this.context = context;
        this.home = home;
        this.openSample = openSample;
        this.doIt = context.controls().button("tutorial.do-it", this::doStep, Styles.SMALL);
        this.leave = context.controls().button("tutorial.leave", this::stop, Styles.SMALL);

        count.setMinWidth(Region.USE_PREF_SIZE);
        this.strip = Controls.styled(Controls.row(count, Controls.growing(text), doIt, leave), "tutorial");
        strip.setMinHeight(Region.USE_PREF_SIZE);
        watch.setCycleCount(Animation.INDEFINITE);
    }

    public void start() {
        watch.play();
        follow();
    }

    public boolean isRunning() {
        return watch.getStatus() == Animation.Status.RUNNING;
    }

    /** Goes on from where the tutorial of a window in another language is. */
    public void takeOver(Tutorial old) {
        seen.addAll(old.seen);
        old.stop();
        start();
    }

    private void stop() {
        watch.stop();
        seen.clear();
        pointer.hide();
        if (strip.getParent() instanceof Pane holder) {
            holder.getChildren().remove(strip);
        }
    }

    private Step step() {
        return Step.ALL.stream()
                .filter(step -> !seen.contains(step) && !step.isDoneIn(context.workspace()))
                .findFirst()
                .orElseThrow();
    }

    private void follow() {
        if (!context.stage().isShowing()) {
            stop();
            return;
        }
        Stage front = frontWindow();
        Parent window = front.getScene().getRoot();
        if (step().isSeenIn(window)) {
            seen.add(step());
        }
        Step step = step();
        Optional<Node> control = step.cue(context.workspace()).in(window);
        boolean inDialog = !front.equals(context.stage()) && front.isResizable() && control.isPresent();
        Pane holder = inDialog ? (Pane) window : home;
        // A dialog would give it the focus, and Enter would then leave the tutorial.
        leave.setFocusTraversable(!inDialog);
        if (!holder.equals(strip.getParent())) {
            holder.getChildren().add(0, strip);
        }
        count.setText(
                step == Step.END
                        ? context.text("tutorial.done")
                        : context.text("tutorial.count", Step.ALL.indexOf(step) + 1, Step.ALL.indexOf(Step.END)));
        text.setText(context.text(step.text()));
        leave.setText(context.text(step == Step.END ? "window.close" : "tutorial.leave"));
        Controls.show(doIt, !inDialog && step.compareTo(Step.WRITE_UP) < 0);
        control.filter(node -> Cue.control("search.prompt").in(window).isEmpty())
                .ifPresentOrElse(pointer::pointAt, pointer::hide);
    }

    private Stage frontWindow() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage dialog && dialog.getModality() != Modality.NONE)
                .map(Stage.class::cast)
                .reduce((first, later) -> later)
                .orElse(context.stage());
    }

    private void doStep() {
        if (context.session().work().running().get()) {
            return;
        }
        if (step() == Step.OPEN) {
            openSample.run();
        } else {
            context.session()
                    .run(
                            step().commands(context.workspace(), Levels.preferred(context)),
                            result -> context.presenter().accept(result.outputs()),
                            context::fail);
        }
    }
}
