package org.poolbench.render;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis of categories that wraps long names at the side of a chart, where they would squeeze the plot. */
final class WrappedAxis extends SymbolAxis {
    private static final long serialVersionUID = 1L;

    /** In pixels. A name gets more if its row has too few lines. */
    private static final int WIDEST_LINE = 240;

    private static final double LINE_HEIGHT = 1.1;

    WrappedAxis(List<String> names) {
        super(null, names.toArray(String[]::new));
    }

    /** Each line of a name is a tick of its own, placed by where the line should stand. */
    @Override
    public List<?> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        FontMetrics font = graphics.getFontMetrics(getTickLabelFont());
        String[] names = getSymbols();
        double line = LINE_HEIGHT * getTickLabelFont().getSize() * getRange().getLength() / area.getHeight();
        boolean wraps = RectangleEdge.LEFT.equals(edge)
                && line > 0
                && 2 * line <= 1
                && Arrays.stream(names).anyMatch(name -> font.stringWidth(name) > WIDEST_LINE);
        if (!wraps) {
            return super.refreshTicks(graphics, state, area, edge);
        }
        List<NumberTick> ticks = new ArrayList<>();
        for (int i = 0; i < names.length; i++) {
            List<String> lines = lines(names[i], font, WIDEST_LINE);
            for (int width = WIDEST_LINE; lines.size() > 2; width += WIDEST_LINE / 20) {
                lines = lines(names[i], font, width);
            }
            for (int j = 0; j < lines.size(); j++) {
                double offset = line * ((lines.size() - 1) / 2.0 - j);
                // A minor tick has neither a mark nor a grid line.
                ticks.add(new NumberTick(
                        TickType.MINOR, i + offset, lines.get(j), TextAnchor.CENTER_RIGHT, TextAnchor.CENTER_RIGHT, 0));
            }
            ticks.add(new NumberTick(TickType.MAJOR, i, "", TextAnchor.CENTER_RIGHT, TextAnchor.CENTER_RIGHT, 0));
        }
        return ticks;
    }

    private static List<String> lines(String name, FontMetrics font, int width) {
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(name);
        List<String> lines = new ArrayList<>();
        int start = 0;
        int end = breaks.next();
        for (int next = breaks.next(); next != BreakIterator.DONE; end = next, next = breaks.next()) {
            if (font.stringWidth(name.substring(start, next).strip()) > width) {
                lines.add(name.substring(start, end).strip());
                start = end;
            }
        }
        lines.add(name.substring(start));
        return lines;
    }
}
