package org.poolbench.ui.view;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.ChartStyle;
import org.poolbench.render.Drawings;
import org.poolbench.report.UnitChoice;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.WindowContext;

/** Small charts that fill the width in even columns. A click enlarges one. */
final class MultiplesView extends Pane {
    private static final double GAP = 8;

    private final ChartStyle style;

    MultiplesView(WindowContext context, Block.Multiples multiples) {
        this.style = multiples.style();
        List<Chart> charts = multiples.charts();
        for (int i = 0; i < Math.min(charts.size(), UnitChoice.PAGE_SIZE); i++) {
            Chart chart = charts.get(i);
            ChartView view = Controls.styled(new ChartView(context, chart, style.inGrid(), true), "small-chart");
            view.setAccessibleText(context.text(chart.title()));
            view.setFocusTraversable(true);
            view.setOnMouseClicked(event -> enlarge(context, chart));
            view.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                    enlarge(context, chart);
                }
            });
            getChildren().add(view);
        }
    }

    private void enlarge(WindowContext context, Chart chart) {
        new Modal(context, chart.title(), new ChartView(context, chart, style.inGrid(), false))
                .closeButton("window.close")
                .show(860, 540);
    }

    private int columns(double width) {
        return (int) Math.max(1, (width + GAP) / (0.9 * Drawings.cellWidth(style) + GAP));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return Drawings.WIDTH;
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.ceil((double) getChildren().size() / columns(width)) * (Drawings.cellHeight(style) + GAP) - GAP;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected void layoutChildren() {
        int columns = columns(getWidth());
        double step = Math.min(
                Math.floor((getWidth() + GAP) / columns),
                style.width().map(width -> width + GAP).orElse(Double.MAX_VALUE));
        for (int i = 0; i < getChildren().size(); i++) {
            int row = i / columns;
            getChildren()
                    .get(i)
                    .resizeRelocate(
                            i % columns * step,
                            row * (Drawings.cellHeight(style) + GAP),
                            step - GAP,
                            Drawings.cellHeight(style));
        }
    }
}
