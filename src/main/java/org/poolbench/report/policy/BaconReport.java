package org.poolbench.report.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.estimate.policy.Bacon;
import org.poolbench.estimate.policy.DesignChecks;
import org.poolbench.message.Keys;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.report.post.PaperTables;

/** The comparisons that a two-way estimate averages, with their weights. */
public record BaconReport(PolicyStudy study, Bacon parts) implements PolicyReport {
    public static BaconReport of(PolicyStudy study) {
        // The effects drop out of every comparison, so the residuals and the treatment's own part are all that is left
        // of y.
        double[] outcome = Vectors.plus(
                study.subject().estimate().requireResiduals().values(),
                Vectors.scaled(study.adoption().treated(), study.effect().estimate()));
        Bacon parts = Bacon.of(study.design(), outcome);
        if (parts.comparisons().isEmpty()) {
            throw UserError.of("policy.bacon.none");
        }
        return new BaconReport(study, parts);
    }

    private List<Bacon.Kind> kinds() {
        return Arrays.stream(Bacon.Kind.values())
                .filter(kind -> parts.weight(kind::equals) > 0)
                .toList();
    }

    private static Text name(Bacon.Kind kind) {
        return Text.of(
                switch (kind) {
                    case NEVER_TREATED -> "policy.bacon.never";
                    case TREATED_LATER -> "policy.bacon.later";
                    case TREATED_EARLIER -> "policy.bacon.earlier";
                    case ALWAYS_TREATED -> "policy.bacon.always";
                });
    }

    private double sum() {
        return parts.estimate(kind -> true);
    }

    private boolean addsUp() {
        return Math.abs(sum() - study.effect().estimate())
                <= 1e-8
                        * parts.comparisons().stream()
                                .mapToDouble(one -> Math.abs(one.estimate()))
                                .max()
                                .orElseThrow();
    }

    private Block.Table summary(Digits digits) {
        List<List<Value>> rows = new ArrayList<>(kinds().stream()
                .map(kind -> List.of(
                        Value.of(name(kind)),
                        Value.of(parts.weight(kind::equals), Digits.PAPER_FIXED),
                        Value.of(parts.estimate(kind::equals), digits)))
                .toList());
        rows.add(List.of(Value.key("policy.bacon.sum"), Value.of(1, Digits.PAPER_FIXED), Value.of(sum(), digits)));
        rows.add(List.of(
                Value.key("policy.bacon.two-way"),
                Value.empty(),
                Value.of(study.effect().estimate(), digits)));
        return new Block.Table(
                Value.keys("policy.bacon.against", "policy.bacon.weight", "post.chapter.estimate"),
                rows,
                Set.of(kinds().size()),
                false);
    }

    private Text verdict() {
        double share = parts.shareOnTreated();
        if (kinds().stream().noneMatch(Bacon.Kind::isAlreadyTreated)) {
            return Text.of("policy.bacon.clean");
        }
        Text tainted = Text.of(
                "policy.bacon.share",
                Digits.fixed(1).format(100 * share) + "%",
                PaperTables.number(parts.estimate(Bacon.Kind::isAlreadyTreated)));
        return kinds().stream().allMatch(Bacon.Kind::isAlreadyTreated)
                ? tainted
                : Text.sentences(
                        tainted,
                        Text.of(
                                "policy.bacon.others",
                                PaperTables.number(parts.estimate(kind -> !kind.isAlreadyTreated()))));
    }

    private List<Text> cautions() {
        return Stream.concat(
                        Stream.of(Text.of("policy.bacon.controls"))
                                .filter(any -> !study.design().controls().isEmpty()
                                        || !study.design()
                                                .design()
                                                .structure()
                                                .absorbed()
                                                .isEmpty()),
                        Stream.of(Text.of("policy.bacon.inexact")).filter(any -> !addsUp()))
                .toList();
    }

    private Text pair(Bacon.Comparison one) {
        return Text.of(
                "policy.bacon.pair",
                DateBands.name(study.adoption(), one.date()),
                DateBands.name(study.adoption(), one.control()));
    }

    private Block.Single chart() {
        List<Layer> layers = kinds().stream()
                .map(kind -> {
                    List<Bacon.Comparison> own = parts.comparisons().stream()
                            .filter(one -> one.kind() == kind)
                            .toList();
                    return Layer.of(
                                    Layer.Mark.POINTS,
                                    kinds().indexOf(kind),
                                    own.stream()
                                            .mapToDouble(Bacon.Comparison::weight)
                                            .toArray(),
                                    own.stream()
                                            .mapToDouble(Bacon.Comparison::estimate)
                                            .toArray())
                            .named(name(kind))
                            .telling(point -> Text.of(
                                    "report.named-value",
                                    pair(own.get(point)),
                                    Digits.EVIEWS.format(own.get(point).estimate())));
                })
                .toList();
        return new Block.Single(
                new Chart(
                        Text.EMPTY,
                        Chart.Scale.numbers(Text.of("policy.bacon.weight")),
                        Chart.Scale.numbers(Text.of("post.chapter.estimate")),
                        layers,
                        List.of(new Chart.Rule(study.effect().estimate(), false, true))),
                340,
                Block.Table.NONE);
    }

    @Override
    public Report report(String equation) {
        Block.Table each = Block.Table.listing(
                Value.keys("policy.bacon.comparison", "policy.bacon.weight", "post.chapter.estimate"),
                parts.comparisons().stream()
                        .map(one -> List.of(Value.of(pair(one)), Value.of(one.weight()), Value.of(one.estimate())))
                        .toList());
        return new Report(
                Text.of("test.title", Text.of("policy.bacon.label"), equation),
                List.of(
                        summary(Digits.EVIEWS),
                        parts.shareOnTreated() > 0
                                ? PolicyStudy.verdict(verdict(), DesignChecks.ROBUST_TO_TIMING)
                                : PolicyStudy.verdict(verdict()),
                        chart(),
                        Block.Paragraph.note("policy.bacon.chart-note"),
                        each),
                cautions().stream()
                        .map(text -> new Note(Note.Code.INFORMATION, text))
                        .toList(),
                () -> data(equation));
    }

    private Data.Fields data(String equation) {
        Data.Fields data = new Data.Fields()
                .put("equation", equation)
                .put("twoWay", study.effect().estimate())
                .put("weightedSum", sum())
                .put("alreadyTreated", parts.shareOnTreated());
        kinds().forEach(kind -> data.child("byKind")
                .child(Keys.camel(kind))
                .put("weight", parts.weight(kind::equals))
                .put("estimate", parts.estimate(kind::equals)));
        return data.put(
                        "comparisons",
                        new Data.Items(parts.comparisons().stream()
                                .map(one -> new Data.Fields()
                                        .put("treated", study.adoption().name(one.date()))
                                        .put("control", DateBands.key(study.adoption(), one.control()))
                                        .put("kind", Keys.camel(one.kind()))
                                        .put("weight", one.weight())
                                        .put("estimate", one.estimate()))
                                .toList()))
                .put("verdict", new Data.Sentence(verdict()));
    }

    @Override
    public List<Part> inChapter(String id) {
        Part.Table table = new Part.Table(
                id + "-table",
                Text.of("policy.bacon.caption"),
                summary(Digits.PAPER),
                cautions().isEmpty() ? Text.EMPTY : Text.sentences(cautions()));
        Part.Figure figure = new Part.Figure(
                id + "-figure", Text.of("policy.bacon.figure"), chart(), Text.of("policy.bacon.chart-note"));
        return List.of(
                Part.Prose.of(
                        Sentence.pointing(table, "policy.bacon.shown"),
                        Sentence.of(verdict()),
                        Sentence.pointing(figure, "policy.bacon.drawn")),
                table,
                figure);
    }
}
