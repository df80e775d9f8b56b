package org.poolbench.report.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.estimate.policy.Adoption;
import org.poolbench.estimate.policy.GroupPaths;
import org.poolbench.message.Text;
import org.poolbench.report.UnitLines;

/** Who is treated when, and the mean outcome of each group over time. */
public final class TreatmentReport implements PolicyReport {
    private static final int MOST_LINES = 6;

    private final PolicyStudy study;
    private final Adoption adoption;
    private final int[] dates;

    public TreatmentReport(PolicyStudy study) {
        this.study = study;
        this.adoption = study.adoption();
        this.dates = Arrays.stream(adoption.dates()).distinct().sorted().toArray();
    }

    @Override
    public Report report(String equation) {
        Block.Single paths = paths();
        Text summary = Text.sentences(summary());
        return new Report(
                Text.of("test.title", Text.of("policy.trends.label"), equation),
                Stream.concat(
                                Stream.of(Block.Paragraph.of(summary)),
                                Stream.concat(blocks(paths).stream(), Stream.of(groups())))
                        .toList(),
                List.of(),
                () -> {
                    Data.Fields data = new Data.Fields().put("equation", equation);
                    for (int date : dates) {
                        data.child("cohorts")
                                .put(
                                        DateBands.key(adoption, date),
                                        Data.Items.words(Arrays.stream(adoption.unitsOf(date))
                                                .mapToObj(adoption.rows().units()::name)
                                                .toList()));
                    }
                    return data.putTable(paths.data()).put("verdict", new Data.Sentence(summary));
                });
    }

    List<Block> blocks() {
        return blocks(paths());
    }

    private List<Block> blocks(Block.Single paths) {
        return List.of(
                Block.Heading.of("policy.trends.paths"),
                paths,
                new Block.Paragraph(pathsNote(), Block.Paragraph.Tone.NOTE),
                Block.Heading.of("policy.trends.map"),
                new TreatmentMap(study).picture());
    }

    private List<Text> summary() {
        int[] cohorts = adoption.cohorts();
        int total = adoption.dates().length;
        int never = adoption.unitsOf(Adoption.NEVER).length;
        int always = adoption.unitsOf(Adoption.ALWAYS).length;
        List<Text> sentences = new ArrayList<>();
        if (cohorts.length > 0) {
            sentences.add(Text.of(
                    cohorts.length == 1 ? "policy.trends.one-date" : "policy.trends.dates",
                    total,
                    study.units(),
                    total - never - always,
                    adoption.name(cohorts[0]),
                    adoption.name(cohorts[cohorts.length - 1]),
                    cohorts.length));
        }
        if (always > 0) {
            sentences.add(Text.of("policy.trends.some-always", always));
        }
        sentences.add(Text.of(never == 0 ? "policy.trends.none-never" : "policy.trends.some-never", never));
        if (adoption.ending().length > 0) {
            sentences.add(Text.of("policy.trends.some-end", adoption.ending().length));
        }
        return sentences;
    }

    private Block.Table groups() {
        return Block.Table.of(
                Value.keys("policy.trends.group", "report.count", "statistic.cross-sections"),
                Arrays.stream(dates)
                        .mapToObj(date -> List.of(
                                Value.of(DateBands.name(adoption, date)),
                                Value.count(adoption.unitsOf(date).length),
                                Value.of(adoption.names(adoption.unitsOf(date)))))
                        .toList());
    }

    private Block.Single paths() {
        DateBands banded = DateBands.of(adoption, MOST_LINES);
        List<int[]> bands = banded.bands();
        double[][] means = GroupPaths.of(
                        study.design().design(),
                        banded.ofUnits(),
                        bands.size(),
                        study.design().design().y())
                .means();
        double[] x = banded.ordinals();
        Grouping periods = adoption.rows().periods();
        List<Layer> layers = new ArrayList<>();
        for (int band = 0; band < bands.size(); band++) {
            int date = bands.get(band)[0];
            double[] y = means[band];
            Text name = banded.name(band);
            int colour = date == Adoption.NEVER ? Layer.GREY : band;
            layers.add(Layer.of(date == Adoption.NEVER ? Layer.Mark.BOLD_LINE : Layer.Mark.LINE, colour, x, y)
                    .named(name)
                    .telling(t -> Text.of("report.point", name, periods.name(t), Digits.EVIEWS.format(y[t]))));
            IntStream.range(0, x.length)
                    .filter(t -> Adoption.isDate(date) && adoption.ticks()[t] >= date && !Double.isNaN(y[t]))
                    .findFirst()
                    .ifPresent(t ->
                            layers.add(Layer.of(Layer.Mark.POINTS, colour, new double[] {x[t]}, new double[] {y[t]})));
        }
        List<Chart.Rule> start = Arrays.stream(adoption.cohorts())
                .limit(1)
                .mapToObj(
                        date -> new Chart.Rule((adoption.ordinal(date) + adoption.ordinal(date - 1)) / 2.0, true, true))
                .toList();
        return new Block.Single(
                new Chart(
                        Text.EMPTY,
                        new UnitLines(adoption.rows()).periods(),
                        Chart.Scale.numbers(study.outcomeTitle()),
                        layers,
                        start),
                340,
                Block.Table.of(
                        Stream.concat(
                                        Stream.of(Value.literal(
                                                adoption.rows().index().periodName())),
                                        IntStream.range(0, bands.size())
                                                .mapToObj(banded::name)
                                                .map(Value::of))
                                .toList(),
                        IntStream.range(0, x.length)
                                .mapToObj(t -> Stream.concat(
                                                Stream.of(Value.literal(periods.name(t))),
                                                Arrays.stream(means).map(path -> Value.of(path[t])))
                                        .toList())
                                .toList()));
    }

    private Text pathsNote() {
        Text marks = Text.of("policy.trends.paths-note");
        return adoption.rows().isBalanced()
                ? marks
                : Text.sentences(marks, Text.of("policy.trends.paths-adjusted", study.units()));
    }

    @Override
    public List<Part> inChapter(String id) {
        Part.Figure paths = new Part.Figure(
                id + "-paths", Text.of("policy.trends.paths-caption", study.outcome()), paths(), pathsNote());
        List<Part> figures = new ArrayList<>();
        List<Sentence> sentences =
                new ArrayList<>(summary().stream().map(Sentence::of).toList());
        if (adoption.isStaggered() || adoption.ending().length > 0) {
            Part.Figure map = new Part.Figure(
                    id + "-map",
                    Text.of("policy.trends.map-caption", study.units()),
                    new TreatmentMap(study).picture(),
                    Text.EMPTY);
            figures.add(map);
            sentences.add(Sentence.pointing(map, "policy.trends.map-shown"));
        }
        sentences.add(Sentence.pointing(paths, "policy.trends.paths-shown", study.outcome()));
        figures.add(paths);
        return Stream.concat(Stream.of(new Part.Prose(sentences)), figures.stream())
                .toList();
    }
}
