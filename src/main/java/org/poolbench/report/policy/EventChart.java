package org.poolbench.report.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Layer;
import org.poolbench.message.Text;

/** Effects by event time with their intervals, in one colour before treatment and another from it on. */
final class EventChart {
    private EventChart() {}

    /** @param rows keyed by event time
     * @param reference the event time that is zero by construction, if there is one */
    static Block.Single of(PolicyStudy study, List<Shown> rows, OptionalInt reference) {
        List<Layer> layers = new ArrayList<>();
        add(layers, rows.stream().filter(row -> time(row) < 0).toList(), 1, "policy.event.before");
        add(layers, rows.stream().filter(row -> time(row) >= 0).toList(), 0, "policy.event.after");
        reference.ifPresent(
                time -> layers.add(Layer.of(Layer.Mark.POINTS, Layer.GREY, new double[] {time}, new double[] {0})
                        .named(Text.of("policy.event.reference"))));
        return new Block.Single(
                new Chart(
                        Text.EMPTY,
                        Chart.Scale.numbers(Text.of("policy.event.axis", study.periods())),
                        Chart.Scale.numbers(Text.of("policy.event.effect-axis", study.coverage())),
                        layers,
                        List.of(new Chart.Rule(0, false, false), new Chart.Rule(-0.5, true, true))),
                340,
                Block.Table.NONE);
    }

    static int time(Shown row) {
        return Integer.parseInt(row.effect().key());
    }

    private static void add(List<Layer> layers, List<Shown> rows, int colour, String key) {
        if (rows.isEmpty()) {
            return;
        }
        layers.add(Layer.of(
                Layer.Mark.LINE,
                colour,
                rows.stream()
                        .flatMapToDouble(row -> DoubleStream.of(time(row), time(row), Double.NaN))
                        .toArray(),
                rows.stream()
                        .flatMapToDouble(row -> DoubleStream.of(
                                row.confidence().lower(row.effect()),
                                row.confidence().upper(row.effect()),
                                Double.NaN))
                        .toArray()));
        layers.add(Layer.of(
                        Layer.Mark.POINTS,
                        colour,
                        rows.stream().mapToDouble(EventChart::time).toArray(),
                        rows.stream()
                                .mapToDouble(row -> row.effect().estimate())
                                .toArray())
                .named(Text.of(key))
                .telling(point -> Text.of(
                        "report.named-value",
                        rows.get(point).label(),
                        rows.get(point).inWords())));
    }
}
