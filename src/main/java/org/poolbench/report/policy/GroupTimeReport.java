package org.poolbench.report.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.estimate.policy.DesignChecks;
import org.poolbench.estimate.policy.EventStudy;
import org.poolbench.inference.policy.Effect;
import org.poolbench.inference.policy.GroupTimeEffects;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.report.TestReport;
import org.poolbench.report.post.EffectTable;
import org.poolbench.report.post.PaperTables;
import org.poolbench.report.words.Readings;

/** Callaway and Sant'Anna's effects: overall, by event time, by cohort, and for each cohort in each period. */
public record GroupTimeReport(PolicyStudy study, GroupTimeEffects effects) implements PolicyReport {
    private List<Shown> shown(List<Effect> some) {
        return Shown.of(some, study.level());
    }

    private Shown overall() {
        return shown(List.of(effects.overall())).get(0);
    }

    private TrendVerdict trend() {
        return new TrendVerdict(effects.preTrend(), study.level());
    }

    private Text controls() {
        return Text.of(effects.notYet() ? "policy.didcs.not-yet" : "policy.didcs.never", study.units());
    }

    private Text finding() {
        Shown overall = overall();
        Text twoWay = PaperTables.number(study.effect().estimate());
        Text own = PaperTables.number(overall.effect().estimate());
        if (effects.overall().clusters() < 2) {
            return Text.of("policy.didcs.untestable", own, twoWay);
        }
        Text change = Readings.change(study.subject(), overall.effect(), overall.confidence());
        return Text.sentences(
                overall.confidence().sign(overall.effect()) == 0
                        ? Text.of("policy.didcs.unclear", study.outcome(), change)
                        : Text.of(
                                trend().rejects() || trend().decisive().isEmpty()
                                        ? "policy.didcs.followed"
                                        : "policy.didcs.found",
                                change),
                Text.of("policy.didcs.beside", own, twoWay));
    }

    private Text method() {
        List<Text> sentences = new ArrayList<>(List.of(Text.of("policy.didcs.method", controls())));
        if (effects.adjusted()) {
            sentences.add(Text.of("policy.didcs.adjusted"));
        }
        if (effects.cells().stream().anyMatch(cell -> cell.clusters() < Effect.AMPLE_CLUSTERS)) {
            sentences.add(Text.of("policy.didcs.small", Effect.AMPLE_CLUSTERS));
        }
        return Text.sentences(sentences);
    }

    private Block.Single chart() {
        return EventChart.of(study, shown(effects.byEventTime()), OptionalInt.empty());
    }

    @Override
    public Report report(String equation) {
        Text verdict = Text.sentences(finding(), trend().text());
        EffectTable table = new EffectTable(overall().confidence());
        List<Block> blocks = new ArrayList<>(List.of(
                table.of(
                        Text.EMPTY,
                        List.of(table.row(
                                Text.of("policy.didcs.overall"), overall().effect()))),
                PolicyStudy.verdict(verdict),
                chart(),
                new Block.Paragraph(
                        Text.sentences(Text.of("policy.didcs.chart-note"), method()), Block.Paragraph.Tone.NOTE),
                Block.Heading.of("policy.didcs.by-time"),
                Shown.table(Text.of("policy.event.time"), shown(effects.byEventTime()))));
        effects.preTrend().ifPresent(test -> blocks.add(TestReport.table(List.of(test))));
        blocks.addAll(List.of(
                Block.Heading.of("policy.didcs.by-cohort"),
                Shown.table(Text.of("policy.didcs.cohort"), shown(effects.cohorts())),
                Block.Heading.of("policy.didcs.by-cell"),
                Shown.table(Text.of("policy.didcs.cell"), shown(effects.cells()))));
        List<Note> notes = new ArrayList<>(effects.notes());
        new DesignChecks(study.design()).fewClusters().ifPresent(notes::add);
        return new Report(
                Text.of("test.title", Text.of("policy.didcs.label"), equation),
                blocks,
                notes,
                () -> new Data.Fields()
                        .put("equation", equation)
                        .put("comparison", effects.notYet() ? "notYet" : "never")
                        .put("overall", overall().data())
                        .put(EventStudy.SECTION, Shown.data(shown(effects.byEventTime())))
                        .put("cohorts", Shown.data(shown(effects.cohorts())))
                        .put("byCohort", Shown.data(shown(effects.cells())))
                        .put(
                                "tests",
                                TestReport.data(effects.preTrend().stream().toList()))
                        .put("level", study.level())
                        .put("rejected", trend().flag())
                        .put("verdict", new Data.Sentence(verdict)));
    }

    @Override
    public List<Part> inChapter(String id) {
        List<List<Value>> rows = new ArrayList<>(List.of(overall().inPaper(Text.of("policy.didcs.overall"))));
        if (effects.cohorts().size() > 1) {
            shown(effects.cohorts()).forEach(row -> rows.add(row.inPaper(Text.of("policy.trends.from", row.label()))));
        }
        Part.Table table = new Part.Table(
                id + "-table",
                Text.of("policy.didcs.caption", study.outcome()),
                Block.Table.of(PaperTables.header(Text.EMPTY, overall().confidence()), rows),
                PaperTables.withStars(method()));
        Part.Figure figure = new Part.Figure(
                id + "-figure",
                Text.of("policy.didcs.figure", study.outcome()),
                chart(),
                Text.sentences(
                        Text.of("policy.didcs.chart-note"), Text.of("post.chapter.points-note", study.coverage())));
        return List.of(
                Part.Prose.of(
                        Sentence.pointing(table, "policy.didcs.shown", controls()),
                        Sentence.of(finding()),
                        Sentence.pointing(figure, "policy.didcs.drawn"),
                        Sentence.of(trend().text())),
                table,
                figure);
    }
}
