package org.poolbench.ui.main;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.poolbench.command.Command;
import org.poolbench.command.Commands;
import org.poolbench.command.Output;
import org.poolbench.command.Results;
import org.poolbench.command.equation.OutputCommand;
import org.poolbench.command.pool.PoolCommand;
import org.poolbench.document.Block;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Note;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.commands.ProgramPane;
import org.poolbench.ui.data.DataPane;
import org.poolbench.ui.equation.EquationPane;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Page;
import org.poolbench.ui.kit.ProgramText;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ResultPane;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

/** The data and whatever else is open. Only the selected tab follows the workspace; the others catch up when selected. */
final class Tabs extends TabPane {
    private static final int MOST_OPENED_AT_ONCE = 12;

    private final WindowContext context;

    Tabs(WindowContext context) {
        this.context = context;
        Tab data = new Tab(context.text("report.data"), new DataPane(context, ""));
        data.setId("data-tab");
        data.setClosable(false);
        getTabs().add(data);
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        Controls.styled(this, Styles.DENSE);
        getSelectionModel().selectedItemProperty().addListener((property, old, tab) -> catchUp());
    }

    void update(Workspace workspace) {
        getTabs().removeIf(tab -> !((Page) tab.getContent()).isIn(workspace));
        catchUp();
    }

    private void catchUp() {
        Tab tab = getSelectionModel().getSelectedItem();
        if (tab != null && tab.getContent() instanceof Page page && page.isIn(context.workspace())) {
            page.update(context.workspace());
        }
    }

    /** Opens each output where it belongs: in its equation's tab, or in a tab of its own. */
    void present(List<Output> outputs) {
        for (Output output : outputs.subList(Math.max(0, outputs.size() - MOST_OPENED_AT_ONCE), outputs.size())) {
            Statement statement = output.statement();
            Command command = Commands.of(statement);
            boolean hasEquation =
                    context.workspace().findEquation(statement.target()).isPresent();
            if ((command.kind() == Command.Kind.ESTIMATES || command instanceof OutputCommand) && hasEquation) {
                showEquation(statement.target()).showOutput(output);
            } else if (command.kind() == Command.Kind.TESTS_EQUATION && hasEquation) {
                showEquation(statement.target()).showTest(output);
            } else if (command instanceof PoolCommand) {
                context.workspace()
                        .findPool(Syntax.words(statement.arguments()).get(0))
                        .map(Pool::name)
                        .ifPresent(this::showPool);
            } else if (output.isRemark() && output.report().notes().stream().noneMatch(Note::isWarning)) {
                context.status()
                        .accept(((Block.Paragraph) output.report().body().get(0)).text());
            } else {
                result(statement).show(statement, output.report());
            }
        }
    }

    EquationPane showEquation(String name) {
        Equation equation = context.workspace().equation(name);
        return open(
                EquationPane.class,
                pane -> pane.name().equals(equation.name()),
                equation.name(),
                () -> new EquationPane(context, equation));
    }

    void showPool(String name) {
        open(
                DataPane.class,
                pane -> pane.pool().equals(name),
                context.text("window.pool-tab", name),
                () -> new DataPane(context, name));
    }

    void showResult(Statement statement) {
        ResultPane pane = result(statement);
        if (!pane.hasShown()) {
            pane.recompute();
        }
    }

    private ResultPane result(Statement statement) {
        String title = (context.text(ResultControls.name(statement)) + " "
                        + statement.arguments().replaceAll("^\".*[/\\\\]|\"", ""))
                .strip();
        return open(
                ResultPane.class,
                pane -> Results.areSame(pane.statement(), statement),
                title.length() > 36 ? title.substring(0, 35) + "…" : title,
                () -> ResultControls.addTo(new ResultPane(context, statement)));
    }

    void openProgram(ProgramText program) {
        ProgramPane pane = open(
                ProgramPane.class,
                other -> program.file().isPresent() && other.program().file().equals(program.file()),
                "",
                () -> new ProgramPane(context, program));
        pane.manage(getSelectionModel().getSelectedItem());
    }

    private <P extends Node & Page> P open(Class<P> type, Predicate<P> wanted, String title, Supplier<P> maker) {
        Tab tab = getTabs().stream()
                .filter(open -> type.isInstance(open.getContent()) && wanted.test(type.cast(open.getContent())))
                .findFirst()
                .orElseGet(() -> {
                    Tab added = new Tab(title, maker.get());
                    getTabs().add(added);
                    return added;
                });
        getSelectionModel().select(tab);
        // From a toolbar button, the keyboard would have far to go. Someone who is typing stays where they are.
        if (getScene() != null && getScene().getFocusOwner() instanceof ButtonBase) {
            requestFocus();
        }
        return type.cast(tab.getContent());
    }

    List<ProgramText> unsavedPrograms() {
        return getTabs().stream()
                .map(Tab::getContent)
                .filter(ProgramPane.class::isInstance)
                .map(pane -> ((ProgramPane) pane).program())
                .filter(ProgramText::isChanged)
                .toList();
    }

    void reopen(Tabs old) {
        for (Tab tab : old.getTabs()) {
            if (tab.getContent() instanceof EquationPane pane) {
                showEquation(pane.name());
            } else if (tab.getContent() instanceof ResultPane pane && pane.canRecompute()) {
                showResult(pane.statement());
            } else if (tab.getContent() instanceof ProgramPane pane) {
                openProgram(pane.program());
            }
        }
        getSelectionModel()
                .select(Math.min(
                        old.getSelectionModel().getSelectedIndex(), getTabs().size() - 1));
    }

    /** The equation in the selected tab, or else the latest. */
    Equation currentEquation() {
        return context.workspace()
                .equation(
                        getSelectionModel().getSelectedItem().getContent() instanceof EquationPane pane
                                ? pane.name()
                                : "");
    }
}
