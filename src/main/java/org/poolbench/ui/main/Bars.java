package org.poolbench.ui.main;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Workspace;

/** Makes menus and toolbar buttons from actions, and enables each when it applies. */
final class Bars {
    private final WindowContext context;
    private final List<Consumer<Workspace>> updates = new ArrayList<>();

    Bars(WindowContext context) {
        this.context = context;
    }

    MenuItem item(Action action) {
        MenuItem item = context.controls().menuItem(action.key(), action.run());
        action.shortcut().ifPresent(item::setAccelerator);
        updates.add(workspace -> item.setDisable(!action.applies().test(workspace)));
        return item;
    }

    /** A line separates the groups. */
    @SafeVarargs
    final Menu menu(String key, List<Action>... groups) {
        Menu menu = new Menu(context.text(key));
        menu.setId(key.replace('.', '-'));
        for (List<Action> group : groups) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            group.forEach(action -> menu.getItems().add(item(action)));
        }
        return menu;
    }

    Button button(Action action, String... styleClasses) {
        Button button = context.controls().button(action.key(), action.run(), styleClasses);
        updates.add(workspace -> button.setDisable(!action.applies().test(workspace)));
        return button;
    }

    void update(Workspace workspace) {
        updates.forEach(update -> update.accept(workspace));
    }
}
