package org.poolbench.render.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.poolbench.document.Chart;
import org.poolbench.document.Digits;
import org.poolbench.message.Translator;
import org.poolbench.render.layout.TextWidth;

/** The range, the ticks and the label of one axis of a pgfplots chart. */
record LatexAxis(Chart.Span range, List<Double> ticks, List<String> labels, String title) {
    private static final double MARGIN = 0.05;
    private static final MathContext DIGITS = new MathContext(8);

    /**
     * @param content what the layers and rules cover
     * @param fromZero whether bars stand on it
     * @param most how many ticks it has room for
     */
    static LatexAxis of(
            Chart.Scale scale, Chart.Span content, boolean fromZero, boolean whole, int most, Translator translator) {
        if (scale instanceof Chart.Categories categories) {
            List<String> names = categories.names();
            return new LatexAxis(
                    new Chart.Span(-0.6, names.size() - 0.4),
                    IntStream.range(0, names.size()).asDoubleStream().boxed().toList(),
                    names,
                    "");
        }
        if (scale instanceof Chart.Periods periods) {
            Chart.Span span = periods.span();
            double margin = Math.max(0.6 * periods.step(), MARGIN * (span.high() - span.low()));
            List<Double> ticks = ticks(span, Math.max(periods.step(), Math.ceil(step(span, most))));
            return new LatexAxis(
                    new Chart.Span(span.low() - margin, span.high() + margin),
                    ticks,
                    ticks.stream()
                            .map(tick -> periods.frequency().name(tick.intValue()))
                            .toList(),
                    "");
        }
        Chart.Continuous continuous = (Chart.Continuous) scale;
        Chart.Span span = continuous.span().orElse(content);
        double length = span.high() - span.low();
        double margin = length > 1e-6 * Math.abs(span.high()) && length > 1e-100
                ? MARGIN * length
                : Math.max(1, Math.abs(span.high()) * 1e-3);
        Chart.Span range = new Chart.Span(fromZero ? 0 : span.low() - margin, span.high() + margin);
        double step = Math.max(whole ? 1 : 0, step(range, most));
        List<Double> ticks = ticks(range, step);
        return new LatexAxis(
                range,
                ticks,
                ticks.stream()
                        .map(tick -> translator.numbers(label(tick, step)))
                        .toList(),
                translator.text(continuous.label()));
    }

    /** One, two or five times a power of ten. */
    private static double step(Chart.Span span, int most) {
        double least = Math.max(Double.MIN_NORMAL, (span.high() - span.low()) / most);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(times -> times * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    private static List<Double> ticks(Chart.Span span, double step) {
        return LongStream.rangeClosed((long) Math.ceil(span.low() / step), (long) Math.floor(span.high() / step))
                .mapToObj(i -> i * step)
                .toList();
    }

    private static String label(double tick, double step) {
        int power = (int) Math.floor(Math.log10(step) + 1e-9);
        if (tick == 0 || power < -4 || power > 8) {
            return tick == 0 ? "0" : Digits.PAPER.format(tick).replaceFirst("\\.?0*×", "×");
        }
        return String.format(Locale.ROOT, power >= 3 ? "%,.0f" : "%." + Math.max(0, -power) + "f", tick)
                .replace('-', '−');
    }

    /** @param axis x or y */
    String options(char axis) {
        return "%1$smin=%2$s, %1$smax=%3$s, %1$slabel={%4$s},\n  %1$stick={%5$s},\n  %1$sticklabels={%6$s}"
                .formatted(
                        axis,
                        number(range.low()),
                        number(range.high()),
                        LatexPaper.escape(title),
                        ticks.stream().map(LatexAxis::number).collect(Collectors.joining(",")),
                        labels.stream()
                                .map(label -> "{" + LatexPaper.escape(label) + "}")
                                .collect(Collectors.joining(",")));
    }

    /** In ems of Times. */
    double widestLabel() {
        return labels.stream().mapToDouble(TextWidth::of).max().orElse(0);
    }

    /** From 0 at the low end to 1 at the high one. */
    double share(double value) {
        return (value - range.low()) / (range.high() - range.low());
    }

    static String number(double value) {
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 12
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }
}
