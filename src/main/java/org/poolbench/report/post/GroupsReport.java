package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.expr.Term;
import org.poolbench.inference.post.GroupComparison;
import org.poolbench.message.Text;
import org.poolbench.report.EstimateReport;
import org.poolbench.report.SideBySide;
import org.poolbench.report.TestReport;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/** An equation in each group, side by side, with the tests that its coefficients are equal. */
public final class GroupsReport {
    private GroupsReport() {}

    public static Report of(String equation, Term by, GroupComparison comparison, double level) {
        List<Diagnostic> tests = comparison.tests().size() > 1
                ? Stream.concat(comparison.tests().stream(), Stream.of(comparison.joint()))
                        .toList()
                : comparison.tests();
        Text verdict = verdict(comparison, level);
        List<Block> blocks = new ArrayList<>(new SideBySide(
                        comparison.groups().stream()
                                .map(group -> new SideBySide.Model(Text.literal(group.name()), group.estimate()))
                                .toList(),
                        SideBySide.Style.DEFAULT)
                .blocks());
        blocks.addAll(List.of(Block.Heading.of("post.bygroup.tests"), TestReport.table(tests)));
        // The tables are long, and the answer would be out of sight under them.
        blocks.add(0, new Block.Paragraph(verdict, Block.Paragraph.Tone.VERDICT));
        TestStatistic joint = comparison.joint().statistic();
        return new Report(Text.of("post.bygroup.title", equation, by.key()), blocks, comparison.notes(), () -> {
            Data.Fields data = new Data.Fields().put("equation", equation).put("by", by.key());
            comparison
                    .groups()
                    .forEach(group ->
                            data.child("groups").put(group.value(), EstimateReport.data(equation, group.estimate())));
            return data.put(
                            "tests",
                            TestReport.data(Stream.concat(comparison.tests().stream(), Stream.of(comparison.joint()))
                                    .toList()))
                    .put("level", level)
                    .put(
                            "rejected",
                            Double.isNaN(joint.p()) ? new Data.Real(Double.NaN) : new Data.Flag(joint.rejectsAt(level)))
                    .put("verdict", new Data.Sentence(verdict));
        });
    }

    private static Text verdict(GroupComparison comparison, double level) {
        String percent = TestReport.percent(level);
        if (comparison.tests().stream()
                .allMatch(test -> Double.isNaN(test.statistic().p()))) {
            return Text.of("post.bygroup.untestable");
        }
        TestStatistic joint = comparison.joint().statistic();
        List<Text> differing = comparison.tests().stream()
                .filter(test -> test.statistic().rejectsAt(level))
                .map(Diagnostic::name)
                .toList();
        List<Text> sentences = new ArrayList<>(List.of(
                Double.isNaN(joint.p())
                        ? Text.of("post.bygroup.no-joint")
                        : Text.of(
                                joint.rejectsAt(level) ? "post.bygroup.differ" : "post.bygroup.alike",
                                percent,
                                TestReport.probability(joint.p()))));
        if (comparison.tests().size() > 1 || Double.isNaN(joint.p())) {
            sentences.add(
                    differing.isEmpty()
                            ? Text.of("post.bygroup.none-alone", percent)
                            : Text.of("post.bygroup.some-alone", percent, Text.list(differing)));
        }
        if (!joint.rejectsAt(level)) {
            sentences.add(Text.of(differing.isEmpty() ? "post.bygroup.stars-differ" : "post.bygroup.by-chance"));
        }
        return Text.sentences(sentences);
    }
}
