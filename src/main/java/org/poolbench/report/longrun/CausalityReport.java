package org.poolbench.report.longrun;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.inference.series.Causality;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.report.TestReport;
import org.poolbench.report.post.PaperTables;
import org.poolbench.report.words.TermNames;

/** Which series' past helps to predict which. */
public record CausalityReport(Causality causality, double level) {
    /** @param ofChanges the same test on first differences, unless this is it */
    public Report of(List<Remedy> ofChanges) {
        Text verdict = Text.sentences(verdicts(Text::literal, Dimension.UNIT.plural()));
        List<String> series = causality.directions().stream()
                .map(Causality.Direction::to)
                .distinct()
                .toList();
        return new Report(
                Text.of("test.title", Text.of("cause.label"), Text.some(series)),
                List.of(
                        new Block.Facts(List.of(Block.Facts.fact("test.null-hypothesis", Text.of("cause.null")))),
                        table(Text::literal, Digits.fixed(5), Digits.fixed(4)),
                        new Block.Paragraph(verdict, Block.Paragraph.Tone.VERDICT)),
                Stream.concat(
                                causality.notes().stream(),
                                Stream.of(
                                        new Note(Note.Code.INFORMATION, legend()),
                                        Note.information("cause.stationary").offering(ofChanges)))
                        .toList(),
                () -> {
                    Data.Fields data = new Data.Fields();
                    causality
                            .directions()
                            .forEach(one -> data.child("tests")
                                    .child(one.key())
                                    .put("statistic", one.z().value())
                                    .put("p", one.z().p())
                                    .put("meanWald", one.meanWald())
                                    .put("bootstrapP", one.bootstrapP())
                                    .put("rejected", new Data.Flag(rejects(one))));
                    return data.put("level", level).put("verdict", new Data.Sentence(verdict));
                });
    }

    public List<Part> inChapter(String id, TermNames names) {
        Part.Table table = new Part.Table(
                id,
                Text.of("cause.label"),
                table(names::inTable, Digits.PAPER_FIXED, Digits.PAPER_FIXED),
                Text.sentences(Text.of("cause.null-note"), legend()));
        return List.of(
                PaperTables.prose(
                        Sentence.pointing(table, "cause.pointer"),
                        verdicts(names::inProse, names.plural(Dimension.UNIT))),
                table);
    }

    private boolean rejects(Causality.Direction direction) {
        return direction.bootstrapP() < level;
    }

    private Text legend() {
        return Text.of("cause.legend", causality.lags(), causality.draws());
    }

    private Block.Table table(Function<String, Text> named, Digits figures, Digits probabilities) {
        return Block.Table.of(
                Value.keys(
                        "cause.from",
                        "cause.to",
                        "cause.mean-wald",
                        "cause.z",
                        "chapter.p-value",
                        "coint.chapter.p",
                        "guide.verdict"),
                causality.directions().stream()
                        .map(one -> List.of(
                                Value.of(named.apply(one.from())),
                                Value.of(named.apply(one.to())),
                                Value.of(one.meanWald(), figures),
                                Value.of(one.z().value(), figures),
                                Value.of(one.z().p(), probabilities),
                                Value.of(one.bootstrapP(), probabilities),
                                Value.key(rejects(one) ? "guide.rejected" : "guide.not-rejected")))
                        .toList());
    }

    private List<Text> verdicts(Function<String, Text> named, Text units) {
        List<Causality.Direction> found =
                causality.directions().stream().filter(this::rejects).toList();
        if (found.isEmpty()) {
            return List.of(Text.of("cause.none", TestReport.percent(level)));
        }
        List<Text> sentences = new ArrayList<>(List.of(Text.of(
                "cause.some",
                TestReport.percent(level),
                units,
                PaperTables.series(found.stream()
                        .map(one -> Text.of("cause.direction", named.apply(one.from()), named.apply(one.to())))
                        .toList()))));
        if (found.size() < causality.directions().size()) {
            sentences.add(Text.of("cause.others"));
        }
        sentences.add(Text.of("cause.not-effect"));
        return sentences;
    }
}
