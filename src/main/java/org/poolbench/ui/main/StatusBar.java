package org.poolbench.ui.main;

import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.poolbench.message.Text;
import org.poolbench.ui.kit.BusySign;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Delayed;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Workspace;

/** The shape of the panel and the sample; a passing confirmation; and the progress of long work, with Cancel. */
final class StatusBar extends HBox {
    private final WindowContext context;
    private final Label panel = Controls.identified(new Label(), "status-panel");
    private final Hyperlink sample = Controls.identified(new Hyperlink(), "status-sample");

    StatusBar(WindowContext context, ObjectProperty<Text> confirmation, Runnable changeSample) {
        super(10);
        this.context = context;
        Controls.styled(this, "status-bar");
        sample.setOnAction(event -> changeSample.run());
        sample.setMnemonicParsing(false);
        // A long message gives way before the sample does, but a long sample cannot take the whole bar.
        sample.minWidthProperty().bind(sample.textProperty().map(text -> Math.min(text.length() * 8 + 10, 200)));
        panel.setMinWidth(USE_PREF_SIZE);
        Label said = Controls.identified(Controls.styled(new Label(), "confirmation"), "status-message");
        said.textProperty().bind(confirmation.map(context::text));
        PauseTransition pause = new PauseTransition(Duration.seconds(12));
        pause.setOnFinished(event -> confirmation.set(Text.EMPTY));
        confirmation.addListener((property, old, text) -> pause.playFromStart());
        Latest work = context.session().work();
        HBox busy = Controls.row(
                new BusySign(work, work.running()),
                context.controls().button("window.cancel", context.session()::cancel, Styles.SMALL));
        getChildren().addAll(panel, sample, Controls.spacer(), said, Delayed.whileTrue(busy, work.running()));
    }

    void update(Workspace workspace) {
        panel.setText(workspace.data().map(data -> context.text(data.summary())).orElse(""));
        sample.setText(
                workspace.data().isPresent()
                        ? context.text("window.sample-is", workspace.sample().description())
                        : "");
        sample.setVisible(workspace.data().isPresent());
    }
}
