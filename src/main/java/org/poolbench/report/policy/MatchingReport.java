package org.poolbench.report.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.inference.policy.Matching;
import org.poolbench.inference.policy.Neighbours;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Decimals;
import org.poolbench.report.EstimateReport;
import org.poolbench.report.SideBySide;
import org.poolbench.report.post.PaperTables;
import org.poolbench.result.CoefficientTable;

/**
 * The balance of the matched units, and the equation on them.
 *
 * @param command writes a model as the command that estimates it
 */
public record MatchingReport(
        PolicyStudy study, Matching matching, Neighbours neighbours, Function<ModelSpec, String> command)
        implements PolicyReport {

    private Shown matched() {
        CoefficientTable table = matching.matched().coefficients();
        return new Shown(table.find(study.design().key()).orElseThrow(), Confidence.of(study.level(), table.df()));
    }

    private Shown whole() {
        return new Shown(study.effect(), study.confidence());
    }

    private Text method() {
        return Text.of(
                neighbours.withReplacement() ? "policy.match.method-replacing" : "policy.match.method",
                neighbours.count(),
                Decimals.shortest(neighbours.caliper()),
                matching.lastPeriod());
    }

    private Text verdict() {
        List<Text> apart = matching.balance().stream()
                .filter(one -> !one.isBalanced())
                .map(one -> study.names().inProse(one.key()))
                .toList();
        return Text.sentences(
                Text.of(
                        "policy.match.count",
                        matching.matchedTreated(),
                        matching.treated(),
                        study.units(),
                        matching.matchedControls()),
                apart.isEmpty()
                        ? Text.of("policy.match.balanced")
                        : Text.of("policy.match.unbalanced", PaperTables.series(apart)),
                Text.of(
                        "policy.match.again",
                        matched().inWords(),
                        PaperTables.number(study.effect().estimate())),
                Text.of("policy.match.limit"));
    }

    private Block.Table balance(Digits digits) {
        return Block.Table.of(
                Value.keys(
                        "report.variable",
                        "policy.match.treated",
                        "policy.match.controls",
                        "policy.match.difference",
                        "policy.match.treated-after",
                        "policy.match.controls-after",
                        "policy.match.difference-after"),
                matching.balance().stream()
                        .map(one -> List.of(
                                Value.of(study.names().inTable(one.key())),
                                Value.of(one.treatedBefore(), digits),
                                Value.of(one.controlsBefore(), digits),
                                Value.of(one.before(), Digits.PAPER_FIXED),
                                Value.of(one.treatedAfter(), digits),
                                Value.of(one.controlsAfter(), digits),
                                Value.of(one.after(), Digits.PAPER_FIXED)))
                        .toList());
    }

    private Block.Single chart() {
        List<Matching.Balance> upwards = new ArrayList<>(matching.balance());
        Collections.reverse(upwards);
        double[] heights = IntStream.range(0, upwards.size()).asDoubleStream().toArray();
        return new Block.Single(
                new Chart(
                        Text.EMPTY,
                        Chart.Scale.numbers(Text.of("policy.match.axis")),
                        new Chart.Categories(upwards.stream()
                                .map(one ->
                                        study.translator().text(study.names().inTable(one.key())))
                                .toList()),
                        List.of(
                                Layer.of(
                                                Layer.Mark.POINTS,
                                                1,
                                                upwards.stream()
                                                        .mapToDouble(Matching.Balance::before)
                                                        .toArray(),
                                                heights)
                                        .named(Text.of("policy.match.before")),
                                Layer.of(
                                                Layer.Mark.POINTS,
                                                0,
                                                upwards.stream()
                                                        .mapToDouble(Matching.Balance::after)
                                                        .toArray(),
                                                heights)
                                        .named(Text.of("policy.match.after"))),
                        List.of(
                                new Chart.Rule(0, true, false),
                                new Chart.Rule(-Matching.Balance.TOLERATED, true, true),
                                new Chart.Rule(Matching.Balance.TOLERATED, true, true))),
                120 + 30 * heights.length,
                Block.Table.NONE);
    }

    @Override
    public Report report(String equation) {
        List<Block> blocks = new ArrayList<>(List.of(
                PolicyStudy.verdict(verdict())
                        .offering(
                                matching.weighted()
                                        ? List.of()
                                        : List.of(new Remedy(
                                                Text.of("policy.match.keep"),
                                                command.apply(matching.matched().spec())))),
                Block.Heading.of("policy.match.balance"),
                balance(Digits.EVIEWS),
                chart(),
                new Block.Paragraph(
                        Text.sentences(method(), Text.of("policy.match.balance-note")), Block.Paragraph.Tone.NOTE),
                Block.Heading.of("policy.match.equation")));
        blocks.addAll(new SideBySide(
                        List.of(
                                new SideBySide.Model(
                                        Text.of("policy.match.all"),
                                        study.subject().estimate()),
                                new SideBySide.Model(Text.of("policy.match.matched"), matching.matched())),
                        SideBySide.Style.DEFAULT)
                .blocks());
        blocks.addAll(List.of(
                Block.Heading.of("policy.match.pairs"),
                Block.Table.listing(
                        Value.keys(
                                "policy.match.treated",
                                "policy.match.score",
                                "policy.match.control",
                                "policy.match.score"),
                        matching.matches().stream()
                                .map(one -> List.of(
                                        Value.literal(one.treated()),
                                        Value.probability(one.score()),
                                        Value.literal(one.control()),
                                        Value.probability(one.controlScore())))
                                .toList())));
        return new Report(
                Text.of("test.title", Text.of("policy.match.label"), equation),
                blocks,
                matching.notes(),
                () -> data(equation));
    }

    private Data.Fields data(String equation) {
        Data.Fields data = EstimateReport.data(equation, matching.matched())
                .put("matchedTreated", (double) matching.matchedTreated())
                .put("matchedControls", (double) matching.matchedControls());
        matching.balance()
                .forEach(one -> data.child("balance")
                        .child(one.key())
                        .put("before", one.before())
                        .put("after", one.after())
                        .put("treatedBefore", one.treatedBefore())
                        .put("controlsBefore", one.controlsBefore())
                        .put("treatedAfter", one.treatedAfter())
                        .put("controlsAfter", one.controlsAfter()));
        return data.put(
                        "matches",
                        new Data.Items(matching.matches().stream()
                                .map(one -> new Data.Fields()
                                        .put("treated", one.treated())
                                        .put("control", one.control())
                                        .put("score", one.score())
                                        .put("controlScore", one.controlScore()))
                                .toList()))
                .put("verdict", new Data.Sentence(verdict()));
    }

    @Override
    public List<Part> inChapter(String id) {
        Part.Table balance = new Part.Table(
                id + "-balance",
                Text.of("policy.match.balance-caption"),
                balance(Digits.PAPER),
                Text.sentences(method(), Text.of("policy.match.balance-note")));
        Part.Figure figure = new Part.Figure(
                id + "-figure", Text.of("policy.match.figure"), chart(), Text.of("policy.match.figure-note"));
        Part.Table again = new Part.Table(
                id + "-table",
                Text.of("policy.match.caption"),
                Block.Table.of(
                        PaperTables.plus(
                                PaperTables.header(Text.EMPTY, study.confidence()), Value.key("post.chapter.n")),
                        List.of(
                                PaperTables.plus(
                                        whole().inPaper(Text.of("policy.match.all")),
                                        PaperTables.count(study.design().rows().count())),
                                PaperTables.plus(
                                        matched().inPaper(Text.of("policy.match.matched")),
                                        PaperTables.count(matching.matched()
                                                .observations()
                                                .count())))),
                Text.of("report.legend-stars"));
        return List.of(
                Part.Prose.of(
                        Sentence.pointing(balance, "policy.match.shown", study.units()),
                        Sentence.pointing(figure, "policy.match.drawn"),
                        Sentence.pointing(again, "policy.match.again-shown"),
                        Sentence.of(verdict())),
                balance,
                figure,
                again);
    }
}
