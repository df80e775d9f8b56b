package org.poolbench.document;

import java.util.List;
import org.poolbench.message.Text;

/** Boxes joined by arrows, at fixed places in a picture of the standard width. */
public record Flowchart(int height, List<Box> boxes, List<Arrow> arrows) {
    /**
     * @param x the centre
     * @param question whether it is a step, and not an outcome
     * @param taken whether the path passes through it
     */
    public record Box(
            int x, int y, int width, int height, Text title, List<Text> lines, boolean question, boolean taken) {}

    public record Arrow(Box from, Box to, Text label, boolean taken) {}
}
