package org.poolbench.ui.start;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.poolbench.message.Keys;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Look;
import org.poolbench.ui.kit.WindowContext;

/** Open a file, a recent one or a sample. */
public final class StartScreen extends StackPane {
    private static final int RECENT_SHOWN = 4;

    /** The File menu has them all. */
    private static final int SAMPLES_SHOWN = 4;

    public StartScreen(
            WindowContext context,
            Runnable choose,
            Consumer<Path> open,
            Consumer<SampleData> openSample,
            Runnable startTutorial) {
        Controls controls = context.controls();
        ImageView icon = new ImageView(Look.icon());
        icon.setFitWidth(56);
        icon.setFitHeight(56);
        Hyperlink tutorial = Controls.identified(new Hyperlink(context.text("start.tutorial")), "start.tutorial");
        tutorial.setOnAction(event -> startTutorial.run());
        HBox title = new HBox(
                16,
                icon,
                new VBox(Controls.styled(new Label("Poolbench"), "product"), controls.label("start.tagline", "remark")),
                Controls.spacer(),
                tutorial);
        title.setAlignment(Pos.CENTER_LEFT);
        VBox drop = Controls.styled(
                new VBox(
                        10,
                        controls.button("start.open", choose, Styles.ACCENT, Styles.LARGE),
                        controls.label("start.drop"),
                        controls.label("start.formats", "remark")),
                "drop-zone");
        // Enter should open a file, though the link comes first.
        Platform.runLater(drop.getChildren().get(0)::requestFocus);
        HBox samples = new HBox(12);
        Arrays.stream(SampleData.values())
                .limit(SAMPLES_SHOWN)
                .forEach(sample -> samples.getChildren().add(card(context, sample, openSample)));
        VBox column = Controls.styled(new VBox(22, title, drop, controls.field("start.samples", samples)), "start");
        column.setMaxHeight(USE_PREF_SIZE);
        List<Path> recent = context.settings().recentFiles();
        if (!recent.isEmpty()) {
            column.getChildren()
                    .add(controls.field(
                            "window.recent",
                            new VBox(
                                    2,
                                    recent.stream()
                                            .limit(RECENT_SHOWN)
                                            .map(file -> link(file, open))
                                            .toArray(Node[]::new))));
        }
        getChildren().add(column);
    }

    private static Node card(WindowContext context, SampleData sample, Consumer<SampleData> open) {
        Label description = Controls.paragraph(context.text(sample.description()), "remark");
        description.setPrefWidth(188);
        Label title = Controls.paragraph(context.text(sample.title()), "card-title");
        title.setPrefWidth(188);
        VBox text = new VBox(4, title, description);
        Button card = Controls.identified(
                Controls.styled(new Button("", text), "sample-card"), "sample-" + Keys.dashed(sample));
        card.setAccessibleText(context.text(sample.title()));
        card.setOnAction(event -> open.accept(sample));
        return card;
    }

    private static Node link(Path file, Consumer<Path> open) {
        Hyperlink link = new Hyperlink(String.valueOf(file.getFileName()));
        link.setMnemonicParsing(false);
        link.setMinWidth(USE_PREF_SIZE);
        link.setOnAction(event -> open.accept(file));
        return Controls.row(link, Controls.styled(new Label(String.valueOf(file.getParent())), "remark"));
    }
}
