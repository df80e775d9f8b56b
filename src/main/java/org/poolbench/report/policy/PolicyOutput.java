package org.poolbench.report.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.estimate.policy.EventStudy;

/** What the output of a difference-in-differences has beside the usual table. */
public record PolicyOutput(PolicyStudy study) {
    private EventStudyReport events() {
        return new EventStudyReport(study, EventStudy.in(study.subject().estimate()));
    }

    /** The verdict and the charts follow the first table with a heading, which is that of the coefficients. */
    public Report addedTo(Report plain) {
        List<Block> blocks = new ArrayList<>(plain.blocks());
        int table = IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i) instanceof Block.Table found
                        && !found.header().isEmpty())
                .findFirst()
                .orElseThrow();
        blocks.addAll(
                table + 1,
                Stream.of(
                                events().blocks(),
                                new TreatmentReport(study).blocks(),
                                List.of(Block.Heading.of("policy.trends.fit")))
                        .<Block>flatMap(List::stream)
                        .toList());
        return new Report(
                plain.title(),
                blocks,
                plain.notes(),
                () -> events().putVerdict(plain.data().get()));
    }
}
