package org.poolbench.report;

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
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Tails;
import org.poolbench.result.Estimate;
import org.poolbench.result.EstimatedEffects;

/** The listing of an equation's effects, each set with a ranked dot plot. */
public final class EffectsReport {
    private static final int MOST_NAMED = 60;
    private static final int MOST_WITH_INTERVALS = 2000;

    private EffectsReport() {}

    public static Report of(String equation, Estimate estimate) {
        if (estimate.effects().isEmpty()) {
            boolean removed = estimate.spec().method().is(Trait.IMPLIES_UNIT_EFFECTS)
                    || estimate.spec().effects().any();
            throw removed ? UserError.of("report.no-listing") : UserError.of("report.no-effects", equation);
        }
        List<Block> blocks = new ArrayList<>();
        for (EstimatedEffects set : estimate.effects()) {
            boolean fixed = set.kind() == EffectKind.FIXED;
            Block.Table listing = listing(set);
            blocks.add(Block.Heading.of(
                    fixed ? "report.fixed-effects-of" : "report.random-effects-of",
                    set.dimension().plural()));
            blocks.add(listing);
            blocks.add(Block.Paragraph.note(
                    fixed ? "report.fixed-effects-note" : "report.random-effects-note",
                    Digits.EVIEWS.format(set.constant())));
            blocks.add(dotPlot(set, Tails.critical95(estimate.coefficients().df())));
        }
        List<Note> notes = estimate.spec().errors().isRobust()
                ? List.of(Note.information("report.effects-errors-ordinary"))
                : List.of();
        return new Report(
                Text.of("report.effects", equation),
                blocks,
                notes,
                () -> new Data.Fields().put("equation", equation).put("effects", data(estimate)));
    }

    static Block.Table listing(EstimatedEffects set) {
        return Block.Table.listing(
                List.of(
                        Value.of(set.dimension().title()),
                        Value.key("report.effect"),
                        Value.key("report.intercept"),
                        Value.key("report.std-error")),
                LazyList.of(
                        set.levels().count(),
                        level -> List.of(
                                Value.literal(set.levels().name(level)),
                                Value.of(set.effects()[level]),
                                Value.of(set.intercept(level)),
                                Value.of(set.stdErrors()[level]))));
    }

    private static Block.Single dotPlot(EstimatedEffects set, double critical) {
        int count = set.levels().count();
        int[] ranked = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(level -> set.effects()[level]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] x = Arrays.stream(ranked).mapToDouble(set::intercept).toArray();
        double[] y = IntStream.range(0, count).asDoubleStream().toArray();
        List<Layer> layers = new ArrayList<>();
        if (count <= MOST_WITH_INTERVALS) {
            layers.add(Layer.of(
                    Layer.Mark.LINE,
                    Layer.GREY,
                    IntStream.range(0, count)
                            .boxed()
                            .flatMapToDouble(i -> DoubleStream.of(-1, 1, Double.NaN)
                                    .map(side -> x[i] + side * critical * set.stdErrors()[ranked[i]]))
                            .toArray(),
                    Arrays.stream(y)
                            .flatMap(rank -> DoubleStream.of(rank, rank, Double.NaN))
                            .toArray()));
        }
        layers.add(Layer.of(Layer.Mark.POINTS, 0, x, y)
                .telling(i -> Text.of("report.named-value", set.levels().name(ranked[i]), Digits.EVIEWS.format(x[i]))));
        Chart.Scale rank = count <= MOST_NAMED
                ? new Chart.Categories(
                        Arrays.stream(ranked).mapToObj(set.levels()::name).toList())
                : Chart.Scale.numbers(Text.of("report.rank"));
        Chart chart = new Chart(
                Text.EMPTY,
                Chart.Scale.numbers(
                        Text.of(count <= MOST_WITH_INTERVALS ? "report.intercept-with-interval" : "report.intercept")),
                rank,
                layers,
                List.of(new Chart.Rule(set.constant(), true, true)));
        return new Block.Single(chart, count <= MOST_NAMED ? 90 + 19 * count : 400, Block.Table.NONE);
    }

    static Data.Fields data(Estimate estimate) {
        Data.Fields data = new Data.Fields();
        for (EstimatedEffects set : estimate.effects()) {
            Data.Fields levels = data.child(set.dimension().key());
            for (int level = 0; level < set.levels().count(); level++) {
                levels.child(set.levels().name(level))
                        .put("effect", set.effects()[level])
                        .put("intercept", set.intercept(level))
                        .put("stdError", set.stdErrors()[level]);
            }
        }
        return data;
    }
}
