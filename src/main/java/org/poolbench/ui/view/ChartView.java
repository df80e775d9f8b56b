package org.poolbench.ui.view;

import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.poolbench.document.Chart;
import org.poolbench.document.ChartStyle;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.render.ChartPainter;
import org.poolbench.render.Drawing;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.WindowContext;

/** One chart, painted again for each size, on which a point tells its value. */
final class ChartView extends Region {
    private record Painted(Image image, Drawing drawing) {}

    /** Makes the drawing for a size. It is called away from the UI thread. */
    @FunctionalInterface
    interface Artist {
        Drawing draw(int width, int height);
    }

    private final WindowContext context;
    private final Artist artist;
    private final Latest painting;
    private final ImageView picture = new ImageView();
    private final Label tip = Controls.styled(new Label(), "point-tip");
    private @Nullable Drawing drawing;

    ChartView(WindowContext context, Chart chart, ChartStyle style, boolean small) {
        this(
                context,
                (width, height) -> new ChartPainter(chart, style, context.translator(), small).drawing(width, height));
    }

    ChartView(WindowContext context, Artist artist) {
        this.context = context;
        this.artist = artist;
        this.painting = Pixels.painter(context);
        Controls.styled(this, "chart-view");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(context.text("render.graph"));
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
        double scale = context.stage().getOutputScaleX();
        painting.run(
                progress -> {
                    Drawing fresh = artist.draw(width, height);
                    return new Painted(Pixels.of(fresh, scale), fresh);
                },
                painted -> {
                    picture.setImage(painted.image());
                    drawing = painted.drawing();
                },
                failure -> context.status().accept(UserError.explain(failure)));
    }

    private void tell(double x, double y) {
        Optional<Text> text =
                drawing == null ? Optional.empty() : drawing.tips().at(x, y);
        tip.setVisible(text.isPresent());
        text.ifPresent(words -> {
            tip.setText(context.text(words));
            tip.autosize();
            tip.relocate(
                    Math.max(0, Math.min(x + 12, getWidth() - tip.getWidth())),
                    y > 40 ? y - tip.getHeight() - 8 : y + 18);
        });
    }
}
