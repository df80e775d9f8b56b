package org.poolbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.series.Correlations;
import org.poolbench.message.Note;
import org.poolbench.message.Text;

/** Correlations with their stars and p-values, overall and within units. */
public final class CorrelationReport {
    private final Correlations correlations;
    private final List<String> names;

    private CorrelationReport(Correlations correlations) {
        this.correlations = correlations;
        this.names = correlations.names();
    }

    /** @param pairwise whether each pair has its own rows */
    public static Report of(Correlations correlations, boolean pairwise) {
        return new CorrelationReport(correlations).report(pairwise);
    }

    private Report report(boolean pairwise) {
        List<Block> blocks = new ArrayList<>(
                List.of(table(pair -> starred(pair.overall())), Block.Paragraph.note("report.legend-stars")));
        strongest().ifPresent(sentence -> blocks.add(new Block.Paragraph(sentence, Block.Paragraph.Tone.VERDICT)));
        blocks.addAll(List.of(
                Block.Heading.of("describe.correlation.p-values"),
                        table(pair -> Value.probability(pair.overall().p())),
                Block.Heading.of("describe.within-correlations"), table(pair -> starred(pair.within()))));
        if (pairwise) {
            blocks.addAll(
                    List.of(Block.Heading.of("describe.correlation.rows"), table(pair -> Value.count(pair.rows()))));
        }
        int fewest = IntStream.range(0, names.size())
                .flatMap(i -> IntStream.rangeClosed(0, i)
                        .map(j -> correlations.at(i, j).rows()))
                .min()
                .orElseThrow();
        return new Report(
                Text.of(correlations.isRanked() ? "describe.correlation.spearman-title" : "describe.correlations"),
                blocks,
                List.of(
                        pairwise
                                ? Note.information("describe.correlation.pairwise-rows")
                                : Note.information("describe.common-rows", fewest),
                        Note.information("describe.correlation.within-note")),
                () -> new Data.Fields()
                        .put("observations", fewest)
                        .put("correlation", data(pair -> pair.overall().r()))
                        .put("p", data(pair -> pair.overall().p()))
                        .put("within", data(pair -> pair.within().r()))
                        .put("withinP", data(pair -> pair.within().p()))
                        .put("pairs", data(Correlations.Pair::rows)));
    }

    private static Value starred(Correlations.Entry entry) {
        return new Value.Figure(entry.r(), Digits.EVIEWS, "", SideBySide.starsOf(entry.p()));
    }

    private Optional<Text> strongest() {
        double most = -1;
        Optional<Text> sentence = Optional.empty();
        for (int i = 0; i < names.size(); i++) {
            for (int j = 0; j < i; j++) {
                double r = correlations.at(i, j).overall().r();
                if (Math.abs(r) > most) {
                    most = Math.abs(r);
                    sentence = Optional.of(Text.of(
                            names.size() == 2 ? "describe.correlation.only" : "describe.correlation.strongest",
                            names.get(j),
                            names.get(i),
                            Digits.fixed(3).format(r)));
                }
            }
        }
        return sentence.map(first -> Text.sentences(first, Text.of("describe.correlation.independent-rows")));
    }

    private Block.Table table(Function<Correlations.Pair, Value> cell) {
        return SquareTable.table(names, (i, j) -> cell.apply(correlations.at(i, j)));
    }

    private Data.Fields data(ToDoubleFunction<Correlations.Pair> value) {
        return new SquareTable(names, (i, j) -> value.applyAsDouble(correlations.at(i, j))).data();
    }
}
