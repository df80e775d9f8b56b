package org.poolbench.ui.writeup;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.chapter.ChapterSection;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The sections of a chapter, each with a tick box and buttons that move it. */
final class SectionList extends VBox {
    private static final double ROW_HEIGHT = 26;

    private final Map<ChapterSection, Node> rows = new EnumMap<>(ChapterSection.class);

    SectionList(WindowContext context, WriteUpModel model) {
        super(1);
        for (ChapterSection section : ChapterSection.values()) {
            CheckBox box =
                    Controls.identified(new CheckBox(context.text(section.label())), "section-" + section.word());
            box.setWrapText(true);
            box.setOnAction(event -> model.tick(section, box.isSelected()));
            Button up = mover(context, "↑", "writeup.up", () -> model.move(section, -1));
            Button down = mover(context, "↓", "writeup.down", () -> model.move(section, 1));
            HBox row = Controls.row(box, Controls.spacer(), up, down);
            row.setSpacing(0);
            row.setMinHeight(ROW_HEIGHT);
            rows.put(section, row);
            model.follow(() -> {
                box.setSelected(model.isTicked(section));
                Controls.show(up, model.isTicked(section));
                Controls.show(down, model.isTicked(section));
            });
        }
        model.follow(() -> {
            List<Node> ordered = model.order().stream().map(rows::get).toList();
            if (!ordered.equals(getChildren())) {
                Node focused = getScene() == null ? null : getScene().getFocusOwner();
                getChildren().setAll(ordered);
                if (focused != null) {
                    focused.requestFocus();
                }
            }
        });
    }

    private static Button mover(WindowContext context, String arrow, String key, Runnable action) {
        return Controls.styled(context.controls().signButton(arrow, key, action), Styles.FLAT, Styles.SMALL);
    }
}
