package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.post.Influence;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Coefficient;

/** How the slopes move as units are left out, and the rows that weigh most. */
public record InfluenceReport(Influence influence) {
    private static final int MOST_CHARTS = 6;
    private static final int AT_EACH_END = 7;

    /** @param charted the positions of the slopes to draw */
    public Report of(String equation, int[] charted) {
        int[] slopes = IntStream.range(0, influence.slopes().size())
                .filter(slope -> influence.ranked(slope).length > 0)
                .toArray();
        Text verdict = verdict(slopes);
        List<Block> blocks = new ArrayList<>(List.of(
                Block.Table.of(
                        Value.keys(
                                "report.variable",
                                "report.coefficient",
                                "post.influence.lowest",
                                "post.influence.without",
                                "post.influence.highest",
                                "post.influence.without",
                                "post.influence.largest-move"),
                        Arrays.stream(slopes).mapToObj(this::row).toList()),
                new Block.Paragraph(verdict, Block.Paragraph.Tone.VERDICT)));
        Arrays.stream(charted)
                .filter(slope -> Arrays.binarySearch(slopes, slope) >= 0)
                .limit(MOST_CHARTS)
                .mapToObj(this::chart)
                .forEach(blocks::add);
        blocks.add(Block.Paragraph.note(
                influence.units().count() > 2 * AT_EACH_END ? "post.influence.ends-note" : "post.influence.chart-note",
                AT_EACH_END));
        if (charted.length > MOST_CHARTS) {
            blocks.add(Block.Paragraph.note("post.influence.more-charts", MOST_CHARTS));
        }
        if (!influence.rows().isEmpty()) {
            blocks.addAll(rows());
        }
        return new Report(
                Text.of("post.influence.title", equation),
                blocks,
                influence.notes(),
                () -> data(equation).put("verdict", new Data.Sentence(verdict)));
    }

    int mostMoving(int slope) {
        int[] ranked = influence.ranked(slope);
        int last = ranked[ranked.length - 1];
        return Math.abs(influence.move(slope, ranked[0])) > Math.abs(influence.move(slope, last)) ? ranked[0] : last;
    }

    double largestMove(int slope) {
        return Math.abs(influence.move(slope, mostMoving(slope)));
    }

    private List<Value> row(int slope) {
        int[] ranked = influence.ranked(slope);
        int last = ranked[ranked.length - 1];
        double[] without = influence.without()[slope];
        Coefficient all = influence.slopes().get(slope);
        return List.of(
                Value.literal(all.key()),
                Value.of(all.estimate()),
                Value.of(without[ranked[0]]),
                Value.literal(influence.units().name(ranked[0])),
                Value.of(without[last]),
                Value.literal(influence.units().name(last)),
                Value.of(largestMove(slope), Digits.fixed(2)));
    }

    private Text verdict(int[] slopes) {
        List<Text> sentences = new ArrayList<>();
        Arrays.stream(slopes)
                .filter(slope -> Double.isFinite(largestMove(slope)))
                .boxed()
                .max(Comparator.comparingDouble(this::largestMove))
                .ifPresent(slope -> {
                    Coefficient all = influence.slopes().get(slope);
                    int unit = mostMoving(slope);
                    sentences.add(Text.of(
                            "post.influence.verdict",
                            influence.units().name(unit),
                            all.key(),
                            EffectTable.number(all.estimate()),
                            EffectTable.number(influence.without()[slope][unit]),
                            Digits.fixed(2).format(largestMove(slope))));
                    sentences.add(Text.of(
                            largestMove(slope) > 1 ? "post.influence.large" : "post.influence.small",
                            influence.units().name(unit)));
                });
        List<String> turning = Arrays.stream(slopes)
                .filter(slope -> Arrays.stream(influence.without()[slope])
                        .anyMatch(value -> value * influence.slopes().get(slope).estimate() < 0))
                .mapToObj(slope -> influence.slopes().get(slope).key())
                .toList();
        sentences.add(
                turning.isEmpty()
                        ? Text.of("post.influence.signs-stay")
                        : Text.of("post.influence.signs-change", Text.some(turning)));
        return Text.sentences(sentences);
    }

    Block.Single chart(int slope) {
        int[] ranked = influence.ranked(slope);
        int[] shown = IntStream.range(0, ranked.length)
                .filter(i -> i < AT_EACH_END || i >= ranked.length - AT_EACH_END)
                .map(i -> ranked[i])
                .toArray();
        Coefficient all = influence.slopes().get(slope);
        double[] x = Vectors.pick(influence.without()[slope], shown);
        double[] y = IntStream.range(0, shown.length).asDoubleStream().toArray();
        List<String> names =
                Arrays.stream(shown).mapToObj(influence.units()::name).toList();
        Layer stems = Layer.of(
                Layer.Mark.LINE,
                Layer.GREY,
                Arrays.stream(x)
                        .flatMap(value -> DoubleStream.of(all.estimate(), value, Double.NaN))
                        .toArray(),
                Arrays.stream(y)
                        .flatMap(place -> DoubleStream.of(place, place, Double.NaN))
                        .toArray());
        Chart chart = new Chart(
                Text.literal(all.key()),
                Chart.Scale.numbers(Text.of("post.influence.axis", all.key())),
                new Chart.Categories(names),
                List.of(
                        stems,
                        Layer.of(Layer.Mark.POINTS, 0, x, y)
                                .telling(i -> Text.of("report.named-value", names.get(i), Digits.EVIEWS.format(x[i])))),
                IntStream.of(0, -1, 1)
                        .filter(side -> Double.isFinite(all.bound(side)))
                        .mapToObj(side -> new Chart.Rule(all.bound(side), true, side != 0))
                        .toList());
        return new Block.Single(
                chart,
                90 + 18 * shown.length,
                Block.Table.listing(
                        List.of(Value.key("post.influence.without"), Value.literal(all.key())),
                        LazyList.of(
                                ranked.length,
                                i -> List.of(
                                        Value.literal(influence.units().name(ranked[i])),
                                        Value.of(influence.without()[slope][ranked[i]])))));
    }

    private List<Block> rows() {
        boolean cook = !Double.isNaN(influence.rows().get(0).distance());
        List<Value> header = List.of(
                Value.of(Dimension.UNIT.title()),
                Value.of(Dimension.PERIOD.title()),
                Value.key("report.residual"),
                Value.key("post.influence.leverage"),
                Value.key("post.influence.cook"));
        int columns = cook ? header.size() : 3;
        return List.of(
                Block.Heading.of(cook ? "post.influence.rows-by-cook" : "post.influence.rows-by-residual"),
                Block.Table.of(
                        header.subList(0, columns),
                        influence.rows().stream()
                                .map(row -> List.of(
                                                Value.literal(row.unit()),
                                                Value.literal(row.period()),
                                                Value.of(row.residual()),
                                                Value.of(row.leverage()),
                                                Value.of(row.distance()))
                                        .subList(0, columns))
                                .toList()),
                Block.Paragraph.note(cook ? "post.influence.cook-note" : "post.influence.no-cook"));
    }

    private Data.Fields data(String equation) {
        Data.Fields data = new Data.Fields().put("equation", equation);
        for (int slope = 0; slope < influence.slopes().size(); slope++) {
            Data.Fields own = data.child("withoutUnit")
                    .child(influence.slopes().get(slope).key());
            for (int unit = 0; unit < influence.units().count(); unit++) {
                own.put(influence.units().name(unit), influence.without()[slope][unit]);
            }
        }
        return data.put(
                "largestRows",
                new Data.Items(influence.rows().stream()
                        .map(row -> new Data.Fields()
                                .put("unit", row.unit())
                                .put("period", row.period())
                                .put("residual", row.residual())
                                .put("leverage", row.leverage())
                                .put("cooksDistance", row.distance()))
                        .toList()));
    }
}
