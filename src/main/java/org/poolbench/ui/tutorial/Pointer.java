package org.poolbench.ui.tutorial;

import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polygon;
import org.poolbench.ui.kit.Controls;

/** A ring around a control, with an arrow beside it. Clicks pass through it. */
final class Pointer {
    private static final double MARGIN = 3;
    private static final double ARROW = 10;

    private final Region ring = Controls.identified(Controls.styled(new Region(), "tutorial-ring"), "tutorial-ring");
    private final Polygon arrow =
            Controls.styled(new Polygon(0, 0, -ARROW * 0.7, ARROW, ARROW * 0.7, ARROW), "tutorial-arrow");
    private final Group both = new Group(ring, arrow);

    Pointer() {
        both.setManaged(false);
        both.setAutoSizeChildren(false);
        both.setMouseTransparent(true);
    }

    void pointAt(Node control) {
        Pane window = (Pane) control.getScene().getRoot();
        if (!window.equals(both.getParent())) {
            window.getChildren().add(both);
        }
        both.toFront();
        Bounds place = control.localToScene(control.getLayoutBounds());
        ring.resizeRelocate(
                place.getMinX() - MARGIN,
                place.getMinY() - MARGIN,
                place.getWidth() + 2 * MARGIN,
                place.getHeight() + 2 * MARGIN);
        boolean fitsBelow = place.getMaxY() + MARGIN + ARROW < window.getHeight();
        arrow.setRotate(fitsBelow ? 0 : 180);
        arrow.setLayoutX(place.getCenterX());
        arrow.setLayoutY(fitsBelow ? place.getMaxY() + MARGIN : place.getMinY() - MARGIN - ARROW);
    }

    void hide() {
        if (both.getParent() instanceof Pane window) {
            window.getChildren().remove(both);
        }
    }
}
