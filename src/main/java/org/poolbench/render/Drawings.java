package org.poolbench.render;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.ChartStyle;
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
    private static final int PAGE_HEIGHT = 850;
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
                                multiples.style(),
                                Math.min(6, (int)
                                        Math.ceil(Math.sqrt(multiples.charts().size()))),
                                translator)
                        : single(picture, width(picture), translator))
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
            return List.of(single(picture, width(picture), translator));
        }
        List<Chart> charts = limited(multiples);
        ChartStyle style = multiples.style();
        int columns = Math.max(1, Math.min(WIDTH / cellWidth(style), charts.size()));
        int onAPage = columns * Math.max(1, PAGE_HEIGHT / cellHeight(style));
        return IntStream.iterate(0, from -> from < charts.size(), from -> from + onAPage)
                .mapToObj(from ->
                        grid(charts.subList(from, Math.min(charts.size(), from + onAPage)), style, columns, translator))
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
        return new ChartPainter(single.chart(), single.style(), translator, false).drawing(width, height(single));
    }

    /** The width that the user chose, or else the standard one. */
    public static int width(Block.Picture picture) {
        return picture instanceof Block.Single single ? single.style().width().orElse(WIDTH) : WIDTH;
    }

    public static int height(Block.Single single) {
        return single.style().height().orElse(single.height());
    }

    public static int cellWidth(ChartStyle style) {
        return style.width().orElse(SMALL_WIDTH);
    }

    public static int cellHeight(ChartStyle style) {
        return style.height().orElse(SMALL_HEIGHT);
    }

    private static Drawing grid(List<Chart> charts, ChartStyle style, int columns, Translator translator) {
        if (charts.size() == 1 && style.equals(style.inGrid())) {
            return single(Block.Single.of(charts.get(0), Block.Table.NONE).with(style), WIDTH, translator);
        }
        int width = cellWidth(style);
        int height = cellHeight(style);
        Optional<Drawing> title =
                style.title().filter(text -> !text.isEmpty()).map(text -> caption(text, columns * width));
        int top = title.map(Drawing::height).orElse(0);
        return new Drawing(columns * width, top + (charts.size() + columns - 1) / columns * height, graphics -> {
            title.ifPresent(drawn -> drawn.painter().accept(graphics));
            for (int i = 0; i < charts.size(); i++) {
                Progress.checkCancelled();
                int row = i / columns;
                new ChartPainter(charts.get(i), style.inGrid(), translator, true)
                        .paint(
                                graphics,
                                new Rectangle2D.Double(i % columns * width, top + row * height, width, height));
            }
        });
    }

    static void paintOnWhite(Drawing drawing, Graphics2D graphics) {
        graphics.setPaint(Color.WHITE);
        graphics.fillRect(0, 0, drawing.width(), drawing.height());
        drawing.painter().accept(graphics);
    }
}
