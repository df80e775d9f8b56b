package org.poolbench.report.longrun;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Flowchart;
import org.poolbench.inference.Finding;
import org.poolbench.inference.guide.Guide;
import org.poolbench.inference.guide.LongRoad;
import org.poolbench.message.Keys;
import org.poolbench.message.Text;
import org.poolbench.report.TestReport;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/** The guide's road for a long panel: its flowchart, its tests and its sentences for a paper. */
public record RoadReport(Guide guide, LongRoad road) {
    private IntegrationReport orders() {
        return new IntegrationReport(road.series(), guide.level());
    }

    /** @param offers open the tests in full */
    public List<Block> blocks(List<Block.Offer> offers) {
        List<Block> blocks = new ArrayList<>(
                List.of(Block.Heading.of("guide.long.heading"), new Block.Diagram(chart(), Block.Table.NONE)));
        blocks.addAll(orders().blocks());
        blocks.addAll(offers);
        return blocks;
    }

    private Optional<TestStatistic> cointegration() {
        return road.cointegrationFinding().flatMap(Finding::decisive).map(Diagnostic::statistic);
    }

    private Text cointegrationTest() {
        return Text.of(road.cointegration().orElseThrow().kind().labelKey());
    }

    private Flowchart chart() {
        boolean wanders = road.end() != LongRoad.End.LEVELS;
        long count = road.series().stream().filter(one -> !one.is(0)).count();
        Flowchart.Box roots = new Flowchart.Box(
                170,
                36,
                320,
                55,
                Text.of("guide.long.ask-roots"),
                List.of(Text.of("guide.long.roots-kept", count, road.series().size())),
                true,
                true);
        Flowchart.Box together = new Flowchart.Box(
                575,
                36,
                350,
                55,
                Text.of("guide.long.ask-cointegrated"),
                List.of(cointegration()
                        .map(found ->
                                Text.of("guide.long.result", cointegrationTest(), TestReport.probability(found.p())))
                        .orElse(Text.of(
                                !wanders
                                        ? "guide.long.not-needed"
                                        : road.isMixed()
                                                ? "guide.long.mixed-orders"
                                                : road.cointegration().isEmpty()
                                                        ? "guide.long.no-partner"
                                                        : "guide.not-testable"))),
                true,
                wanders);
        Flowchart.Box levels = outcome(170, "roots.levels", LongRoad.End.LEVELS);
        Flowchart.Box differences = outcome(478, "roots.first-differences", LongRoad.End.DIFFERENCES);
        Flowchart.Box longRun = outcome(672, "guide.long.estimator", LongRoad.End.LONG_RUN);
        return new Flowchart(
                170,
                List.of(roots, together, levels, differences, longRun),
                List.of(
                        new Flowchart.Arrow(roots, levels, Text.of("guide.no"), !wanders),
                        new Flowchart.Arrow(roots, together, Text.of("guide.long.maybe"), wanders),
                        new Flowchart.Arrow(
                                together, differences, Text.of("guide.no"), road.end() == LongRoad.End.DIFFERENCES),
                        new Flowchart.Arrow(
                                together, longRun, Text.of("guide.yes"), road.end() == LongRoad.End.LONG_RUN)));
    }

    private Flowchart.Box outcome(int x, String key, LongRoad.End end) {
        return new Flowchart.Box(x, 140, 156, 40, Text.of(key), List.of(), false, guide.end() == end);
    }

    public List<Text> sentences() {
        List<Text> sentences =
                new ArrayList<>(List.of(Text.of(road.dependent() ? "guide.long.say-cips" : "guide.long.say-ips")));
        sentences.addAll(orders().verdicts(Text::literal));
        cointegration()
                .ifPresent(found -> sentences.add(Text.of(
                        found.rejectsAt(guide.level()) ? "coint.chapter.rejected-by" : "coint.chapter.kept-by",
                        TestReport.percent(guide.level()),
                        Text.of("coint.chapter.test", cointegrationTest(), TestReport.probability(found.p())))));
        return sentences;
    }

    public void addTo(Data.Fields data) {
        data.put("road", Keys.camel(guide.end())).put("series", orders().data());
        cointegration()
                .ifPresent(found -> data.child("tests")
                        .child("cointegration")
                        .put("statistic", found.value())
                        .put("p", found.p()));
    }
}
