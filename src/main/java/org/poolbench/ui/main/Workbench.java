package org.poolbench.ui.main;

import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import org.poolbench.ui.commands.CommandsPanel;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Workspace;

/** The sidebar, the tabs and the command log. */
final class Workbench extends BorderPane {
    final Tabs tabs;
    final Sidebar sidebar;
    final CommandsPanel commands;

    Workbench(WindowContext context) {
        this.tabs = new Tabs(context);
        this.sidebar = new Sidebar(context, tabs);
        this.commands = new CommandsPanel(context);
        SplitPane split = new SplitPane(sidebar, tabs);
        SplitPane.setResizableWithParent(sidebar, false);
        split.setDividerPositions(0.17);
        split.setMinHeight(0);
        setCenter(split);
        setBottom(commands);
    }

    void update(Workspace workspace) {
        sidebar.update(workspace);
        tabs.update(workspace);
        commands.update(workspace);
    }
}
