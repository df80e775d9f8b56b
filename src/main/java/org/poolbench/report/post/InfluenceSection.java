package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.inference.post.Influence;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.report.words.TermNames;
import org.poolbench.result.Coefficient;

/** The slopes without each unit, as a chapter tells them. */
public record InfluenceSection(Influence influence, TermNames names) {
    /** @param charted the position of the slope to draw */
    public List<Part> parts(String id, int charted) {
        InfluenceReport report = new InfluenceReport(influence);
        Text unit = names.singular(Dimension.UNIT);
        List<Integer> slopes = IntStream.range(0, influence.slopes().size())
                .filter(slope -> influence.ranked(slope).length > 0)
                .boxed()
                .toList();
        Part.Table table = new Part.Table(
                id + "-table",
                Text.of("post.chapter.influence-caption", unit),
                Block.Table.of(
                        Value.keys(
                                "report.variable",
                                "post.chapter.estimate",
                                "post.influence.lowest",
                                "post.influence.without",
                                "post.influence.highest",
                                "post.influence.without"),
                        slopes.stream().map(this::row).toList()),
                Text.of("post.chapter.influence-note", influence.units().count(), names.plural(Dimension.UNIT)));
        List<Sentence> sentences =
                new ArrayList<>(List.of(Sentence.pointing(table, "post.chapter.influence-shown", unit)));
        slopes.stream()
                .filter(slope -> Double.isFinite(report.largestMove(slope)))
                .max(Comparator.comparingDouble(report::largestMove))
                .ifPresent(slope -> sentences.add(Sentence.of(
                        "post.chapter.largest-move",
                        influence.units().name(report.mostMoving(slope)),
                        name(slope),
                        PaperTables.number(influence.slopes().get(slope).estimate()),
                        PaperTables.number(influence.without()[slope][report.mostMoving(slope)]),
                        Digits.fixed(2).format(report.largestMove(slope)))));
        List<Text> turning = slopes.stream()
                .filter(slope -> Arrays.stream(influence.without()[slope])
                        .anyMatch(value -> value * influence.slopes().get(slope).estimate() < 0))
                .map(this::name)
                .toList();
        sentences.add(
                turning.isEmpty()
                        ? Sentence.of("post.chapter.signs-stay", unit)
                        : Sentence.of("post.chapter.signs-change", unit, PaperTables.series(turning)));
        Optional<Part.Figure> figure =
                Optional.of(charted).filter(slopes::contains).map(slope -> figure(id, slope, report.chart(slope)));
        figure.ifPresent(
                drawn -> sentences.add(Sentence.pointing(drawn, "post.chapter.influence-drawn", name(charted))));
        return Stream.<Part>concat(Stream.of(new Part.Prose(sentences), table), figure.stream())
                .toList();
    }

    private Text name(int slope) {
        return names.inProse(influence.slopes().get(slope).key());
    }

    private List<Value> row(int slope) {
        int[] ranked = influence.ranked(slope);
        int last = ranked[ranked.length - 1];
        Coefficient all = influence.slopes().get(slope);
        return List.of(
                Value.of(names.inTable(all.key())),
                Value.of(all.estimate(), Digits.PAPER),
                Value.of(influence.without()[slope][ranked[0]], Digits.PAPER),
                Value.literal(influence.units().name(ranked[0])),
                Value.of(influence.without()[slope][last], Digits.PAPER),
                Value.literal(influence.units().name(last)));
    }

    private Part.Figure figure(String id, int slope, Block.Single drawn) {
        Chart chart = drawn.chart();
        return new Part.Figure(
                id + "-figure",
                Text.of("post.chapter.influence-figure", name(slope), names.singular(Dimension.UNIT)),
                new Block.Single(
                        new Chart(
                                Text.EMPTY,
                                Chart.Scale.numbers(Text.of("post.robust.axis", name(slope))),
                                chart.y(),
                                chart.layers(),
                                chart.rules()),
                        drawn.height(),
                        Block.Table.NONE),
                Text.of("post.chapter.influence-legend", names.plural(Dimension.UNIT)));
    }
}
