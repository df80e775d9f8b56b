package org.poolbench.document;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.poolbench.message.Text;
import org.poolbench.panel.Frequency;

/** A chart on two axes. Layers that have a name appear in its legend. */
public record Chart(Text title, Scale x, Scale y, List<Layer> layers, List<Rule> rules) {
    public boolean hasLegend() {
        return layers.stream().anyMatch(layer -> layer.name().isPresent());
    }

    /** Whether every point lies at a whole number, so that the axis needs no ticks between them. */
    public boolean hasWholeX() {
        return layers.stream()
                .map(Layer::x)
                .flatMapToDouble(Arrays::stream)
                .allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
    }

    /** The same chart with each of its texts changed. */
    public Chart worded(UnaryOperator<Text> change) {
        return new Chart(
                change.apply(title),
                x.worded(change),
                y.worded(change),
                layers.stream().map(layer -> layer.worded(change)).toList(),
                rules);
    }

    public record Span(double low, double high) {
        /** From the least to the greatest finite value. */
        public static Span of(DoubleStream values) {
            DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
            return range.getCount() == 0 ? new Span(0, 1) : new Span(range.getMin(), range.getMax());
        }
    }

    public sealed interface Scale {
        /** Periods and categories speak for themselves. */
        default Text label() {
            return Text.EMPTY;
        }

        private Scale worded(UnaryOperator<Text> change) {
            return this instanceof Continuous numbers
                    ? new Continuous(change.apply(numbers.label()), numbers.span())
                    : this;
        }

        static Scale numbers(Text label) {
            return new Continuous(label, Optional.empty());
        }
    }

    /** @param span what the axis must cover, if not just the data */
    public record Continuous(Text label, Optional<Span> span) implements Scale {}

    /** Values are the ordinals of periods. */
    public record Periods(Frequency frequency, int step, Span span) implements Scale {}

    /** Values are positions in the list. */
    public record Categories(List<String> names) implements Scale {}

    /** A reference line across the plot, at a value of y or, if vertical, of x. */
    public record Rule(double value, boolean vertical, boolean dashed) {}
}
