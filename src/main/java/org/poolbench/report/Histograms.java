package org.poolbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.numeric.Vectors;

/** A histogram with round bin edges, under the normal curve of the same mean and variance. */
public final class Histograms {
    private static final int CURVE_POINTS = 120;

    private Histograms() {}

    static Block.Single of(double[] values, Text label) {
        return of(values, label, Vectors.varies(values), List.of());
    }

    /** Without the curve, and with a line at one value. */
    public static Block.Single against(double[] values, Text label, double marked) {
        return of(values, label, false, List.of(new Chart.Rule(marked, true, false)));
    }

    private static Block.Single of(double[] values, Text label, boolean curve, List<Chart.Rule> rules) {
        Chart.Span span = Chart.Span.of(Arrays.stream(values));
        double width =
                roundWidth((span.high() - span.low()) / Math.min(60, Math.ceil(2 * Math.cbrt(values.length)) + 2));
        double start = Math.floor(span.low() / width) * width;
        double[] counts = new double[Math.max(2, Math.min(200, (int) ((span.high() - start) / width) + 1))];
        for (double value : values) {
            counts[Math.max(0, Math.min(counts.length - 1, (int) ((value - start) / width)))]++;
        }
        IntToDoubleFunction edge = bin -> start + bin * width;
        double[] centres = IntStream.range(0, counts.length)
                .mapToDouble(bin -> edge.applyAsDouble(bin) + width / 2)
                .toArray();
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.of(Layer.Mark.BARS, 0, centres, counts)
                .telling(bin -> Text.of(
                        "report.bin",
                        Digits.DATA.format(edge.applyAsDouble(bin)),
                        Digits.DATA.format(edge.applyAsDouble(bin + 1)),
                        (int) counts[bin])));
        if (curve) {
            layers.add(normalCurve(values, start, width * counts.length, width));
        }
        Block.Table data = Block.Table.of(
                Value.keys("report.from", "report.below", "report.count"),
                IntStream.range(0, counts.length)
                        .mapToObj(bin -> List.of(
                                Value.of(edge.applyAsDouble(bin), Digits.DATA),
                                Value.of(edge.applyAsDouble(bin + 1), Digits.DATA),
                                Value.count(counts[bin])))
                        .toList());
        return Block.Single.of(
                new Chart(
                        Text.EMPTY,
                        Chart.Scale.numbers(label),
                        Chart.Scale.numbers(Text.of("report.count")),
                        layers,
                        rules),
                data);
    }

    private static double roundWidth(double rough) {
        if (!(rough > 0)) {
            return 1;
        }
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power
                * DoubleStream.of(1, 2, 2.5, 5)
                        .filter(step -> step * power >= 0.8 * rough)
                        .findFirst()
                        .orElse(10);
    }

    private static Layer normalCurve(double[] values, double start, double length, double binWidth) {
        double mean = Vectors.mean(values);
        double variance = Vectors.sampleVariance(values);
        double[] x = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> start + length * i / CURVE_POINTS)
                .toArray();
        double[] y = Arrays.stream(x)
                .map(at -> values.length
                        * binWidth
                        * Math.exp(-(at - mean) * (at - mean) / (2 * variance))
                        / Math.sqrt(2 * Math.PI * variance))
                .toArray();
        return Layer.of(Layer.Mark.LINE, 1, x, y).named(Text.of("report.normal-curve"));
    }
}
