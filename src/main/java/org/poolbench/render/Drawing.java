package org.poolbench.render;

import java.awt.Graphics2D;
import java.util.Optional;
import java.util.function.Consumer;
import org.poolbench.message.Text;

/** Something that paints itself at a size in screen pixels, on a screen, an image or a vector file. */
public record Drawing(int width, int height, Consumer<Graphics2D> painter, Tips tips) {
    /** What a position in the painted drawing tells. */
    @FunctionalInterface
    public interface Tips {
        Optional<Text> at(double x, double y);
    }

    Drawing(int width, int height, Consumer<Graphics2D> painter) {
        this(width, height, painter, (x, y) -> Optional.empty());
    }
}
