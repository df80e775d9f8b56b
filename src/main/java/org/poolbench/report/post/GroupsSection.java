package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Term;
import org.poolbench.inference.post.GroupComparison;
import org.poolbench.inference.post.Influence;
import org.poolbench.message.Text;
import org.poolbench.report.TestReport;
import org.poolbench.report.words.TermNames;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.TestStatistic;

/** An equation by group, as a chapter tells it. */
public record GroupsSection(GroupComparison comparison, Term by, double level, TermNames names) {
    /** With more groups than this, they go down the page. */
    private static final int MOST_ACROSS = 5;

    public List<Part> parts(String id) {
        Text split = names.inProse(by.key());
        Part.Table table = new Part.Table(
                id + "-table",
                Text.of("post.chapter.groups-caption", isCondition() ? Text.of("post.chapter.whether", split) : split),
                table(),
                PaperTables.withStars(Text.of(
                        "post.chapter.groups-note",
                        names.inProse(first().spec().fittedTerms().dependent().key()))));
        return List.of(
                PaperTables.prose(
                        Sentence.pointing(
                                table,
                                "post.chapter.groups-shown",
                                comparison.groups().size(),
                                isCondition() ? Text.of("post.chapter.whether", split) : split),
                        sentences()),
                table);
    }

    private Estimate first() {
        return comparison.groups().get(0).estimate();
    }

    private boolean isCondition() {
        return by.expr() instanceof Expr.Binary binary && binary.operator().isComparison();
    }

    private Text name(GroupComparison.Group group) {
        return isCondition()
                ? Text.of(group.value().equals("1") ? "post.chapter.yes" : "post.chapter.no")
                : Text.literal(group.value());
    }

    private List<String> keys() {
        return comparison.groups().stream()
                .flatMap(group -> Influence.slopesOf(group.estimate()).stream())
                .map(Coefficient::key)
                .distinct()
                .toList();
    }

    private Optional<TestStatistic> test(String key) {
        return comparison.tests().stream()
                .filter(test -> test.key().equals(key))
                .map(Diagnostic::statistic)
                .filter(test -> !Double.isNaN(test.p()))
                .findFirst();
    }

    private Value equality(String key) {
        return test(key)
                .map(test -> test.p() < 0.001 ? Value.literal("<0.001") : Value.of(test.p(), Digits.fixed(3)))
                .orElse(Value.empty());
    }

    private static Value estimate(GroupComparison.Group group, String key) {
        CoefficientTable table = group.estimate().coefficients();
        return table.find(key)
                .map(row -> PaperTables.starred(row, table.p(row)))
                .orElse(Value.empty());
    }

    private static Value error(GroupComparison.Group group, String key) {
        return group.estimate().coefficients().find(key).map(PaperTables::error).orElse(Value.empty());
    }

    private static Value count(GroupComparison.Group group) {
        return PaperTables.count(group.estimate().observations().count());
    }

    private static List<Value> row(Text head, Stream<Value> cells, Value last) {
        return PaperTables.plus(Stream.concat(Stream.of(Value.of(head)), cells).toList(), last);
    }

    private Block.Table table() {
        List<GroupComparison.Group> groups = comparison.groups();
        List<String> keys = keys();
        List<List<Value>> rows = new ArrayList<>();
        if (groups.size() > MOST_ACROSS && groups.size() > keys.size()) {
            for (GroupComparison.Group group : groups) {
                rows.add(row(name(group), keys.stream().map(key -> estimate(group, key)), count(group)));
                rows.add(row(Text.EMPTY, keys.stream().map(key -> error(group, key)), Value.empty()));
            }
            rows.add(row(Text.of("post.chapter.equal"), keys.stream().map(this::equality), Value.empty()));
            return new Block.Table(
                    row(
                            names.inTable(by.key()),
                            keys.stream().map(key -> Value.of(names.inTable(key))),
                            Value.key("post.chapter.n")),
                    rows,
                    Set.of(rows.size() - 1),
                    false);
        }
        for (String key : keys) {
            rows.add(row(names.inTable(key), groups.stream().map(group -> estimate(group, key)), equality(key)));
            rows.add(row(Text.EMPTY, groups.stream().map(group -> error(group, key)), Value.empty()));
        }
        rows.add(row(Text.of("post.chapter.n"), groups.stream().map(GroupsSection::count), Value.empty()));
        return new Block.Table(
                row(
                        names.inTable(by.key()),
                        groups.stream().map(group -> Value.of(name(group))),
                        Value.key("post.chapter.equal")),
                rows,
                Set.of(rows.size() - 1),
                false);
    }

    private List<Text> sentences() {
        TestStatistic joint = comparison.joint().statistic();
        String percent = TestReport.percent(level);
        List<String> tested =
                keys().stream().filter(key -> test(key).isPresent()).toList();
        if (tested.isEmpty()) {
            return List.of(Text.of("post.chapter.groups-untestable"));
        }
        List<Text> sentences = new ArrayList<>();
        if (!Double.isNaN(joint.p())) {
            sentences.add(Text.of(
                    joint.rejectsAt(level) ? "post.chapter.groups-differ" : "post.chapter.groups-alike",
                    percent,
                    TestReport.probability(joint.p())));
        }
        if (tested.size() > 1 || Double.isNaN(joint.p())) {
            List<Text> differing = tested.stream()
                    .filter(key -> test(key).orElseThrow().rejectsAt(level))
                    .map(names::inProse)
                    .toList();
            sentences.add(
                    differing.isEmpty()
                            ? Text.of("post.chapter.none-alone", percent)
                            : Text.of(
                                    joint.rejectsAt(level) ? "post.chapter.some-alone" : "post.chapter.some-by-chance",
                                    percent,
                                    PaperTables.series(differing)));
        }
        return sentences;
    }
}
