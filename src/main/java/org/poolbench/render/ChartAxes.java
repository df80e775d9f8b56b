package org.poolbench.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickUnits;
import org.poolbench.document.Chart;
import org.poolbench.document.Layer;
import org.poolbench.message.Translator;
import org.poolbench.panel.Frequency;

/** Builds the axis of a scale. */
final class ChartAxes {
    private static final double MARGIN = 0.05;

    /** Shared, since each has hundreds of steps. */
    private static final Map<Numbering, TickUnits> NUMBER_TICKS = new ConcurrentHashMap<>();

    private record Numbering(boolean whole, char decimalSign) {}

    private ChartAxes() {}

    /**
     * @param content what the layers and rules cover
     * @param marks those that stand on this axis: bars start it at zero, and tiles need half a period at each end
     */
    static NumberAxis of(
            Chart.Scale scale,
            Chart.Span content,
            Set<Layer.Mark> marks,
            boolean whole,
            Translator translator,
            int fontSize) {
        boolean tiled = marks.contains(Layer.Mark.TILES);
        NumberAxis axis;
        if (scale instanceof Chart.Categories categories) {
            SymbolAxis symbols = new WrappedAxis(categories.names());
            symbols.setGridBandsVisible(false);
            symbols.setRange(-0.6, categories.names().size() - 0.4);
            axis = symbols;
        } else if (scale instanceof Chart.Periods periods) {
            axis = new NumberAxis();
            axis.setStandardTickUnits(periodTicks(periods.frequency()));
            cover(axis, periods.span(), false);
            if (tiled) {
                axis.setRange(
                        periods.span().low() - 0.6 * periods.step(),
                        periods.span().high() + 0.6 * periods.step());
            }
        } else {
            Chart.Continuous continuous = (Chart.Continuous) scale;
            axis = new NumberAxis(translator.text(continuous.label()));
            axis.setStandardTickUnits(NUMBER_TICKS.computeIfAbsent(
                    new Numbering(whole, translator.numbers("0.0").charAt(1)), ChartAxes::numberTicks));
            cover(axis, continuous.span().orElse(content), marks.contains(Layer.Mark.BARS));
        }
        axis.setLabelFont(Palette.font(fontSize + 1, false));
        axis.setLabelPaint(Palette.INK);
        axis.setTickLabelFont(Palette.font(fontSize, false));
        axis.setTickLabelPaint(Palette.MUTED);
        axis.setAxisLinePaint(Palette.LINE);
        axis.setTickMarkPaint(Palette.LINE);
        return axis;
    }

    private static void cover(NumberAxis axis, Chart.Span span, boolean fromZero) {
        double length = span.high() - span.low();
        double margin = length > 1e-9 * Math.abs(span.high()) && length > 1e-100
                ? MARGIN * length
                : Math.max(1, Math.abs(span.high()) * 1e-3);
        axis.setRange(fromZero ? 0 : span.low() - margin, span.high() + margin);
    }

    private static TickUnits periodTicks(Frequency frequency) {
        IntStream steps = switch (frequency) {
            case ANNUAL, UNDATED ->
                IntStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000, 100_000, 10_000_000, 1_000_000_000);
            case HALF_YEARLY -> IntStream.of(1, 2, 4, 10, 20, 40, 100, 2000);
            case QUARTERLY -> IntStream.of(1, 2, 4, 8, 20, 40, 80, 200, 4000);
            case MONTHLY -> IntStream.of(1, 3, 6, 12, 24, 60, 120, 240, 600, 12_000);
            case WEEKLY -> IntStream.of(1, 2, 4, 13, 26, 52, 104, 260, 520, 1040, 2600, 52_000);
            case DAILY -> IntStream.of(1, 2, 7, 14, 28, 91, 182, 365, 730, 1826, 3652, 36_524, 365_240);
        };
        return ticks(steps.asDoubleStream(), value -> frequency.name((int) Math.round(value)));
    }

    private static TickUnits numberTicks(Numbering numbering) {
        DoubleStream steps = IntStream.rangeClosed(numbering.whole() ? 0 : -110, 150)
                .asDoubleStream()
                .flatMap(power -> DoubleStream.of(1, 2, 5).map(step -> step * Math.pow(10, power)));
        return ticks(steps, value -> {
            BigDecimal rounded =
                    new BigDecimal(value).round(new MathContext(10)).stripTrailingZeros();
            int exponent = rounded.precision() - rounded.scale() - 1;
            String label = exponent >= 7 || exponent < -5
                    ? rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                    : rounded.toPlainString();
            return label.replace('-', '−').replace('.', numbering.decimalSign());
        });
    }

    private static TickUnits ticks(DoubleStream steps, DoubleFunction<String> label) {
        TickUnits units = new TickUnits();
        steps.forEach(step -> units.add(new Step(step, label)));
        return units;
    }

    private static final class Step extends NumberTickUnit {
        private static final long serialVersionUID = 1L;

        /** The library would otherwise make one for each step. */
        private static final NumberFormat UNUSED = NumberFormat.getNumberInstance(Locale.ROOT);

        private final transient DoubleFunction<String> label;

        Step(double size, DoubleFunction<String> label) {
            super(size, UNUSED);
            this.label = label;
        }

        /** Snapping to the step keeps rounding error from showing as 1e-17 in place of 0. */
        @Override
        public String valueToString(double value) {
            return label.apply(Math.rint(value / getSize()) * getSize());
        }
    }
}
