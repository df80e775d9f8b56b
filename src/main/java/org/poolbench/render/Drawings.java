package org.poolbench.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Report;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;

/** Lays a report's pictures out as drawings. */
public final class Drawings {
    public static final int WIDTH = 760;
    public static final int SMALL_WIDTH = 250;
    public static final int SMALL_HEIGHT = 170;

    private static final int MOST_CHARTS = 240;
    private static final int CHARTS_ON_A_PAGE = 15;
    private static final int CAPTION_HEIGHT = 28;
    private static final int CAPTION_MARGIN = 10;

    private Drawings() {}

    /** Every picture of a report in one drawing. */
    public static Drawing whole(Report report, Translator translator) {
        if (report.pictures().isEmpty()) {
            throw UserError.of("render.no-graph");
        }
        List<Drawing> pictures = report.pictures().stream()
                .map(picture -> picture instanceof Block.Multiples multiples
                        ? grid(
                                limited(multiples),
                                Math.min(6, (int)
                                        Math.ceil(Math.sqrt(multiples.charts().size()))),
                                translator)
                        : single(picture, WIDTH, translator))
                .toList();
        int width = pictures.stream().mapToInt(Drawing::width).max().orElseThrow();
        // An image has no room for other notes, but without this one it would pass for a picture of today's data.
        List<Drawing> parts = Stream.concat(
                        pictures.stream(),
                        report.notes().stream()
                                .filter(note -> note.code() == Note.Code.OUT_OF_DATE)
                                .map(note -> caption(translator.text(note.text()), width)))
                .toList();
        return new Drawing(width, parts.stream().mapToInt(Drawing::height).sum(), graphics -> {
            int top = 0;
            for (Drawing part : parts) {
                Graphics2D moved = (Graphics2D) graphics.create();
                moved.translate(0, top);
                part.painter().accept(moved);
                moved.dispose();
                top += part.height();
            }
        });
    }

    private static Drawing caption(String text, int width) {
        return new Drawing(width, CAPTION_HEIGHT, graphics -> {
            Font font = Palette.font(12, true);
            double room = (width - 2.0 * CAPTION_MARGIN)
                    / font.getStringBounds(text, graphics.getFontRenderContext())
                            .getWidth();
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setFont(font.deriveFont((float) (font.getSize() * Math.min(1, room))));
            graphics.setPaint(Palette.INK);
            graphics.drawString(text, CAPTION_MARGIN, CAPTION_HEIGHT - CAPTION_MARGIN);
        });
    }

    /** A picture in pieces that each fit a printed page. */
    static List<Drawing> pages(Block.Picture picture, Translator translator) {
        if (!(picture instanceof Block.Multiples multiples)) {
            return List.of(single(picture, WIDTH, translator));
        }
        List<Chart> charts = limited(multiples);
        return IntStream.iterate(0, from -> from < charts.size(), from -> from + CHARTS_ON_A_PAGE)
                .mapToObj(from -> grid(
                        charts.subList(from, Math.min(charts.size(), from + CHARTS_ON_A_PAGE)),
                        Math.min(3, charts.size()),
                        translator))
                .toList();
    }

    private static List<Chart> limited(Block.Multiples multiples) {
        if (multiples.charts().size() > MOST_CHARTS) {
            throw UserError.of("render.too-many-charts", multiples.charts().size(), MOST_CHARTS);
        }
        return multiples.charts();
    }

    public static Drawing single(Block.Picture picture, int width, Translator translator) {
        if (picture instanceof Block.Diagram diagram) {
            double scale = Math.min(1, (double) width / WIDTH);
            return new Drawing(width, diagram.flowchart().height(), graphics -> {
                graphics.scale(scale, scale);
                new FlowchartPainter(graphics, translator).paint(diagram.flowchart());
            });
        }
        Block.Single single = (Block.Single) picture;
        return new ChartPainter(single.chart(), translator, false).drawing(width, single.height());
    }

    private static Drawing grid(List<Chart> charts, int columns, Translator translator) {
        if (charts.size() == 1) {
            return single(Block.Single.of(charts.get(0), Block.Table.NONE), WIDTH, translator);
        }
        return new Drawing(columns * SMALL_WIDTH, (charts.size() + columns - 1) / columns * SMALL_HEIGHT, graphics -> {
            for (int i = 0; i < charts.size(); i++) {
                Progress.checkCancelled();
                int row = i / columns;
                new ChartPainter(charts.get(i), translator, true)
                        .paint(
                                graphics,
                                new Rectangle2D.Double(
                                        i % columns * SMALL_WIDTH, row * SMALL_HEIGHT, SMALL_WIDTH, SMALL_HEIGHT));
            }
        });
    }

    static void paintOnWhite(Drawing drawing, Graphics2D graphics) {
        graphics.setPaint(Color.WHITE);
        graphics.fillRect(0, 0, drawing.width(), drawing.height());
        drawing.painter().accept(graphics);
    }
}
