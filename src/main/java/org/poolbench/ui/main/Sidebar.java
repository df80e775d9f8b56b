package org.poolbench.ui.main;

import java.util.Comparator;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.poolbench.report.ModelNames;
import org.poolbench.ui.data.SeriesList;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Desk;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** The series and the equations of the workspace. */
final class Sidebar extends VBox {
    final SeriesList series;
    final ListView<Equation> equations =
            Controls.identified(Controls.styled(new ListView<Equation>(), "names"), "sidebar-equations");

    private final Desk desk;

    Sidebar(Desk desk) {
        super(10);
        this.desk = desk;
        this.series = new SeriesList(desk, "sidebar-series");
        Controls.styled(this, "sidebar");
        equations.setPrefHeight(150);
        equations.setPlaceholder(Controls.paragraph(desk.text("window.no-equations"), "remark", "placeholder"));
        equations.setCellFactory(list -> Cells.fitting(
                equation -> Cells.remarked(equation.name(), desk.text(ModelNames.brief(equation.spec())))));
        getChildren()
                .addAll(
                        Controls.growing(desk.controls().field("report.series", Controls.growing(series))),
                        desk.controls().field("window.equations", equations));
    }

    void update(Workspace workspace) {
        series.offer(SeriesList.entries(desk, workspace.panel()));
        equations
                .getItems()
                .setAll(workspace.equations().stream()
                        .sorted(Comparator.comparing(Equation::name))
                        .toList());
    }
}
