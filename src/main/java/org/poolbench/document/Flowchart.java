package org.poolbench.document;

import java.util.List;
import java.util.function.UnaryOperator;
import org.poolbench.message.Text;

/** Boxes joined by arrows, at fixed places in a picture of the standard width. */
public record Flowchart(int height, List<Box> boxes, List<Arrow> arrows) {
    /**
     * @param x the centre
     * @param question whether it is a step, and not an outcome
     * @param taken whether the path passes through it
     */
    public record Box(
            int x, int y, int width, int height, Text title, List<Text> lines, boolean question, boolean taken) {
        Box worded(UnaryOperator<Text> change) {
            return new Box(
                    x,
                    y,
                    width,
                    height,
                    change.apply(title),
                    lines.stream().map(change).toList(),
                    question,
                    taken);
        }
    }

    public record Arrow(Box from, Box to, Text label, boolean taken) {}

    public Flowchart worded(UnaryOperator<Text> change) {
        return new Flowchart(
                height,
                boxes.stream().map(box -> box.worded(change)).toList(),
                arrows.stream()
                        .map(arrow -> new Arrow(
                                arrow.from().worded(change),
                                arrow.to().worded(change),
                                change.apply(arrow.label()),
                                arrow.taken()))
                        .toList());
    }
}
