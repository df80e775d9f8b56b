package org.poolbench.ui.main;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Fonts;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Workspace;

/** Makes menus and toolbar buttons from actions, and enables each when it applies. */
final class Bars {
    private final WindowContext context;
    private final List<Consumer<Workspace>> updates = new ArrayList<>();
    private final Map<Action, MenuItem> lasting = new HashMap<>();

    Bars(WindowContext context) {
        this.context = context;
    }

    /** A menu of the menu bar, which is filled whenever it opens. Until then it holds only what the shortcuts need. */
    Menu menu(MenuPart.Submenu submenu) {
        Menu menu = titled(submenu);
        // An empty menu never opens.
        menu.getItems().add(new MenuItem());
        for (MenuPart part : submenu.parts()) {
            if (part instanceof Action action && action.shortcut().isPresent()) {
                menu.getItems().add(lastingItem(action));
            }
        }
        menu.setOnShowing(event -> {
            menu.getItems().clear();
            menu.getItems().addAll(items(submenu));
        });
        return menu;
    }

    private Menu titled(MenuPart.Submenu submenu) {
        Menu menu = new Menu(context.text(submenu.key()));
        menu.setId(submenu.key().replace('.', '-'));
        return menu;
    }

    private List<MenuItem> items(MenuPart.Submenu submenu) {
        return MenuPart.current(submenu.parts()).stream().map(this::item).toList();
    }

    private MenuItem item(MenuPart part) {
        if (part instanceof Action action) {
            MenuItem item = action.shortcut().isPresent() ? lastingItem(action) : plainItem(action);
            item.setDisable(!action.appliesTo(context.workspace()));
            if (item instanceof CheckMenuItem check) {
                check.setSelected(action.ticked().orElseThrow().getAsBoolean());
            }
            return item;
        }
        if (part instanceof MenuPart.Submenu submenu) {
            Menu menu = titled(submenu);
            menu.getItems().setAll(items(submenu));
            menu.setDisable(menu.getItems().isEmpty());
            return menu;
        }
        if (part instanceof MenuPart.Heading heading) {
            MenuItem item = Controls.item(context.text(heading.text()), () -> {});
            item.getStyleClass().add("menu-heading");
            item.setDisable(true);
            return item;
        }
        return new SeparatorMenuItem();
    }

    private MenuItem plainItem(Action action) {
        MenuItem item = action.ticked().isPresent() ? new CheckMenuItem() : new MenuItem();
        item.setText(context.text(action.label()));
        item.setMnemonicParsing(false);
        item.setStyle(new Fonts(context.translator().language(), Stream.of(item.getText())).style());
        item.setId(action.key().replace('.', '-') + "-item");
        item.setOnAction(event -> action.run().run());
        action.shortcut().ifPresent(item::setAccelerator);
        return item;
    }

    /** An item that follows the work while its menu is closed. */
    MenuItem lastingItem(Action action) {
        return lasting.computeIfAbsent(action, added -> {
            MenuItem item = plainItem(action);
            follow(workspace -> item.setDisable(!action.appliesTo(workspace)));
            return item;
        });
    }

    Button button(Action action, String... styleClasses) {
        Button button = context.controls().button(action.key(), action.run(), styleClasses);
        follow(workspace -> button.setDisable(!action.appliesTo(workspace)));
        return button;
    }

    private void follow(Consumer<Workspace> update) {
        updates.add(update);
        update.accept(context.workspace());
    }

    void update(Workspace workspace) {
        updates.forEach(update -> update.accept(workspace));
    }
}
