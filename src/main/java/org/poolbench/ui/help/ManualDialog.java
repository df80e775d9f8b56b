package org.poolbench.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.poolbench.message.Text;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.WindowContext;

/** The manual in a window of its own, beside the work. */
public final class ManualDialog {
    private final ScrollPane scroll = Controls.scrolling(new Region());

    /** Each is a file, perhaps with an anchor. The first is on view. */
    private final Deque<String> visited = new ArrayDeque<>();

    private final Button back;

    private ManualDialog(WindowContext context) {
        this.back = context.controls().button("help.back", () -> {
            visited.pop();
            display();
        });
    }

    public static void show(WindowContext context, ManualPage first) {
        ManualDialog manual = new ManualDialog(context);
        manual.scroll.setPrefSize(100, 100);
        new Modal(context, Text.of("help.manual"), manual.scroll)
                .alongside()
                .aside(
                        manual.back,
                        context.controls().button("help.contents", () -> manual.open(ManualPage.CONTENTS.file())))
                .closeButton("window.close")
                .show(900, 640);
        manual.open(first.file());
    }

    private void open(String destination) {
        visited.push(
                destination.startsWith("#") ? visited.element().replaceFirst("#.*", "") + destination : destination);
        display();
    }

    private void display() {
        String[] place = visited.element().split("#", -1);
        MarkdownView page = new MarkdownView(new ManualPage(place[0]), this::open);
        scroll.setContent(page);
        scroll.applyCss();
        scroll.layout();
        double hidden =
                Math.max(1, page.getHeight() - scroll.getViewportBounds().getHeight());
        scroll.setVvalue(page.heading(place[place.length - 1])
                .map(heading -> heading.getLayoutY() / hidden)
                .orElse(0.0));
        back.setDisable(visited.size() < 2);
    }
}
