package org.poolbench.ui.main;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.poolbench.message.Text;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Delayed;
import org.poolbench.ui.kit.Desk;
import org.poolbench.workfile.Workspace;

/** The shape of the panel and the sample; a passing confirmation; and the progress of long work, with Cancel. */
final class StatusBar extends HBox {
    private final Desk desk;
    private final Label panel = Controls.identified(new Label(), "status-panel");
    private final Hyperlink sample = Controls.identified(new Hyperlink(), "status-sample");

    StatusBar(Desk desk, ObjectProperty<Text> confirmation, Runnable changeSample) {
        super(10);
        this.desk = desk;
        Controls.styled(this, "status-bar");
        sample.setOnAction(event -> changeSample.run());
        sample.setMnemonicParsing(false);
        panel.setMinWidth(USE_PREF_SIZE);
        Label said = Controls.identified(Controls.styled(new Label(), "confirmation"), "status-message");
        said.textProperty().bind(confirmation.map(desk::text));
        PauseTransition pause = new PauseTransition(Duration.seconds(12));
        pause.setOnFinished(event -> confirmation.set(Text.EMPTY));
        confirmation.addListener((property, old, text) -> pause.playFromStart());
        getChildren().addAll(panel, sample, Controls.spacer(), said);
        HBox busy = Delayed.whileTrue(Controls.row(), desk.session().work().running());
        // An indeterminate bar is animated even while hidden, so there is none until it shows.
        busy.visibleProperty()
                .addListener((property, old, shown) -> busy.getChildren().setAll(shown ? progress() : List.of()));
        getChildren().add(busy);
    }

    private List<Node> progress() {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(desk.session().work().progress());
        return List.of(bar, desk.controls().button("window.cancel", desk.session()::cancel, Styles.SMALL));
    }

    void update(Workspace workspace) {
        panel.setText(workspace.data().map(data -> desk.text(data.summary())).orElse(""));
        sample.setText(
                workspace.data().isPresent()
                        ? desk.text("window.sample-is", workspace.sample().description())
                        : "");
        sample.setVisible(workspace.data().isPresent());
    }
}
