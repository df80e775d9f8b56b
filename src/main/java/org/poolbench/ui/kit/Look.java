package org.poolbench.ui.kit;

import java.util.Objects;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** The style sheet and the icon that every window gets. */
public final class Look {
    /** Some window managers add the title bar to the height that was asked for. */
    private static final double TITLE_BAR = 28;

    private static final Image ICON = new Image(resource("icon.png"));

    private Look() {}

    public static Scene scene(Parent root, Stage stage) {
        Scene scene = new Scene(root);
        scene.getStylesheets().add(resource("poolbench.css"));
        stage.getIcons().setAll(icon());
        stage.setScene(scene);
        return scene;
    }

    /** Shows a window in the middle of an area, as large as asked or as its screen allows. */
    public static void show(Stage stage, Rectangle2D over, double width, double height) {
        Rectangle2D screen = Screen.getScreensForRectangle(over).stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        stage.setWidth(Math.min(width, screen.getWidth()));
        stage.setHeight(Math.min(height, screen.getHeight() - TITLE_BAR));
        stage.setX(Math.max(
                screen.getMinX(),
                Math.min(
                        screen.getMaxX() - stage.getWidth(),
                        over.getMinX() + (over.getWidth() - stage.getWidth()) / 2)));
        stage.setY(Math.max(
                screen.getMinY(),
                Math.min(
                        screen.getMaxY() - TITLE_BAR - stage.getHeight(),
                        over.getMinY() + (over.getHeight() - TITLE_BAR - stage.getHeight()) / 2)));
        showHoldingSize(stage, () -> {
            stage.setMinWidth(0.75 * Math.min(width, screen.getWidth()));
            stage.setMinHeight(0.7 * Math.min(height, screen.getHeight()));
        });
    }

    /** Does all the work of showing but the drawing. */
    public static void layOutUnseen(Stage stage, double width, double height) {
        Parent root = stage.getScene().getRoot();
        root.resize(width, height);
        root.applyCss();
        root.layout();
    }

    /** On GTK a window can collapse while it is appearing, so for a moment it is given its size back. */
    static void showHoldingSize(Stage stage, Runnable whenSettled) {
        stage.show();
        double width = stage.getWidth();
        double height = stage.getHeight();
        Timeline watch = new Timeline(new KeyFrame(Duration.millis(100), tick -> {
            if (stage.getWidth() < 0.7 * width || stage.getHeight() < 0.7 * height) {
                stage.setWidth(width);
                stage.setHeight(height);
            }
        }));
        watch.setCycleCount(15);
        watch.setOnFinished(event -> whenSettled.run());
        watch.play();
    }

    public static Image icon() {
        return ICON;
    }

    private static String resource(String name) {
        return Objects.requireNonNull(Look.class.getResource("/org/poolbench/ui/" + name))
                .toExternalForm();
    }
}
