package org.poolbench.ui.equation;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.panel.Panel;
import org.poolbench.report.Movement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Equation;

/** Says that an equation is out of date or another release's, and afterwards whether estimating it again moved its numbers. */
final class StandingBar extends HBox {
    private final WindowContext context;
    private final Label message = Controls.growing(Controls.paragraph(""));
    private final Button offer;
    private final Button dismiss;

    StandingBar(WindowContext context, Runnable reEstimate) {
        super(8);
        this.context = context;
        this.offer = context.controls().button("equation.re-estimate", reEstimate, Styles.SMALL);
        this.dismiss = context.controls().button("window.close", () -> Controls.show(this, false), Styles.SMALL);
        message.setPrefWidth(100);
        setAlignment(Pos.CENTER_LEFT);
        Controls.styled(this, "notice", "stale").getChildren().addAll(message, offer, dismiss);
        Controls.show(this, false);
    }

    void follow(Equation equation, Panel data) {
        if (equation.isOutOfDate(data)) {
            say(Text.of("equation.out-of-date"), true, true);
        } else if (equation.isFromAnotherRelease()) {
            say(Text.of("equation.other-release", equation.release()), false, true);
        } else {
            Controls.show(this, false);
        }
    }

    void tell(Movement movement) {
        say(Text.of("equation.re-estimated", movement.text()), movement.any(), false);
    }

    void tell(Note moved) {
        say(moved.text(), true, false);
    }

    private void say(Text text, boolean warns, boolean offers) {
        message.setText(context.text(text));
        getStyleClass().remove("caution");
        if (warns) {
            getStyleClass().add("caution");
        }
        Controls.show(offer, offers);
        Controls.show(dismiss, !offers);
        Controls.show(this, true);
    }
}
