package org.poolbench.report.policy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.estimate.policy.Adoption;
import org.poolbench.estimate.policy.DesignChecks;
import org.poolbench.estimate.policy.EventStudy;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.report.TestReport;
import org.poolbench.report.post.PaperTables;
import org.poolbench.result.Coefficient;

/** The effect in each period before and after treatment, with the verdict on parallel trends. */
public record EventStudyReport(PolicyStudy study, EventStudy events) implements PolicyReport {
    private List<Shown> rows() {
        Confidence confidence = Confidence.of(study.level(), events.table().df());
        return events.table().rows().stream()
                .map(row -> new Shown(row, confidence))
                .toList();
    }

    private TrendVerdict trend() {
        return new TrendVerdict(events.decisive(), study.level());
    }

    private Text verdict() {
        return Text.sentences(Stream.concat(
                        Stream.of(trend().text()),
                        events.tests().stream()
                                .limit(1)
                                .flatMap(
                                        textbook -> trend()
                                                .dispute(
                                                        textbook,
                                                        study.adoption().isStaggered())
                                                .stream()))
                .toList());
    }

    private Block.Single chart() {
        Adoption adoption = study.adoption();
        return EventChart.of(
                study,
                rows(),
                IntStream.range(0, adoption.rows().count())
                        .filter(i -> Adoption.isDate(adoption.dateAt(i)))
                        .map(adoption::eventTime)
                        .filter(time -> time < 0)
                        .max());
    }

    private Text chartNote() {
        List<String> binned = events.table().rows().stream()
                .map(Coefficient::label)
                .filter(label -> label.contains(" "))
                .toList();
        Text basis = Text.of("policy.event.note");
        return binned.isEmpty() ? basis : Text.sentences(basis, Text.of("policy.event.binned", Text.some(binned)));
    }

    /** The verdict, and the chart if there is one. */
    List<Block> blocks() {
        Block verdict = trend().rejects()
                ? PolicyStudy.verdict(Text.sentences(verdict(), Text.of("policy.event.advice")))
                : PolicyStudy.verdict(verdict());
        return events.table().rows().isEmpty()
                ? List.of(verdict)
                : List.of(
                        verdict,
                        Block.Heading.of("policy.event.label"),
                        chart(),
                        new Block.Paragraph(chartNote(), Block.Paragraph.Tone.NOTE));
    }

    @CanIgnoreReturnValue
    Data.Fields putVerdict(Data.Fields data) {
        return data.put("level", study.level())
                .put("rejected", trend().flag())
                .put("verdict", new Data.Sentence(verdict()));
    }

    @Override
    public Report report(String equation) {
        List<Block> blocks = new ArrayList<>(blocks());
        blocks.removeIf(Block.Heading.class::isInstance);
        blocks.add(Shown.table(Text.of("policy.event.time"), rows()));
        if (!events.tests().isEmpty()) {
            blocks.add(TestReport.table(events.tests()));
        }
        List<Note> notes = new ArrayList<>(events.notes());
        if (study.adoption().isStaggered()) {
            notes.add(Note.of(
                            Note.Code.STAGGERED,
                            study.adoption().has(Adoption.NEVER)
                                    ? "policy.event.staggered"
                                    : "policy.event.staggered-all")
                    .offering(DesignChecks.ROBUST_TO_TIMING));
        }
        new DesignChecks(study.design()).onErrors().ifPresent(notes::add);
        return new Report(
                Text.of("test.title", Text.of("policy.event.label"), equation),
                blocks,
                notes,
                () -> putVerdict(new Data.Fields()
                        .put("equation", equation)
                        .put(EventStudy.SECTION, Shown.data(rows()))
                        .put("tests", TestReport.data(events.tests()))));
    }

    @Override
    public List<Part> inChapter(String id) {
        Part.Figure figure = new Part.Figure(
                id + "-figure",
                Text.of("policy.event.caption", study.outcome()),
                chart(),
                Text.sentences(chartNote(), Text.of("post.chapter.points-note", study.coverage())));
        List<Text> sentences = new ArrayList<>(List.of(verdict()));
        if (trend().decisive().isPresent() && study.adoption().isStaggered()) {
            sentences.add(Text.of("policy.event.told-untreated"));
        }
        List<Shown> after =
                rows().stream().filter(row -> EventChart.time(row) >= 0).toList();
        sentences.add(Text.of(
                "policy.event.told-first",
                EventChart.time(after.get(0)),
                after.get(0).inWords()));
        if (after.size() > 1) {
            Shown last = after.get(after.size() - 1);
            sentences.add(Text.of("policy.event.told-last", last.label(), last.inWords()));
        }
        if (study.adoption().isStaggered()) {
            sentences.add(Text.of("policy.event.told-staggered"));
        }
        return List.of(
                PaperTables.prose(Sentence.pointing(figure, "policy.event.shown", study.periods()), sentences), figure);
    }
}
