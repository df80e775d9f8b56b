package org.poolbench.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.util.ShapeUtils;
import org.poolbench.document.Chart;
import org.poolbench.document.Layer;

/** How each layer of a chart is told from the others: by colour or, in black and white, by shade, dashes and shape. */
final class Pens {
    private static final float[] DASHED = {4, 3};
    private static final float[][] DASHES = {{}, {8, 3}, {1.5f, 2.5f}, {9, 3, 2, 3}, {3.5f, 3.5f}};
    private static final int[] SHADES = {0x000000, 0x707070, 0xA8A8A8};

    private final boolean blackAndWhite;

    /** The palette's positions that the chart uses, in order. */
    private final List<Integer> colours;

    private final List<Integer> tileColours;

    Pens(Chart chart, boolean blackAndWhite) {
        this.blackAndWhite = blackAndWhite;
        this.tileColours = chart.layers().stream()
                .filter(layer -> layer.mark() == Layer.Mark.TILES)
                .map(Layer::colour)
                .toList();
        // Black is counted too, so that no colour turns into the same solid line.
        this.colours = chart.layers().stream()
                .map(Layer::colour)
                .filter(colour -> colour != Layer.GREY)
                .distinct()
                .sorted()
                .toList();
    }

    private int rank(Layer layer) {
        return blackAndWhite ? Math.max(0, colours.indexOf(layer.colour())) : 0;
    }

    Color colour(Layer layer) {
        if (!blackAndWhite) {
            return Palette.of(layer.colour());
        }
        int shade = switch (layer.mark()) {
            // The first kind of tile is the usual one, and so the lightest.
            case TILES -> Math.max(0, SHADES.length - 1 - tileColours.indexOf(layer.colour()));
            case BARS -> layer.colour() == Layer.GREY ? 2 : rank(layer) + 1;
            case LINE, BOLD_LINE, DASHED_LINE, POINTS, BAND ->
                layer.colour() == Layer.GREY ? 2 : rank(layer) / DASHES.length;
        };
        return new Color(SHADES[shade % SHADES.length]);
    }

    Stroke line(Layer layer) {
        float[] dashes = DASHES[rank(layer) % DASHES.length];
        return stroke(
                layer.mark() == Layer.Mark.BOLD_LINE ? 2.4f : 1.3f,
                dashes.length == 0 && layer.mark() == Layer.Mark.DASHED_LINE ? DASHED : dashes);
    }

    /** Long enough to show its dashes. */
    Shape legendLine() {
        double half = blackAndWhite ? 15 : 7;
        return new Line2D.Double(-half, 0, half, 0);
    }

    Shape dot(Layer layer, double size) {
        float half = (float) size / 2;
        return switch (rank(layer) % DASHES.length) {
            case 0 -> new Ellipse2D.Double(-half, -half, size, size);
            case 1 -> ShapeUtils.createUpTriangle(1.15f * half);
            case 2 -> new Rectangle2D.Double(-half, -half, size, size);
            case 3 -> ShapeUtils.createDiagonalCross(0.8f * half, 0.5f);
            default -> ShapeUtils.createDiamond(1.25f * half);
        };
    }

    static Stroke rule(Chart.Rule rule) {
        return stroke(0.9f, rule.dashed() ? DASHED : DASHES[0]);
    }

    private static Stroke stroke(float width, float[] dashes) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.length == 0 ? null : dashes, 0);
    }
}
