package org.poolbench.ui.view;

import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.document.Block;
import org.poolbench.render.Drawings;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** Makes the node that shows a picture. */
final class Pictures {
    private static final int WIDEST = 860;

    private Pictures() {}

    static Region of(WindowContext context, Block.Picture picture) {
        if (picture instanceof Block.Multiples multiples) {
            VBox grid = new VBox(6, new MultiplesView(context, multiples));
            multiples
                    .style()
                    .title()
                    .filter(title -> !title.isEmpty())
                    .ifPresent(title -> grid.getChildren().add(0, Controls.paragraph(title, "caption")));
            return grid;
        }
        ChartView view =
                new ChartView(context, (width, height) -> Drawings.single(picture, width, context.translator()));
        int height = picture instanceof Block.Single single
                ? Drawings.height(single)
                : ((Block.Diagram) picture).flowchart().height();
        view.setMinHeight(height + 2);
        view.setPrefHeight(height + 2);
        view.setMaxWidth(
                (picture instanceof Block.Single single ? single.style().width().orElse(WIDEST) : Drawings.WIDTH) + 2);
        return view;
    }
}
