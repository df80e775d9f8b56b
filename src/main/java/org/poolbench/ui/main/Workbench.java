package org.poolbench.ui.main;

import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import org.poolbench.ui.commands.CommandsPanel;
import org.poolbench.ui.kit.Desk;
import org.poolbench.workfile.Workspace;

/** The sidebar, the tabs and the command log. */
final class Workbench extends BorderPane {
    final Tabs tabs;
    final Sidebar sidebar;
    final CommandsPanel commands;

    Workbench(Desk desk) {
        this.tabs = new Tabs(desk);
        this.sidebar = new Sidebar(desk, tabs);
        this.commands = new CommandsPanel(desk);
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
