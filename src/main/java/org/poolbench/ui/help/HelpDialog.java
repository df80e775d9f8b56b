package org.poolbench.ui.help;

import java.util.List;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.WindowContext;

/** The list of topics beside the text of one. */
public final class HelpDialog {
    private HelpDialog() {}

    /** A small button that opens whichever topic fits at the time. */
    public static Button button(WindowContext context, Supplier<HelpTopic> topic) {
        return context.controls().signButton("?", "window.explain", () -> show(context, topic.get()));
    }

    public static void show(WindowContext context, HelpTopic first) {
        ListView<HelpTopic> topics =
                Controls.styled(new ListView<HelpTopic>(FXCollections.observableArrayList(HelpTopics.all())), "names");
        topics.setCellFactory(list -> Cells.fitting(topic -> new Label(context.text(topic.title()))));
        topics.setMinWidth(250);
        topics.setAccessibleText(context.text("window.help-topics"));
        VBox page = Controls.styled(new VBox(10), "help-page");
        ScrollPane scroll = Controls.scrolling(page);
        scroll.setPrefWidth(100);
        topics.getSelectionModel().selectedItemProperty().addListener((property, old, topic) -> {
            if (topic != null) {
                page.getChildren().setAll(Controls.paragraph(context.text(topic.title()), "heading"));
                context.text(topic.text())
                        .lines()
                        .forEach(paragraph -> page.getChildren().add(Controls.paragraph(paragraph)));
                List<Text> sources =
                        HelpTopics.sources(topic).stream().map(Citation::text).toList();
                if (!sources.isEmpty()) {
                    page.getChildren()
                            .add(Controls.paragraph(
                                    context.text("help.sources", new Text.Joined(sources, Text.literal("; "))),
                                    "remark"));
                }
                scroll.setVvalue(0);
            }
        });
        topics.getSelectionModel().select(first);
        topics.scrollTo(first);
        new Modal(context, Text.of("window.help"), new HBox(8, topics, Controls.growing(scroll)))
                .alongside()
                .closeButton("window.close")
                .show(880, 540);
    }
}
