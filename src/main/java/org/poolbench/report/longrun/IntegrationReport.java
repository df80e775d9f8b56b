package org.poolbench.report.longrun;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.inference.series.Deterministics;
import org.poolbench.inference.series.Integration;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.report.SideBySide;
import org.poolbench.report.TestReport;
import org.poolbench.report.post.PaperTables;
import org.poolbench.report.words.TermNames;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/** Unit-root tests of several series in levels and differences, which end in each one's order of integration. */
public record IntegrationReport(List<Integration> series, double level) {
    /** What a series is called after none, one and two differences. */
    public static final List<String> STEPS =
            List.of("roots.levels", "roots.first-differences", "roots.second-differences");

    private static final List<String> JSON_STEPS = List.of("levels", "differences", "secondDifferences");
    private static final List<String> ORDERS = List.of("roots.order.zero", "roots.order.one", "roots.order.two");

    /** The tests whose null hypothesis is a unit root, with their usual abbreviations. */
    private static final Map<String, String> SHORT_NAMES = Map.of(
            "llc", "LLC", "breitung", "Breitung", "ips", "IPS", "fisherAdf", "ADF", "fisherPp", "PP", "cips", "CIPS");

    /** @param cointegration the command that tests these series for it */
    public Report of(Text test, String cointegration) {
        boolean next = !series.get(0).is(0) && series.stream().skip(1).anyMatch(one -> !one.is(0));
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Facts(List.of(Block.Facts.fact("test.null-hypothesis", Text.of("roots.null"))))));
        blocks.addAll(blocks());
        blocks.add(new Block.Paragraph(
                Text.sentences(verdicts(Text::literal)),
                Block.Paragraph.Tone.VERDICT,
                next ? List.of(new Remedy(Text.of("coint.run"), cointegration)) : List.of()));
        return new Report(
                Text.of(
                        "test.title",
                        test,
                        Text.some(series.stream().map(one -> one.term().key()).toList())),
                blocks,
                notes(),
                () -> new Data.Fields()
                        .put("series", data())
                        .put("level", level)
                        .put("verdict", new Data.Sentence(Text.sentences(verdicts(Text::literal)))));
    }

    public List<Block> blocks() {
        return List.of(
                table(
                        Text::literal,
                        statistic -> new Value.Figure(
                                statistic.value(),
                                Digits.fixed(2),
                                "",
                                " (" + Digits.fixed(3).format(statistic.p()) + ")")),
                new Block.Paragraph(
                        Text.sentences(Text.of("roots.order.p-values"), legend()), Block.Paragraph.Tone.NOTE));
    }

    public List<Part> inChapter(String id, Text test, TermNames names) {
        Part.Table table = new Part.Table(
                id,
                test,
                table(
                        names::inTable,
                        statistic -> new Value.Figure(
                                statistic.value(), Digits.PAPER_FIXED, "", SideBySide.starsOf(statistic.p()))),
                PaperTables.withStars(Text.sentences(Text.of("roots.order.null"), legend())));
        return List.of(
                PaperTables.prose(
                        Sentence.pointing(
                                table, isSecondGeneration() ? "roots.order.pointer-cips" : "roots.order.pointer"),
                        verdicts(names::inProse)),
                table);
    }

    private boolean isSecondGeneration() {
        return tests().contains("cips");
    }

    private List<String> tests() {
        return series.stream()
                .flatMap(one -> one.steps().stream())
                .flatMap(step -> step.rows().stream())
                .map(Diagnostic::key)
                .filter(SHORT_NAMES::containsKey)
                .distinct()
                .toList();
    }

    private Block.Table table(Function<String, Text> named, Function<TestStatistic, Value> cell) {
        List<String> tests = tests();
        List<List<Value>> rows = new ArrayList<>();
        for (Integration one : series) {
            for (int step = 0; step < one.steps().size(); step++) {
                List<Diagnostic> found = one.steps().get(step).rows();
                List<Value> row = new ArrayList<>(List.of(
                        step == 0 ? Value.of(named.apply(one.term().key())) : Value.empty(),
                        Value.key(
                                step == 0 && one.terms() == Deterministics.TREND
                                        ? "roots.order.levels-trend"
                                        : STEPS.get(step))));
                tests.forEach(test -> row.add(found.stream()
                        .filter(own -> own.key().equals(test))
                        .findFirst()
                        .map(own -> cell.apply(own.statistic()))
                        .orElse(Value.empty())));
                row.add(
                        step > 0
                                ? Value.empty()
                                : one.order().isPresent()
                                        ? Value.literal("I(" + one.order().getAsInt() + ")")
                                        : Value.key("roots.order.unclear"));
                rows.add(row);
            }
        }
        return Block.Table.of(
                Stream.of(
                                Stream.of(Value.key("report.variable"), Value.empty()),
                                tests.stream().map(SHORT_NAMES::get).map(Value::literal),
                                Stream.of(Value.key("roots.order.heading")))
                        .flatMap(cells -> cells)
                        .toList(),
                rows);
    }

    private Text legend() {
        return Text.sentences(
                Text.of(
                        series.get(0).terms() == Deterministics.NONE
                                ? "roots.order.no-intercept"
                                : "roots.order.intercept"),
                Text.of(
                        isSecondGeneration() ? "roots.order.legend-cips" : "roots.order.legend",
                        TestReport.percent(level)));
    }

    /** One sentence for each order that occurs. */
    public List<Text> verdicts(Function<String, Text> named) {
        return IntStream.rangeClosed(0, ORDERS.size())
                .boxed()
                .flatMap(order -> {
                    List<Text> names = series.stream()
                            .filter(one -> one.order().orElse(ORDERS.size()) == order)
                            .map(one -> named.apply(one.term().key()))
                            .toList();
                    return names.isEmpty()
                            ? Stream.empty()
                            : Stream.of(Text.of(
                                    order < ORDERS.size() ? ORDERS.get(order) : "roots.order.none",
                                    PaperTables.series(names)));
                })
                .toList();
    }

    public List<Note> notes() {
        return series.stream()
                .flatMap(one -> one.steps().get(0).notes().stream()
                        .filter(Note::isWarning)
                        .map(note -> Note.of(
                                note.code(), "report.note-of", one.term().key(), note.text())))
                .toList();
    }

    public Data.Fields data() {
        Data.Fields data = new Data.Fields();
        for (Integration one : series) {
            Data.Fields own =
                    data.child(one.term().key()).put("exog", one.terms().word());
            IntStream.range(0, one.steps().size())
                    .forEach(step -> own.put(
                            JSON_STEPS.get(step),
                            TestReport.data(one.steps().get(step).rows())));
            own.put("order", one.order().isPresent() ? one.order().getAsInt() : Double.NaN);
        }
        return data;
    }
}
