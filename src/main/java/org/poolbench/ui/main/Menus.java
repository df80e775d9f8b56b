package org.poolbench.ui.main;

import static org.poolbench.ui.main.MenuPart.LINE;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.poolbench.command.MenuEntry.Place;
import org.poolbench.command.describe.DescribeCommand;
import org.poolbench.command.equation.CompareCommand;
import org.poolbench.message.OperatingSystem;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.main.MenuPart.Later;
import org.poolbench.ui.main.MenuPart.Submenu;

/** Arranges the actions in the menu bar and the toolbar. */
record Menus(WindowContext context, Bars bars, FileActions files, WorkActions work, ViewActions view) {
    List<Submenu> all() {
        return List.of(
                Submenu.of(
                        "window.file",
                        files.open,
                        Submenu.of("window.recent", new Later(files::recent)),
                        Submenu.of("start.samples", new Later(files::samples)),
                        files.paste,
                        files.merge,
                        files.append,
                        LINE,
                        files.save,
                        files.saveAs,
                        Submenu.of("wfsave.menu", new Later(() -> SaveDataMenu.actions(context))),
                        files.report,
                        files.writeUp,
                        LINE,
                        files.newWorkfile,
                        files.newProgram,
                        LINE,
                        files.quit),
                Submenu.of("window.edit", view.undo, view.redo, LINE, view.preferences),
                Submenu.of(
                        "window.data",
                        work.generate,
                        work.sample,
                        LINE,
                        in(Place.STATISTICS),
                        LINE,
                        work.newPool,
                        work.readPool),
                Submenu.of("window.clean", in(Place.CHECK), LINE, in(Place.CLEAN_SERIES), LINE, in(Place.CLEAN_ROWS)),
                Submenu.of(
                        "window.estimate-menu",
                        work.estimate,
                        work.guide,
                        LINE,
                        new Later(() -> new QuestionMenus(context, work).all()),
                        LINE,
                        new Later(() -> List.of(new EquationActions(context, work).allTests())),
                        in(Place.EQUATIONS)),
                Submenu.of("window.graphs", in(Place.GRAPHS)),
                Submenu.of(
                        "window.view", view.commands, LINE, new Later(view::themes), LINE, new Later(view::languages)),
                Submenu.of(
                        "window.help",
                        view.search,
                        view.tutorial,
                        view.topics,
                        LINE,
                        new Later(view::manual),
                        LINE,
                        view.faultLog,
                        view.about));
    }

    /** What the search finds beside the menus. */
    List<Submenu> unlisted() {
        return List.of(
                Submenu.of("window.equation-views", new Later(new EquationActions(context, work)::views)),
                Submenu.of("window.help", new Later(view::helpPages)));
    }

    private MenuPart in(Place place) {
        return new Later(() -> work.in(place));
    }

    Node menuBar() {
        MenuBar bar = new MenuBar(all().stream().map(bars::menu).toArray(Menu[]::new));
        bar.setUseSystemMenuBar(OperatingSystem.current() == OperatingSystem.MAC);
        // A button that looks like a field: a real one would take the focus, and slow the start screen.
        Button search = bars.button(view.search, "search-button");
        search.setGraphic(
                Controls.styled(new Label(view.search.shortcut().orElseThrow().getDisplayText()), "remark"));
        search.setFocusTraversable(false);
        StackPane.setAlignment(search, Pos.CENTER_RIGHT);
        StackPane.setMargin(search, new Insets(0, 10, 0, 0));
        return new StackPane(bar, search);
    }

    Node toolBar() {
        MenuButton graph = Controls.identified(
                new MenuButton(
                        context.text("window.graph"),
                        null,
                        work.in(Place.GRAPHS).stream().map(bars::lastingItem).toArray(MenuItem[]::new)),
                "window.graph");
        return Controls.styled(
                Controls.row(
                        bars.button(files.open),
                        bars.button(files.save),
                        gap(),
                        bars.button(work.estimate, Styles.ACCENT),
                        bars.button(work.guide),
                        bars.button(work.of(new CompareCommand())),
                        bars.button(files.writeUp),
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
