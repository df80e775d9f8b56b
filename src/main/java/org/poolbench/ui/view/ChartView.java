package org.poolbench.ui.view;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.render.ChartPainter;
import org.poolbench.report.Chart;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.kit.Latest;

/** One chart, painted again for each size, on which a point tells its value. */
final class ChartView extends Region {
    private record Painted(Image image, ChartPainter painter) {}

    private final Desk desk;
    private final Supplier<Chart> chart;
    private final boolean small;
    private final Latest painting;
    private final ImageView picture = new ImageView();
    private final Label tip = Controls.styled(new Label(), "point-tip");
    private @Nullable ChartPainter painter;

    ChartView(Desk desk, Supplier<Chart> chart, boolean small) {
        this.desk = desk;
        this.chart = chart;
        this.small = small;
        this.painting = Pixels.painter(desk);
        Controls.styled(this, "chart-view");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(desk.text("render.graph"));
        picture.setManaged(false);
        tip.setManaged(false);
        tip.setVisible(false);
        tip.setMouseTransparent(true);
        getChildren().addAll(picture, tip);
        setOnMouseMoved(event -> tell(event.getX(), event.getY()));
        setOnMouseExited(event -> tip.setVisible(false));
        sceneProperty().addListener((property, old, scene) -> {
            if (scene == null && painting.running().get()) {
                painting.cancel();
                picture.setFitWidth(0);
            }
        });
    }

    @Override
    protected void layoutChildren() {
        int width = (int) getWidth() - 2;
        int height = (int) getHeight() - 2;
        if (width < 40 || height < 40 || (width == picture.getFitWidth() && height == picture.getFitHeight())) {
            return;
        }
        picture.relocate(1, 1);
        picture.setFitWidth(width);
        picture.setFitHeight(height);
        double scale = desk.stage().getOutputScaleX();
        painting.run(
                progress -> {
                    ChartPainter fresh = new ChartPainter(chart.get(), desk.translator(), small);
                    return new Painted(Pixels.of(fresh.drawing(width, height), scale), fresh);
                },
                painted -> {
                    picture.setImage(painted.image());
                    painter = painted.painter();
                },
                failure -> desk.status().accept(UserError.explain(failure)));
    }

    private void tell(double x, double y) {
        Optional<Text> text = painter == null ? Optional.empty() : painter.tipAt(x, y);
        tip.setVisible(text.isPresent());
        text.ifPresent(words -> {
            tip.setText(desk.text(words));
            tip.autosize();
            tip.relocate(
                    Math.max(0, Math.min(x + 12, getWidth() - tip.getWidth())),
                    y > 40 ? y - tip.getHeight() - 8 : y + 18);
        });
    }
}
