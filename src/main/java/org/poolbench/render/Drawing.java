package org.poolbench.render;

import java.awt.Graphics2D;
import java.util.function.Consumer;

/** Something that paints itself at a size in screen pixels, on a screen, an image or a vector file. */
public record Drawing(int width, int height, Consumer<Graphics2D> painter) {}
