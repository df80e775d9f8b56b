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
        follow(workspace -> item.setDisable(!action.applies().test(workspace)));
        return item;
    }

    void follow(Consumer<Workspace> update) {
        updates.add(update);
        update.accept(context.workspace());
    }

    /** A line separates the groups. */
    @SafeVarargs
    final Menu menu(String key, List<Action>... groups) {
        Menu menu = new Menu(context.text(key));
        menu.setId(key.replace('.', '-'));
        for (List<Action> group : groups) {
            addGroup(menu, group);
        }
        return menu;
    }

    void addGroup(Menu menu, List<Action> group) {
        if (!menu.getItems().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        group.forEach(action -> menu.getItems().add(item(action)));
    }

    /** Completes a menu when it is first opened, so that the start screen need not wait for the list of commands. */
    static Menu completedLate(Menu menu, Runnable complete) {
        // An empty menu never opens.
        MenuItem placeholder = new MenuItem();
        menu.getItems().add(placeholder);
        menu.addEventHandler(Menu.ON_SHOWING, event -> {
            if (menu.getItems().remove(placeholder)) {
                complete.run();
            }
        });
        return menu;
    }

    Button button(Action action, String... styleClasses) {
        Button button = context.controls().button(action.key(), action.run(), styleClasses);
        follow(workspace -> button.setDisable(!action.applies().test(workspace)));
        return button;
    }

    void update(Workspace workspace) {
        updates.forEach(update -> update.accept(workspace));
    }
}
