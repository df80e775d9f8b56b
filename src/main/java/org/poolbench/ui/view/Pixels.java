package org.poolbench.ui.view;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.poolbench.render.Drawing;
import org.poolbench.render.Images;
import org.poolbench.ui.kit.Background;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.WindowContext;

/** Paints drawings away from the UI thread, one at a time so that the window keeps a core. */
final class Pixels {
    private static final Executor PAINTER = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "poolbench-painter");
        thread.setDaemon(true);
        return thread;
    });

    private Pixels() {}

    static Latest painter(WindowContext context) {
        return new Latest(new Background(PAINTER, context.background().ui()));
    }

    static Image of(Drawing drawing, double scale) {
        BufferedImage raster = Images.raster(drawing, scale);
        int[] pixels = ((DataBufferInt) raster.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] |= 0xFF000000;
        }
        WritableImage image = new WritableImage(raster.getWidth(), raster.getHeight());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        raster.getWidth(),
                        raster.getHeight(),
                        PixelFormat.getIntArgbPreInstance(),
                        pixels,
                        0,
                        raster.getWidth());
        return image;
    }
}
