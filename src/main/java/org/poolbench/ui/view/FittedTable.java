package org.poolbench.ui.view;

import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import org.poolbench.document.Block;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** A table at the size of its content. One that is somewhat too wide is drawn smaller, and only beyond that does it scroll. */
final class FittedTable extends Region {
    private static final double LEAST_SCALE = 0.75;
    private static final double HEADER_HEIGHT = 30;
    private static final double SCROLL_BAR = 12;
    private static final double EDGES = 4;

    private final ValueTable view;
    private final Scale scale = new Scale();
    private final double fullWidth;
    private final double fullHeight;

    /** @param rows how many it is high enough for */
    FittedTable(WindowContext context, Block.Table table, int rows) {
        boolean whole = rows == table.rows().size();
        this.view = Controls.styled(new ValueTable(context), "ruled-table").display(table, ValueTable.Marker.NONE);
        this.fullWidth = view.contentWidth() + (whole ? 0 : SCROLL_BAR) + EDGES;
        this.fullHeight = rows * ValueTable.ROW_HEIGHT + (table.header().isEmpty() ? 0 : HEADER_HEIGHT) + EDGES;
        view.pseudoClassStateChanged(PseudoClass.getPseudoClass("whole"), whole);
        view.getTransforms().add(scale);
        getChildren().add(view);
        setMinWidth(0);
        setPrefWidth(fullWidth);
        setMaxSize(fullWidth, fullHeight + (table.rows().size() - rows) * ValueTable.ROW_HEIGHT + SCROLL_BAR + EDGES);
    }

    private double scaleAt(double width) {
        return width <= 0 ? 1 : Math.max(LEAST_SCALE, Math.min(1, width / fullWidth));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        boolean scrolls = width > 0 && width < LEAST_SCALE * fullWidth;
        return Math.ceil(scaleAt(width) * (fullHeight + (scrolls ? SCROLL_BAR + EDGES : 0)));
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected void layoutChildren() {
        double factor = scaleAt(getWidth());
        scale.setX(factor);
        scale.setY(factor);
        view.resizeRelocate(0, 0, Math.ceil(getWidth() / factor), Math.ceil(getHeight() / factor));
    }
}
