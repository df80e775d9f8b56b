package org.poolbench.ui.main;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.describe.DescribeCommand;
import org.poolbench.command.equation.CompareCommand;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.start.SampleData;
import org.poolbench.workfile.Equation;

/** Arranges the actions in the menu bar and the toolbar. */
record Menus(WindowContext context, Bars bars, FileActions files, WorkActions work, ViewActions view) {
    MenuBar menuBar() {
        Menu file = bars.menu(
                "window.file",
                List.of(files.open, files.paste, files.merge, files.append),
                List.of(files.save, files.saveAs, files.report),
                List.of(files.newWorkfile, files.newProgram),
                List.of(files.quit));
        file.getItems().addAll(1, List.of(recent(), samples()));
        int saveAs = file.getItems().stream().map(MenuItem::getId).toList().indexOf("window-save-as-item");
        file.getItems().add(saveAs + 1, SaveDataMenu.of(context, bars));
        return new MenuBar(
                file,
                bars.menu("window.edit", List.of(view.undo, view.redo), List.of(view.preferences)),
                dataMenu(),
                cleanMenu(),
                estimateMenu(),
                graphsMenu(),
                bars.menu("window.view", List.of(view.commands), view.themes, view.languages),
                bars.menu("window.help", List.of(view.tutorial, view.topics), List.of(view.faultLog, view.about)));
    }

    private Menu dataMenu() {
        Menu menu = bars.menu("window.data", List.of(work.generate, work.sample));
        return Bars.completedLate(menu, () -> {
            bars.addGroup(menu, work.in(MenuEntry.Place.STATISTICS));
            bars.addGroup(menu, List.of(work.newPool, work.readPool));
        });
    }

    private Menu cleanMenu() {
        Menu menu = bars.menu("window.clean");
        return Bars.completedLate(
                menu,
                () -> Stream.of(MenuEntry.Place.CHECK, MenuEntry.Place.CLEAN_SERIES, MenuEntry.Place.CLEAN_ROWS)
                        .forEach(place -> bars.addGroup(menu, work.in(place))));
    }

    private Menu estimateMenu() {
        Menu menu = bars.menu("window.estimate-menu", List.of(work.estimate, work.guide));
        Menu methods = bars.menu("window.methods");
        Menu tests = bars.menu("window.tests");
        Menu analyses = bars.menu("post.analysis.menu");
        tests.setMnemonicParsing(false);
        analyses.setMnemonicParsing(false);
        Bars.completedLate(menu, () -> {
            menu.getItems().add(1, methods);
            methods.getItems().setAll(work.methods());
            menu.getItems().addAll(new SeparatorMenuItem(), tests, analyses);
            work.in(MenuEntry.Place.EQUATIONS).forEach(action -> menu.getItems().add(bars.item(action)));
        });
        menu.setOnShowing(event -> {
            methods.setDisable(!work.estimate.applies().test(context.workspace()));
            Optional<Equation> tested = work.currentEquation();
            tests.setText(tested.map(equation -> context.text("window.tests-of", equation.name()))
                    .orElse(context.text("window.tests")));
            tests.getItems().setAll(tested.map(work::tests).orElse(List.of()));
            tests.setDisable(tested.isEmpty());
            analyses.setText(tested.map(equation -> context.text("post.analysis.menu-of", equation.name()))
                    .orElse(context.text("post.analysis.menu")));
            analyses.getItems().setAll(tested.map(work::analyses).orElse(List.of()));
            analyses.setDisable(tested.isEmpty());
        });
        return menu;
    }

    private Menu graphsMenu() {
        Menu menu = bars.menu("window.graphs");
        return Bars.completedLate(menu, () -> bars.addGroup(menu, work.in(MenuEntry.Place.GRAPHS)));
    }

    private Menu recent() {
        Menu menu = new Menu(context.text("window.recent"));
        Runnable fill = () -> {
            menu.getItems()
                    .setAll(context.settings().recentFiles().stream()
                            .map(file -> Controls.item(file.toString(), () -> files.open(file)))
                            .toList());
            menu.setDisable(menu.getItems().isEmpty());
        };
        menu.parentMenuProperty().addListener((property, old, parent) -> parent.setOnShowing(event -> fill.run()));
        return menu;
    }

    private Menu samples() {
        Menu menu = new Menu(context.text("start.samples"));
        menu.setId("samples-menu");
        Arrays.stream(SampleData.values())
                .forEach(sample -> menu.getItems()
                        .add(Controls.item(context.text(sample.title()), () -> files.openSample(sample))));
        menu.getItems().add(context.controls().menuItem("program.sample", files::openSampleProgram));
        return menu;
    }

    Node toolBar() {
        MenuButton graph = Controls.identified(
                new MenuButton(
                        context.text("window.graph"),
                        null,
                        work.in(MenuEntry.Place.GRAPHS).stream().map(bars::item).toArray(MenuItem[]::new)),
                "window.graph");
        return Controls.styled(
                Controls.row(
                        bars.button(files.open),
                        bars.button(files.save),
                        gap(),
                        bars.button(work.estimate, Styles.ACCENT),
                        bars.button(work.guide),
                        bars.button(work.of(new CompareCommand())),
                        gap(),
                        bars.button(work.of(new DescribeCommand())),
                        graph,
                        gap(),
                        bars.button(work.generate),
                        bars.button(work.sample)),
                "tools");
    }

    private static Node gap() {
        return Controls.styled(new Region(), "gap");
    }
}
