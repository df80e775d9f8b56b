package org.poolbench.ui.main;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.command.Results;
import org.poolbench.command.data.DeleteCommand;
import org.poolbench.command.data.GroupCommand;
import org.poolbench.command.data.LabelCommand;
import org.poolbench.command.data.RenameCommand;
import org.poolbench.command.data.SheetCommand;
import org.poolbench.command.describe.DescribeCommand;
import org.poolbench.command.describe.HistogramCommand;
import org.poolbench.command.describe.LineCommand;
import org.poolbench.command.longrun.UnitRootCommand;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.data.SeriesList;
import org.poolbench.ui.estimation.EstimateDialog;
import org.poolbench.ui.kit.AskDialog;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

/** The series of the workspace, and its equations, pools and results, each with a menu of what can be done to it. */
final class Sidebar extends VBox {
    /** An equation, a pool or a result. The first item of its menu opens it. */
    private record Item(String name, String remark, Supplier<List<MenuItem>> menu) {}

    private final WindowContext context;
    private final Controls controls;
    private final Tabs tabs;
    private final SeriesList series;
    private final ListView<Item> items =
            Controls.identified(Controls.styled(new ListView<Item>(), "names"), "sidebar-items");

    Sidebar(WindowContext context, Tabs tabs) {
        super(10);
        this.context = context;
        this.controls = context.controls();
        this.tabs = tabs;
        this.series = new SeriesList(context, "sidebar-series");
        Controls.styled(this, "sidebar");
        items.setPrefHeight(100);
        items.setPlaceholder(Controls.paragraph(context.text("window.no-equations"), "remark", "placeholder"));
        items.setCellFactory(list -> Cells.fitting(item -> Cells.remarked(item.name(), item.remark())));
        Cells.onActivate(items, 1, item -> item.menu().get().get(0).fire());
        series.onActivate(name -> context.perform(
                (context.workspace().panel().get(name) instanceof Series.Words ? new SheetCommand() : new LineCommand())
                        .with(name)));
        getChildren()
                .addAll(
                        section("report.series", series, series.list(), this::seriesMenu),
                        section(
                                "window.equations",
                                items,
                                items,
                                () -> Optional.ofNullable(
                                                items.getSelectionModel().getSelectedItem())
                                        .map(item -> item.menu().get())
                                        .orElse(List.of())));
    }

    /** The menu opens from a right click, and from a button for those who do not think of one. */
    private Node section(String key, Region content, ListView<?> list, Supplier<List<MenuItem>> entries) {
        ContextMenu menu = new ContextMenu();
        Runnable fill = () -> {
            if (list.getSelectionModel().isEmpty()) {
                list.getSelectionModel().selectFirst();
            }
            menu.getItems().setAll(entries.get());
        };
        list.setOnContextMenuRequested(event -> {
            fill.run();
            menu.show(list.getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
        Button more = Controls.identified(
                Controls.styled(controls.signButton("…", "window.actions", () -> {}), "in-row"),
                list.getId() + "-menu");
        more.setOnAction(event -> {
            fill.run();
            menu.show(more, Side.BOTTOM, 0, 0);
        });
        Label caption = Controls.growing(Controls.styled(new Label(context.text(key)), "caption"));
        caption.setMaxWidth(Double.MAX_VALUE);
        return Controls.growing(new VBox(3, new HBox(caption, more), Controls.growing(content)));
    }

    List<String> selectedSeries() {
        return series.selected();
    }

    void update(Workspace workspace) {
        series.offer(workspace
                .data()
                .map(panel -> SeriesList.entries(context, panel))
                .orElse(List.of()));
        items.getItems()
                .setAll(Stream.of(
                                workspace.equations().stream()
                                        .sorted(Comparator.comparing(Equation::name))
                                        .map(equation -> equation(equation, workspace.panel())),
                                workspace.unread().stream()
                                        .map(unread -> leftOut(unread.name(), unread.explanation(), unread.name())),
                                workspace.pools().stream().map(this::pool),
                                workspace.variables().keySet().stream()
                                        .flatMap(
                                                name -> GroupCommand.members(name, workspace)
                                                        .map(members -> group(name, members))
                                                        .stream()),
                                Results.trusted(workspace.results()).stream().map(this::result),
                                Results.untrusted(workspace.results()).stream()
                                        .map(command -> leftOut(
                                                command,
                                                Text.of("command.result-left-out", command),
                                                Syntax.quote(command))))
                        .flatMap(part -> part)
                        .toList());
    }

    private List<MenuItem> seriesMenu() {
        List<String> names = series.selected();
        if (names.isEmpty()) {
            return List.of();
        }
        String all = String.join(" ", names);
        Series first = context.workspace().panel().get(names.get(0));
        return List.of(
                command("window.describe", new DescribeCommand().with(all)),
                command("window.lines-now", new LineCommand().with(all)),
                command("equation.residuals-histogram", new HistogramCommand().with(all)),
                command("roots.title", UnitRootCommand.INDEPENDENT.with(first.name())),
                new SeparatorMenuItem(),
                rename(first.name()),
                controls.menuItem(
                        "window.label",
                        () -> AskDialog.show(
                                context,
                                Text.literal(first.name()),
                                "window.label-caption",
                                first.label(),
                                label -> new LabelCommand().with(first.name() + " " + Syntax.quote(label)))),
                controls.menuItem(
                        "window.make-group",
                        () -> AskDialog.show(
                                context,
                                Text.of("window.make-group"),
                                "data.name",
                                "controls",
                                name -> new GroupCommand().with(name + " " + all))),
                command("window.delete", new DeleteCommand().with(all)));
    }

    private Item equation(Equation equation, Panel panel) {
        String name = equation.name();
        return new Item(
                name,
                context.text(
                        equation.isOutOfDate(panel)
                                ? Text.of("window.out-of-date")
                                : equation.spec().brief()),
                () -> List.of(
                        controls.menuItem("window.show", () -> tabs.showEquation(name)),
                        controls.menuItem(
                                "equation.edit", () -> new EstimateDialog(context, name, equation.spec()).show()),
                        controls.menuItem(
                                "equation.re-estimate",
                                () -> tabs.showEquation(name).reEstimate()),
                        rename(name),
                        command("window.delete", new DeleteCommand().with(name))));
    }

    private Item leftOut(String name, Text explanation, String deletedAs) {
        return new Item(
                name,
                context.text("window.left-out"),
                () -> List.of(
                        controls.menuItem("window.show", () -> context.alert(explanation)),
                        command("window.delete", new DeleteCommand().with(deletedAs))));
    }

    private Item pool(Pool pool) {
        return new Item(
                pool.name(),
                context.text("window.pool"),
                () -> List.of(
                        controls.menuItem("window.show", () -> tabs.showPool(pool.name())),
                        command("window.delete", new DeleteCommand().with(pool.name()))));
    }

    /** Menus and dialogs start from the selected series, so selecting its members is how a group is used by mouse. */
    private Item group(String name, String members) {
        return new Item(
                name,
                members,
                () -> List.of(
                        controls.menuItem("window.select-members", () -> series.select(Syntax.words(members))),
                        command("window.describe", new DescribeCommand().with(members)),
                        command("window.delete", new DeleteCommand().with(name))));
    }

    private Item result(Statement statement) {
        return new Item(
                context.text(ResultControls.name(statement)),
                statement.arguments(),
                () -> List.of(
                        controls.menuItem("window.show", () -> tabs.showResult(statement)),
                        command("window.delete", new DeleteCommand().with(Syntax.quote(statement.text())))));
    }

    private MenuItem rename(String name) {
        return controls.menuItem(
                "window.rename",
                () -> AskDialog.show(context, Text.literal(name), "data.name", name, changed -> {
                    if (!Names.isUsable(changed)) {
                        throw UserError.of("panel.name-unusable", changed);
                    }
                    return new RenameCommand().with(name + " " + changed);
                }));
    }

    private MenuItem command(String key, Statement statement) {
        return controls.menuItem(key, () -> context.perform(statement));
    }
}
