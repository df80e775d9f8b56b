package org.poolbench.ui.main;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.Region;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.start.SampleData;

/** Arranges the actions in the menu bar and the toolbar. */
record Menus(Desk desk, Bars bars, FileActions files, WorkActions work) {
    MenuBar menuBar() {
        Menu file = bars.menu("window.file", List.of(files.open, files.paste, files.merge), List.of(files.quit));
        file.getItems().addAll(1, List.of(recent(), samples()));
        return new MenuBar(
                file,
                bars.menu("window.data", List.of(work.generate, work.sample)),
                bars.menu("window.estimate-menu", List.of(work.estimate, work.guide)));
    }

    private Menu recent() {
        Menu menu = new Menu(desk.text("window.recent"));
        Runnable fill = () -> {
            menu.getItems()
                    .setAll(desk.settings().recentFiles().stream()
                            .map(file -> Controls.item(file.toString(), () -> files.open(file)))
                            .toList());
            menu.setDisable(menu.getItems().isEmpty());
        };
        menu.parentMenuProperty().addListener((property, old, parent) -> parent.setOnShowing(event -> fill.run()));
        return menu;
    }

    private Menu samples() {
        Menu menu = new Menu(desk.text("start.samples"));
        Arrays.stream(SampleData.values())
                .forEach(sample ->
                        menu.getItems().add(Controls.item(desk.text(sample.title()), () -> files.openSample(sample))));
        return menu;
    }

    Node toolBar() {
        return Controls.styled(
                Controls.row(
                        bars.button(files.open),
                        gap(),
                        bars.button(work.estimate, Styles.ACCENT),
                        bars.button(work.guide),
                        gap(),
                        bars.button(work.generate),
                        bars.button(work.sample)),
                "tools");
    }

    private static Node gap() {
        return Controls.styled(new Region(), "gap");
    }
}
