package org.poolbench.ui.data;

import javafx.scene.layout.BorderPane;
import org.poolbench.command.Verb;
import org.poolbench.expr.Sample;
import org.poolbench.panel.Panel;
import org.poolbench.report.DataReports;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.view.Sharing;
import org.poolbench.ui.view.ValueTable;
import org.poolbench.workfile.Workspace;

/** The data as a sheet. */
public final class DataPane extends BorderPane {
    private final ValueTable sheet;

    public DataPane(Desk desk) {
        this.sheet = Controls.identified(new ValueTable(desk), "data-sheet");
        setTop(Controls.styled(
                Controls.row(
                        Controls.spacer(),
                        new Sharing(
                                desk,
                                () -> Verb.SHEET.with(""),
                                () -> desk.workspace().name())),
                "bar"));
        setCenter(sheet);
    }

    public void update(Workspace workspace) {
        Panel panel = workspace.panel();
        sheet.display(
                DataReports.table(panel.index(), Sample.ALL.rows(panel), panel.series()),
                (row, column) -> column < 2 ? "key-cell" : "");
    }
}
