package org.poolbench.report;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.Finding;
import org.poolbench.message.Text;
import org.poolbench.panel.Decimals;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/** A test as the user reads it: the null hypothesis, the statistics, and a sentence with the verdict. */
public final class TestReport {
    private TestReport() {}

    /** @param subject the equation or series tested */
    public static Report of(String subject, Finding finding, double level, List<Block.Offer> offers) {
        List<Block> blocks = new ArrayList<>();
        if (!finding.rows().isEmpty()) {
            blocks.add(new Block.Facts(List.of(Block.Facts.fact("test.null-hypothesis", finding.nullHypothesis()))));
            blocks.add(table(finding.rows()));
        }
        Text verdict = verdict(finding, level);
        blocks.add(new Block.Paragraph(verdict, Block.Paragraph.Tone.VERDICT, finding.remediesAt(level)));
        blocks.addAll(offers);
        finding.exhibits().forEach(exhibit -> blocks.addAll(Exhibits.blocks(exhibit, finding.rows())));
        return new Report(Text.of("test.title", finding.title(), subject), blocks, finding.notes(), () -> {
            Data.Fields data = putVerdict(
                    new Data.Fields().put("tests", data(finding.rows())).put("level", level), finding, level);
            finding.exhibits().forEach(exhibit -> Exhibits.put(data, exhibit));
            return data;
        });
    }

    @CanIgnoreReturnValue
    static Data.Fields putVerdict(Data.Fields data, Finding finding, double level) {
        return data.put("verdict", new Data.Sentence(verdict(finding, level)))
                .put(
                        "rejected",
                        finding.decisive().isPresent()
                                ? new Data.Flag(finding.rejectsAt(level))
                                : new Data.Real(Double.NaN))
                .put("disputed", new Data.Flag(finding.disputeAt(level).isPresent()));
    }

    private static Text verdict(Finding finding, double level) {
        return finding.decisive()
                .map(row -> Text.sentences(
                        Text.of(
                                finding.rejectsAt(level) ? "test.rejected" : "test.not-rejected",
                                percent(level),
                                row.name(),
                                probability(row.statistic().p())),
                        advice(finding, level)))
                .orElse(finding.advice().otherwise());
    }

    /** What to do, after any dispute that it follows from. */
    static Text advice(Finding finding, double level) {
        return finding.disputeAt(level)
                .map(rival -> Text.sentences(
                        Text.of(
                                "test.disputed",
                                rival.name(),
                                probability(rival.statistic().p())),
                        rival.safeAdvice().text()))
                .orElse(finding.adviceAt(level));
    }

    /** The verdict in a word, for a table of tests. */
    public static Value outcome(Finding finding, double level) {
        if (finding.decisive().isEmpty()) {
            return Value.key("guide.no-verdict");
        }
        return Value.key(
                finding.disputeAt(level).isPresent()
                        ? "guide.disputed"
                        : finding.rejectsAt(level) ? "guide.rejected" : "guide.not-rejected");
    }

    public static String percent(double level) {
        return Digits.DATA.format(100 * level) + "%";
    }

    /** Such as "p = 0.034" or "p < 0.001". */
    public static String probability(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + Digits.fixed(3).format(p);
    }

    public static String degrees(TestStatistic statistic) {
        return DoubleStream.of(statistic.df(), statistic.df2())
                .filter(Double::isFinite)
                .mapToObj(Decimals::shortest)
                .collect(Collectors.joining(", "));
    }

    /** Such as "F(9, 188) = 49.18, p < 0.001". */
    public static String brief(TestStatistic statistic) {
        String symbol = Double.isNaN(statistic.df())
                ? "z"
                : (Double.isNaN(statistic.df2()) ? "χ²(" : "F(") + degrees(statistic) + ")";
        return symbol + " = " + Digits.fixed(2).format(statistic.value()) + ", " + probability(statistic.p());
    }

    static List<Value> cells(Text name, TestStatistic statistic) {
        return List.of(
                Value.of(name),
                Value.of(statistic.value()),
                Value.literal(degrees(statistic)),
                Value.probability(statistic.p()));
    }

    static List<Value> header() {
        return Value.keys("test.test", "test.statistic", "test.df", "report.probability");
    }

    public static Block.Table table(List<Diagnostic> rows) {
        return Block.Table.of(
                header(),
                rows.stream().map(row -> cells(row.name(), row.statistic())).toList());
    }

    public static Data.Fields data(List<Diagnostic> rows) {
        Data.Fields data = new Data.Fields();
        rows.forEach(row -> data.child(row.key())
                .put("statistic", row.statistic().value())
                .put("df", row.statistic().df())
                .put("df2", row.statistic().df2())
                .put("p", row.statistic().p()));
        return data;
    }
}
