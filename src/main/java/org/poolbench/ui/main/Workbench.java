package org.poolbench.ui.main;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.poolbench.command.TestCommands;
import org.poolbench.command.Verb;
import org.poolbench.estimate.Convention;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.panel.Names;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.data.DataPane;
import org.poolbench.ui.equation.EquationPane;
import org.poolbench.ui.estimation.EstimateDialog;
import org.poolbench.ui.estimation.EstimateModel;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.kit.Session;
import org.poolbench.ui.kit.Settings;
import org.poolbench.ui.view.ResultPane;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** The sidebar and the tabs: the data, and each equation that is open. */
final class Workbench extends SplitPane {
    private final Desk desk;
    private final Sidebar sidebar;
    private final TabPane tabs = new TabPane();
    private final DataPane data;
    private final Map<String, Tab> equationTabs = new HashMap<>();

    Workbench(Desk desk) {
        this.desk = desk;
        this.sidebar = new Sidebar(desk);
        this.data = new DataPane(desk);
        Tab dataTab = new Tab(desk.text("report.data"), data);
        dataTab.setId("data-tab");
        dataTab.setClosable(false);
        tabs.getTabs().add(dataTab);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        Controls.styled(tabs, Styles.DENSE);
        Cells.onActivate(sidebar.equations, equation -> showEquation(equation.name()));
        getItems().addAll(sidebar, tabs);
        setResizableWithParent(sidebar, false);
        setDividerPositions(0.17);
    }

    void update(Workspace workspace) {
        sidebar.update(workspace);
        data.update(workspace);
        equationTabs.entrySet().removeIf(open -> {
            Optional<Equation> equation = workspace.findEquation(open.getKey());
            equation.ifPresentOrElse(
                    ((EquationPane) open.getValue().getContent())::update,
                    () -> tabs.getTabs().remove(open.getValue()));
            return equation.isEmpty();
        });
    }

    /** A model to start a dialog from, with any series selected in the sidebar already in place. */
    ModelSpec draft() {
        List<String> selected = sidebar.series.selected();
        return EstimateModel.draft(
                selected.size() > 1 ? selected : List.of(),
                desk.workspace().sample(),
                desk.settings().get(Settings.CONVENTION).orElse(Convention.EVIEWS));
    }

    private void edit(Equation equation) {
        new EstimateDialog(desk, equation.name(), equation.spec()).show();
    }

    /** Opens a command's output where it belongs: in its equation's tab, or in a tab of its own. */
    void present(Session.Output output) {
        Statement statement = output.statement();
        Verb verb = Verb.find(statement.verb()).orElseThrow();
        if (verb.estimates()) {
            showEquation(statement.target()).showOutput();
        } else if (TestCommands.isTest(verb)) {
            showEquation(statement.target()).showTest(output);
        } else {
            ResultPane pane = new ResultPane(desk, statement, output.report());
            ResultControls.addTo(pane, verb);
            Tab tab = new Tab(pane.title(), pane);
            tabs.getTabs()
                    .removeIf(open -> open.getContent() instanceof ResultPane old
                            && old.statement().equals(statement));
            tabs.getTabs().add(tab);
            tabs.getSelectionModel().select(tab);
        }
    }

    EquationPane showEquation(String name) {
        Equation equation = desk.workspace().equation(name);
        Tab tab = equationTabs.computeIfAbsent(Names.fold(equation.name()), key -> {
            Tab added = new Tab(equation.name(), new EquationPane(desk, equation, this::edit));
            added.setOnClosed(event -> equationTabs.remove(key));
            tabs.getTabs().add(added);
            return added;
        });
        tabs.getSelectionModel().select(tab);
        return (EquationPane) tab.getContent();
    }
}
