package org.poolbench.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.poolbench.document.Chart;
import org.poolbench.document.ChartStyle;
import org.poolbench.document.Layer;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/** Paints a chart with JFreeChart, and afterwards finds the point under a position. */
public final class ChartPainter {
    private static final double REACH = 24;
    private static final int MOST_DOTS_ON_A_LINE = 40;

    private final Chart chart;
    private final JFreeChart painted;
    private final XYPlot plot = new XYPlot();
    private final boolean small;
    private final Pens pens;
    private final ChartRenderingInfo info = new ChartRenderingInfo(null);

    public ChartPainter(Chart chart, ChartStyle style, Translator translator, boolean small) {
        this.chart = chart;
        this.pens = new Pens(chart, style.blackAndWhite());
        this.small = small;
        int fontSize = small ? 10 : 12;
        Set<Layer.Mark> marks = chart.layers().stream().map(Layer::mark).collect(Collectors.toSet());
        plot.setDomainAxis(ChartAxes.of(
                chart.x(),
                content(Layer::x, true),
                marks.contains(Layer.Mark.TILES) ? marks : Set.of(),
                chart.hasWholeX(),
                translator,
                fontSize));
        plot.setRangeAxis(ChartAxes.of(chart.y(), content(Layer::y, false), marks, false, translator, fontSize));
        style.xLabel().ifPresent(plot.getDomainAxis()::setLabel);
        style.yLabel().ifPresent(plot.getRangeAxis()::setLabel);
        stylePlot();
        if (hasManyRows()) {
            plot.setDomainAxisLocation(AxisLocation.TOP_OR_LEFT);
        }
        for (int i = 0; i < chart.layers().size(); i++) {
            add(i, chart.layers().get(i), translator);
        }
        chart.rules().forEach(this::add);
        String title = style.title().orElseGet(() -> translator.text(chart.title()));
        ChartStyle.Legend legend =
                style.legend().orElse(hasManyRows() ? ChartStyle.Legend.TOP : ChartStyle.Legend.BOTTOM);
        this.painted = new JFreeChart(
                title.isEmpty() ? null : title,
                Palette.font(fontSize + 2, true),
                plot,
                legend != ChartStyle.Legend.NONE && chart.hasLegend());
        painted.setBackgroundPaint(Color.WHITE);
        painted.setPadding(new RectangleInsets(4, 0, 0, 10));
        if (painted.getTitle() != null) {
            painted.getTitle().setPaint(Palette.INK);
            painted.getTitle().setMaximumLinesToDisplay(small ? 1 : 3);
        }
        if (painted.getLegend() != null) {
            painted.getLegend().setItemFont(Palette.font(fontSize, false));
            painted.getLegend().setItemPaint(Palette.INK);
            painted.getLegend()
                    .setPosition(
                            switch (legend) {
                                case TOP -> RectangleEdge.TOP;
                                case RIGHT -> RectangleEdge.RIGHT;
                                case BOTTOM, NONE -> RectangleEdge.BOTTOM;
                            });
            painted.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 12));
        }
    }

    /** The foot of such a chart is out of sight, so its scale and legend go on top. */
    private boolean hasManyRows() {
        return chart.y() instanceof Chart.Categories rows && rows.names().size() > 16;
    }

    private Chart.Span content(Function<Layer, double[]> values, boolean vertical) {
        return Chart.Span.of(DoubleStream.concat(
                chart.layers().stream().map(values).flatMapToDouble(Arrays::stream),
                chart.rules().stream()
                        .filter(rule -> rule.vertical() == vertical)
                        .mapToDouble(Chart.Rule::value)));
    }

    private void stylePlot() {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(Palette.GRID);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    }

    private void add(int position, Layer layer, Translator translator) {
        DefaultXYDataset points = new DefaultXYDataset();
        points.addSeries(layer.name().map(translator::text).orElse(""), new double[][] {layer.x(), layer.y()});
        XYItemRenderer renderer = layer.mark() == Layer.Mark.BARS
                ? bars()
                : layer.mark() == Layer.Mark.TILES
                        ? tiles(layer)
                        : layer.mark() == Layer.Mark.BAND ? band(layer) : lines(layer);
        Color colour = pens.colour(layer);
        boolean crowded = layer.mark() == Layer.Mark.BARS
                || (layer.mark() == Layer.Mark.POINTS && chart.layers().size() > 6);
        renderer.setSeriesPaint(
                0, crowded ? new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 175) : colour);
        renderer.setSeriesVisibleInLegend(0, layer.name().isPresent());
        plot.setDataset(
                position,
                layer.mark() == Layer.Mark.BARS ? new XYBarDataset(points, layer.x()[1] - layer.x()[0]) : points);
        plot.setRenderer(position, renderer);
    }

    private XYItemRenderer tiles(Layer layer) {
        XYBlockRenderer tiles = new XYBlockRenderer();
        tiles.setBlockWidth(0.86 * (chart.x() instanceof Chart.Periods periods ? periods.step() : 1));
        tiles.setBlockHeight(0.75);
        tiles.setPaintScale(new LookupPaintScale(0, 1, pens.colour(layer)));
        return tiles;
    }

    private XYItemRenderer band(Layer layer) {
        Color colour = pens.colour(layer);
        double[] outline = IntStream.range(0, 2 * layer.x().length)
                .mapToDouble(i -> (i % 2 == 0 ? layer.x() : layer.y())[i / 2])
                .toArray();
        XYLineAndShapeRenderer band = new XYLineAndShapeRenderer(false, false);
        band.addAnnotation(
                new XYPolygonAnnotation(
                        outline, null, null, new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 48)),
                org.jfree.chart.ui.Layer.BACKGROUND);
        return band;
    }

    private static XYItemRenderer bars() {
        XYBarRenderer bars = new XYBarRenderer(0.04);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        return bars;
    }

    private XYItemRenderer lines(Layer layer) {
        boolean points = layer.mark() == Layer.Mark.POINTS;
        boolean dotted = layer.mark() == Layer.Mark.LINE
                && layer.tip().isPresent()
                && layer.x().length <= MOST_DOTS_ON_A_LINE
                && chart.layers().size() <= 2;
        XYLineAndShapeRenderer lines = new DottedLines(!points, item -> points || dotted || isAlone(layer.y(), item));
        lines.setDrawSeriesLineAsPath(true);
        lines.setSeriesShape(
                0,
                pens.dot(
                        layer,
                        points
                                ? (layer.x().length > 200 ? 3.5 : chart.layers().size() > 6 ? 5.5 : 7)
                                : small ? 3.2 : 5));
        lines.setSeriesStroke(0, pens.line(layer));
        lines.setDrawOutlines(false);
        lines.setLegendLine(pens.legendLine());
        return lines;
    }

    /** A point between two gaps has no line to show it. */
    private static boolean isAlone(double[] y, int item) {
        return (item == 0 || Double.isNaN(y[item - 1])) && (item + 1 >= y.length || Double.isNaN(y[item + 1]));
    }

    private void add(Chart.Rule rule) {
        ValueMarker marker =
                new ValueMarker(rule.value(), rule.dashed() ? Palette.LINE : Palette.MUTED, Pens.rule(rule));
        if (rule.vertical()) {
            plot.addDomainMarker(marker, org.jfree.chart.ui.Layer.BACKGROUND);
        } else {
            plot.addRangeMarker(marker, org.jfree.chart.ui.Layer.BACKGROUND);
        }
    }

    public Drawing drawing(int width, int height) {
        return new Drawing(
                width, height, graphics -> paint(graphics, new Rectangle2D.Double(0, 0, width, height)), this::tipAt);
    }

    void paint(Graphics2D graphics, Rectangle2D area) {
        painted.draw(graphics, area, info);
    }

    /** What the nearest point tells, if one is within reach of a position in the last painting. */
    private Optional<Text> tipAt(double x, double y) {
        Rectangle2D area = info.getPlotInfo().getDataArea();
        Optional<Text> tip = Optional.empty();
        double nearest = REACH;
        for (Layer layer : chart.layers()) {
            for (int i = 0; i < layer.x().length && layer.tip().isPresent(); i++) {
                double across = plot.getDomainAxis().valueToJava2D(layer.x()[i], area, RectangleEdge.BOTTOM) - x;
                double up = layer.mark() == Layer.Mark.BARS
                        ? 0
                        : plot.getRangeAxis().valueToJava2D(layer.y()[i], area, RectangleEdge.LEFT) - y;
                if (across * across + up * up < nearest * nearest) {
                    nearest = Math.hypot(across, up);
                    tip = Optional.of(layer.tip().get().apply(i));
                }
            }
        }
        return tip;
    }

    private static final class DottedLines extends XYLineAndShapeRenderer {
        private static final long serialVersionUID = 1L;

        private final transient IntPredicate hasDot;

        DottedLines(boolean lines, IntPredicate hasDot) {
            super(lines, true);
            this.hasDot = hasDot;
        }

        @Override
        public boolean getItemShapeVisible(int series, int item) {
            return hasDot.test(item);
        }
    }
}
