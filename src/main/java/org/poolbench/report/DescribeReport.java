package org.poolbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.series.Moments;
import org.poolbench.inference.series.Observed;
import org.poolbench.inference.series.Summary;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;

/** Descriptive statistics. */
public final class DescribeReport {
    /** A statistic: its key in JSON, and its name. */
    private record Measure(String key, String name, ToDoubleFunction<Summary> value) {
        Value shown(Summary summary) {
            double number = value.applyAsDouble(summary);
            return key.equals("observations")
                    ? Value.count(number)
                    : key.equals("p") ? Value.probability(number) : Value.of(number);
        }
    }

    private static final List<Measure> MEASURES = List.of(
            new Measure(
                    "observations",
                    "statistic.observations",
                    summary -> summary.moments().count()),
            new Measure("mean", "describe.mean", summary -> summary.moments().mean()),
            new Measure("median", "describe.median", Summary::median),
            new Measure("min", "describe.min", Summary::min),
            new Measure("max", "describe.max", Summary::max),
            new Measure("sd", "describe.sd", summary -> summary.moments().sd()),
            new Measure(
                    "skewness",
                    "describe.skewness",
                    summary -> summary.moments().skewness()),
            new Measure(
                    "kurtosis",
                    "describe.kurtosis",
                    summary -> summary.moments().kurtosis()),
            new Measure(
                    "jarqueBera",
                    "test.jarque-bera",
                    summary -> summary.moments().jarqueBera().value()),
            new Measure(
                    "p",
                    "report.probability",
                    summary -> summary.moments().jarqueBera().p()));

    private DescribeReport() {}

    public static Report stacked(List<Observed> series, boolean meansRemoved) {
        List<Summary> summaries = series.stream()
                .map(one -> Summary.of(meansRemoved ? one.deviations() : one.values()))
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(Block.Table.of(
                header(Value.key("report.variable")),
                IntStream.range(0, series.size())
                        .mapToObj(i -> row(series.get(i).key(), summaries.get(i)))
                        .toList())));
        Data.Fields data = new Data.Fields();
        IntStream.range(0, series.size()).forEach(i -> data.put(series.get(i).key(), data(summaries.get(i))));
        if (!meansRemoved) {
            blocks.add(Block.Heading.of("report.variation"));
            blocks.add(Block.Table.of(
                    Value.keys(
                            "report.variable",
                            "describe.sd-overall",
                            "describe.sd-between",
                            "describe.sd-within",
                            "statistic.cross-sections"),
                    series.stream()
                            .map(one -> variation(one, data.child(one.key())))
                            .toList()));
            blocks.add(Block.Paragraph.note("describe.variation-note"));
        }
        return new Report(
                Text.of(meansRemoved ? "describe.means-removed" : "describe.title"),
                blocks,
                List.of(),
                () -> new Data.Fields().put("series", data));
    }

    private static List<Value> variation(Observed series, Data.Fields data) {
        double between = Moments.of(series.unitMeans()).sd();
        double within = series.observations().units().variesWithin(series.values())
                ? Moments.of(series.deviations()).sd()
                : 0;
        data.put("sdBetween", between).put("sdWithin", within);
        return List.of(
                Value.literal(series.key()),
                Value.of(Moments.of(series.values()).sd()),
                Value.of(between),
                Value.of(within),
                Value.count(series.observations().units().count()));
    }

    public static Report grouped(List<Observed> series, Dimension dimension) {
        List<Block> blocks = new ArrayList<>();
        for (Observed one : series) {
            Grouping groups = one.observations().by(dimension);
            blocks.add(new Block.Heading(Text.literal(one.key())));
            blocks.add(Block.Table.listing(
                    header(Value.of(dimension.title())),
                    IntStream.range(0, groups.count())
                            .mapToObj(level -> row(groups.name(level), Summary.of(one.in(dimension, level))))
                            .toList()));
        }
        return new Report(Text.of("describe.by", dimension.singular()), blocks, List.of(), () -> {
            Data.Fields groups = new Data.Fields();
            series.forEach(one -> IntStream.range(
                            0, one.observations().by(dimension).count())
                    .forEach(level -> groups.child(
                                    one.observations().by(dimension).name(level))
                            .put(one.key(), data(Summary.of(one.in(dimension, level))))));
            return new Data.Fields().put("groups", groups);
        });
    }

    private static List<Value> header(Value first) {
        return Stream.concat(Stream.of(first), MEASURES.stream().map(measure -> Value.key(measure.name())))
                .toList();
    }

    private static List<Value> row(String name, Summary summary) {
        return LazyList.of(
                MEASURES.size() + 1,
                column -> column == 0
                        ? Value.literal(name)
                        : MEASURES.get(column - 1).shown(summary));
    }

    private static Data.Fields data(Summary summary) {
        Data.Fields data = new Data.Fields();
        MEASURES.forEach(measure -> data.put(measure.key(), measure.value().applyAsDouble(summary)));
        return data;
    }
}
