package org.poolbench.report.post;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Value;
import org.poolbench.inference.post.Moderation;
import org.poolbench.message.Text;
import org.poolbench.report.TestReport;
import org.poolbench.result.Coefficient;

/** The part of a report on how a marginal effect differs by a moderator. */
record ModerationReport(Moderation moderation, String variable, EffectTable table) {
    private static final int MOST_NAMED = 5;
    private static final int HEIGHT = 300;

    /** The chart, under a reader's names for its axes. The values of a discrete moderator stand alone. */
    Block.Single figure(Text across, Text up) {
        Chart chart = moderation.isDiscrete() ? points() : curve();
        Chart.Scale scale = chart.x() instanceof Chart.Categories
                ? new Chart.Categories(moderation.listed().stream()
                        .map(point -> value(point.value()))
                        .toList())
                : Chart.Scale.numbers(across);
        return new Block.Single(
                new Chart(Text.EMPTY, scale, Chart.Scale.numbers(up), chart.layers(), chart.rules()),
                HEIGHT,
                Block.Table.NONE);
    }

    List<Block> blocks() {
        List<Moderation.Point> listed = moderation.listed();
        List<List<Value>> rows = new ArrayList<>(IntStream.range(0, listed.size())
                .mapToObj(i -> table.row(
                        moderation.isDiscrete()
                                ? Text.literal(value(listed.get(i).value()))
                                : Text.of(
                                        "post.margins.at-percentile",
                                        value(listed.get(i).value()),
                                        Moderation.PERCENTILES.get(i)),
                        listed.get(i).effect()))
                .toList());
        rows.add(table.row(Text.of("post.margins.difference"), moderation.difference()));
        Text heading = Text.literal(moderation.moderator());
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Single(
                        moderation.isDiscrete() ? points() : curve(),
                        HEIGHT,
                        moderation.isDiscrete() ? Block.Table.NONE : curveData()),
                table.of(heading, rows)));
        blocks.add(Block.Paragraph.note(
                moderation.isDiscrete() ? "post.margins.points-note" : "post.margins.band-note",
                moderation.moderator(),
                table.coverage()));
        return blocks;
    }

    private static String value(double z) {
        return Digits.DATA.format(new BigDecimal(z).round(new MathContext(5)).doubleValue());
    }

    private Block.Table curveData() {
        return Block.Table.of(
                List.of(
                        Value.literal(moderation.moderator()),
                        Value.key("report.effect"),
                        Value.key("post.analysis.lower", table.coverage()),
                        Value.key("post.analysis.upper", table.coverage())),
                moderation.curve().stream()
                        .map(point -> Stream.of(
                                        point.value(),
                                        point.effect().estimate(),
                                        table.confidence().lower(point.effect()),
                                        table.confidence().upper(point.effect()))
                                .<Value>map(Value::of)
                                .toList())
                        .toList());
    }

    private static double[] each(List<Moderation.Point> points, ToDoubleFunction<Coefficient> part) {
        return points.stream().map(Moderation.Point::effect).mapToDouble(part).toArray();
    }

    private Layer told(Layer layer, List<Moderation.Point> points) {
        return layer.telling(i -> Text.of(
                "report.named-value",
                moderation.moderator() + " = " + value(points.get(i).value()),
                EffectTable.number(points.get(i).effect().estimate())));
    }

    private Chart curve() {
        List<Moderation.Point> points = moderation.curve();
        double[] z = points.stream().mapToDouble(Moderation.Point::value).toArray();
        return chart(
                Chart.Scale.numbers(Text.literal(moderation.moderator())),
                List.of(
                        Layer.band(
                                0, z, each(points, table.confidence()::lower), each(points, table.confidence()::upper)),
                        told(Layer.of(Layer.Mark.BOLD_LINE, 0, z, each(points, Coefficient::estimate)), points)),
                moderation.stretches().stream().skip(1).map(stretch -> new Chart.Rule(stretch.from(), true, true)));
    }

    private Chart points() {
        List<Moderation.Point> points = moderation.listed();
        boolean named = points.size() <= MOST_NAMED;
        double[] places = IntStream.range(0, points.size())
                .mapToDouble(i -> named ? i : points.get(i).value())
                .toArray();
        Layer intervals = Layer.of(
                Layer.Mark.LINE,
                0,
                Arrays.stream(places)
                        .flatMap(place -> DoubleStream.of(place, place, Double.NaN))
                        .toArray(),
                points.stream()
                        .map(Moderation.Point::effect)
                        .flatMapToDouble(effect -> DoubleStream.of(
                                table.confidence().lower(effect),
                                table.confidence().upper(effect),
                                Double.NaN))
                        .toArray());
        return chart(
                !named
                        ? Chart.Scale.numbers(Text.literal(moderation.moderator()))
                        : new Chart.Categories(points.stream()
                                .map(point -> bracketed() + " = " + value(point.value()))
                                .toList()),
                List.of(
                        intervals,
                        told(Layer.of(Layer.Mark.POINTS, 0, places, each(points, Coefficient::estimate)), points)),
                Stream.empty());
    }

    private String bracketed() {
        return moderation.moderator().matches("[^(].*[=<>].*")
                ? "(" + moderation.moderator() + ")"
                : moderation.moderator();
    }

    private Chart chart(Chart.Scale across, List<Layer> layers, Stream<Chart.Rule> rules) {
        return new Chart(
                Text.EMPTY,
                across,
                Chart.Scale.numbers(Text.of("post.margins.axis", variable)),
                layers,
                Stream.concat(Stream.of(new Chart.Rule(0, false, false)), rules).toList());
    }

    List<Text> sentences() {
        List<Moderation.Stretch> significant = moderation.stretches().stream()
                .filter(stretch -> stretch.sign() != 0)
                .toList();
        List<Text> sentences = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<Text> places = significant.stream()
                    .filter(stretch -> stretch.sign() == sign)
                    .map(this::place)
                    .toList();
            if (places.size() == moderation.stretches().size()) {
                sentences.add(Text.of(
                        sign > 0 ? "post.margins.positive-everywhere" : "post.margins.negative-everywhere",
                        bracketed()));
            } else if (!places.isEmpty()) {
                sentences.add(Text.of(
                        sign > 0 ? "post.margins.positive-where" : "post.margins.negative-where",
                        bracketed(),
                        Text.list(places)));
            }
        }
        if (significant.size() < moderation.stretches().size()) {
            sentences.add(Text.of(
                    significant.isEmpty() ? "post.margins.nowhere" : "post.margins.not-elsewhere", bracketed()));
        }
        Coefficient difference = moderation.difference();
        if (difference.stdError() > 0) {
            sentences.add(Text.of(
                    table.confidence().sign(difference) == 0 ? "post.margins.two-alike" : "post.margins.two-differ",
                    value(moderation.listed().get(0).value()),
                    value(moderation
                            .listed()
                            .get(moderation.listed().size() - 1)
                            .value()),
                    TestReport.probability(table.confidence().p(difference))));
        }
        return sentences;
    }

    private Text place(Moderation.Stretch stretch) {
        return moderation.isDiscrete()
                ? Text.literal(value(stretch.from()))
                : Text.of(
                        "post.margins.stretch",
                        value(stretch.from()),
                        value(stretch.to()),
                        EffectTable.percent(stretch.share()));
    }

    void addTo(Data.Fields data) {
        data.put("moderator", moderation.moderator())
                .put(
                        "byValue",
                        new Data.Items(moderation.listed().stream()
                                .map(point -> table.data(point.effect()).put("value", point.value()))
                                .toList()))
                .put(
                        "significant",
                        new Data.Items(moderation.stretches().stream()
                                .filter(stretch -> stretch.sign() != 0)
                                .map(stretch -> new Data.Fields()
                                        .put("from", stretch.from())
                                        .put("to", stretch.to())
                                        .put("sign", stretch.sign())
                                        .put("share", stretch.share()))
                                .toList()));
        data.put("difference", table.data(moderation.difference()));
    }
}
