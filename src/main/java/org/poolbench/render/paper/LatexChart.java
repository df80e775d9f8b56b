package org.poolbench.render.paper;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Layer;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.render.PrintedPicture;
import org.poolbench.render.layout.TextWidth;

/** A chart in pgfplots, with the numbers that it draws. Lengths are in points. */
final class LatexChart {
    static final String PACKAGES = "\\usepackage{pgfplots}\n\\pgfplotsset{compat=1.14}\n";

    private static final double POINTS_IN_A_PIXEL = 0.75;
    private static final double TALLEST = 560;
    private static final double WIDEST_LABELS = 190;
    private static final int SMALL_HEIGHT = 110;
    private static final int CHARTS_ON_A_PAGE = 12;
    private static final int CHARTS_IN_A_ROW = 3;

    /** TeX has a fixed memory, so of a great many points only those are kept that can be told apart. */
    private static final int MOST_POINTS = 3000;

    private final Chart chart;
    private final Translator translator;
    private final boolean small;
    private final LatexAxis x;
    private final LatexAxis y;

    private LatexChart(Chart chart, Translator translator, boolean small) {
        this.chart = chart;
        this.translator = translator;
        this.small = small;
        boolean bars = chart.layers().stream().anyMatch(layer -> layer.mark() == Layer.Mark.BARS);
        this.x = LatexAxis.of(chart.x(), content(Layer::x, true), false, chart.hasWholeX(), small ? 3 : 7, translator);
        this.y = LatexAxis.of(chart.y(), content(Layer::y, false), bars, false, small ? 4 : 7, translator);
    }

    private Chart.Span content(Function<Layer, double[]> values, boolean vertical) {
        return Chart.Span.of(DoubleStream.concat(
                chart.layers().stream().map(values).flatMapToDouble(Arrays::stream),
                chart.rules().stream()
                        .filter(rule -> rule.vertical() == vertical)
                        .mapToDouble(Chart.Rule::value)));
    }

    /** The picture in pieces that each fit a page. */
    static List<String> pages(Block.Picture picture, Translator translator) {
        if (picture instanceof Block.Single single) {
            return List.of(new LatexChart(single.chart(), translator, false)
                    .write(Math.min(TALLEST, POINTS_IN_A_PIXEL * single.height())));
        }
        List<Chart> charts = ((Block.Multiples) picture).charts();
        return IntStream.iterate(0, from -> from < charts.size(), from -> from + CHARTS_ON_A_PAGE)
                .mapToObj(from -> IntStream.range(from, Math.min(charts.size(), from + CHARTS_ON_A_PAGE))
                        .mapToObj(i -> "\\makebox[0.33\\textwidth][r]{"
                                + new LatexChart(charts.get(i), translator, true).write(SMALL_HEIGHT) + "}"
                                + ((i + 1) % CHARTS_IN_A_ROW == 0 ? "\\par\\medskip" : "%"))
                        .collect(Collectors.joining("\n")))
                .toList();
    }

    private String write(double height) {
        Progress.checkCancelled();
        double room = LatexGrid.LAYOUT.room();
        double em = LatexGrid.LAYOUT.fontWidth() * (small ? 8 : 9);
        double labels = Math.min(WIDEST_LABELS, em * y.widestLabel() + 5);
        double titleLines = Math.ceil(em * TextWidth.of(y.title()) / (0.7 * height));
        double width = (small ? room / CHARTS_IN_A_ROW - 22 : room - 36) - labels - 13 * titleLines;
        double lines = Math.ceil(em * y.widestLabel() / (0.9 * WIDEST_LABELS));
        double inner = Math.max(height - 40, y.labels().size() * 11 * lines);
        String title = LatexPaper.escape(translator.text(chart.title()));
        StringBuilder tex = new StringBuilder("\\begin{tikzpicture}[font=\\linespread{0.9}\\"
                        + (small ? "scriptsize" : "footnotesize") + "]\n")
                .append(String.format(
                        Locale.ROOT,
                        """
                        \\begin{axis}[scale only axis, width=%.2f\\textwidth, height=%.0fpt, axis lines*=left,
                          scaled ticks=false, tick align=outside, ymajorgrids, grid style={black!8}, unbounded coords=jump,
                          yticklabel style={text width=%.0fpt, align=flush right}, title={%s},
                          ylabel style={text width=%2$.0fpt, align=flush center},
                          xlabel style={text width=%1$.2f\\textwidth, align=flush center},
                          title style={text width=%1$.2f\\textwidth, align=flush center},
                          legend style={at={(xticklabel cs:0.5,18pt)}, anchor=north, draw=none, column sep=4pt},
                          legend cell align=left, legend columns=%d,
                          %s,
                          %s]
                        """,
                        Math.max(0.1, width / room),
                        Math.min(TALLEST, inner),
                        labels,
                        title,
                        legendColumns(width / em),
                        x.options('x'),
                        y.options('y')));
        chart.rules().forEach(rule -> tex.append(rule(rule)));
        chart.layers().forEach(layer -> tex.append(plot(layer)));
        return tex.append("\\end{axis}\n\\end{tikzpicture}").toString();
    }

    private int legendColumns(double ems) {
        double widest = chart.layers().stream()
                .flatMap(layer -> layer.name().stream())
                .mapToDouble(name -> TextWidth.of(translator.text(name)))
                .max()
                .orElse(0);
        return (int) Math.max(1, ems / (widest + 3));
    }

    private String rule(Chart.Rule rule) {
        return "\\addplot[black!55, forget plot" + (rule.dashed() ? ", dashed" : "") + "] coordinates {"
                + (rule.vertical()
                        ? point(rule.value(), y.range().low())
                                + point(rule.value(), y.range().high())
                        : point(x.range().low(), rule.value()) + point(x.range().high(), rule.value()))
                + "};\n";
    }

    private String plot(Layer layer) {
        if (IntStream.range(0, layer.x().length).noneMatch(i -> Double.isFinite(layer.x()[i] + layer.y()[i]))) {
            return "";
        }
        String style = switch (layer.mark()) {
            case LINE -> "semithick";
            case BOLD_LINE -> "very thick";
            case DASHED_LINE -> "semithick, dashed";
            case POINTS -> "only marks, mark=*, mark size=" + (layer.x().length > 200 ? "0.9pt" : "2pt");
            case BAND -> "fill, draw=none, fill opacity=0.2, area legend";
            case TILES -> "only marks, mark=square*, mark size=2.5pt";
            case BARS ->
                "ybar, fill, draw=none, fill opacity=0.7, area legend, bar width="
                        + LatexAxis.number(0.96 * (layer.x()[1] - layer.x()[0]));
        };
        return "\\addplot[color=" + colour(layer.colour()) + ", " + style
                + (layer.name().isEmpty() ? ", forget plot" : "") + "] coordinates {"
                + shown(layer).mapToObj(i -> point(layer.x()[i], layer.y()[i])).collect(Collectors.joining("\n  "))
                + "};\n"
                + layer.name()
                        .map(name -> "\\addlegendentry{" + LatexPaper.escape(translator.text(name)) + "}\n")
                        .orElse("");
    }

    /** The points that fall in different cells of a mesh, which is made coarser until they are few enough. */
    private IntStream shown(Layer layer) {
        int count = layer.x().length;
        int most = (int) Math.max(
                50,
                (long) MOST_POINTS
                        * count
                        / chart.layers().stream()
                                .mapToInt(other -> other.x().length)
                                .sum());
        int[] shown = IntStream.range(0, count).toArray();
        for (double mesh = 800; shown.length > most && mesh > 4; mesh /= 1.5) {
            double cells = mesh;
            Set<List<Long>> taken = new HashSet<>();
            shown = IntStream.range(0, count)
                    .filter(i -> Double.isNaN(layer.x()[i] + layer.y()[i])
                            || taken.add(List.of(
                                    Math.round(cells * x.share(layer.x()[i])),
                                    Math.round(cells * y.share(layer.y()[i])))))
                    .toArray();
        }
        return Arrays.stream(shown);
    }

    private static String point(double x, double y) {
        return Double.isFinite(x + y) ? "(" + LatexAxis.number(x) + "," + LatexAxis.number(y) + ")" : "(nan,nan)";
    }

    static String colour(int position) {
        Color colour = PrintedPicture.colour(position);
        return "{rgb,255:red," + colour.getRed() + ";green," + colour.getGreen() + ";blue," + colour.getBlue() + "}";
    }
}
