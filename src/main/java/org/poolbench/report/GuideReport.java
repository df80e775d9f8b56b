package org.poolbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poolbench.design.Observations;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.Finding;
import org.poolbench.inference.guide.Guide;
import org.poolbench.inference.guide.Guide.Model;
import org.poolbench.inference.guide.Guide.Step;
import org.poolbench.inference.guide.LongRoad;
import org.poolbench.message.Keys;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Factor;
import org.poolbench.model.ModelSpec;
import org.poolbench.report.longrun.RoadReport;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/** "Which model?": the decision path, the candidates, the diagnostics, and the choice as a paper would report it. */
public final class GuideReport {
    private GuideReport() {}

    /**
     * @param estimating gives the command of a model
     * @param seriesTests open the tests of a long panel
     */
    public static Report of(Guide guide, Function<ModelSpec, String> estimating, List<Block.Offer> seriesTests) {
        Estimate recommended = guide.recommended();
        String command = estimating.apply(recommended.spec());
        String dependent = recommended.spec().terms().dependent().key();
        List<SideBySide.Model> candidates = Arrays.stream(Model.values())
                .flatMap(model ->
                        guide.estimate(model).stream().map(estimate -> new SideBySide.Model(name(model), estimate)))
                .toList();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(
                verdict(guide), Block.Paragraph.Tone.VERDICT, List.of(new Remedy(Text.of("guide.open"), command))));
        Optional<RoadReport> road = guide.road().map(taken -> new RoadReport(guide, taken));
        boolean inLevels = guide.end() == LongRoad.End.LEVELS;
        // The road that decides comes first.
        if (!inLevels) {
            blocks.addAll(road.orElseThrow().blocks(seriesTests));
            blocks.add(Block.Heading.of("guide.long.in-levels"));
        }
        blocks.add(new Block.Diagram(GuideChart.of(guide), Block.Table.NONE));
        if (inLevels) {
            road.ifPresent(taken -> blocks.addAll(taken.blocks(seriesTests)));
        } else {
            blocks.add(new Block.Paragraph(
                    Text.sentences(inLevels(guide)),
                    Block.Paragraph.Tone.PLAIN,
                    List.of(new Remedy(
                            Text.of("guide.long.open-levels", name(guide.choice())),
                            estimating.apply(guide.inLevels().spec())))));
        }
        blocks.add(Block.Heading.of("guide.candidates"));
        blocks.addAll(new SideBySide(candidates, SideBySide.Style.DEFAULT).blocks());
        blocks.add(Block.Heading.of("guide.tests"));
        blocks.add(tests(guide));
        guide.steps()
                .forEach((step, attempt) -> attempt.refusal()
                        .or(() -> attempt.result()
                                .filter(found -> found.decisive().isEmpty())
                                .map(found -> found.advice().otherwise()))
                        .ifPresent(
                                reason -> blocks.add(Block.Paragraph.note("report.note-of", question(step), reason))));
        blocks.add(Block.Heading.of("guide.recommended", recommended(guide)));
        blocks.add(
                new Block.Facts(List.of(Block.Facts.fact("report.standard-errors", ModelNames.errors(recommended)))));
        recommended
                .sections(Section.Place.MAIN)
                .forEach(section -> blocks.addAll(EviewsOutput.section(
                        section, section.equals(recommended.sections().get(0)))));
        blocks.add(new Block.Offer(Text.of("guide.open"), command));
        blocks.add(Block.Heading.of("guide.for-paper"));
        blocks.add(Block.Paragraph.of(paragraph(guide)));
        return new Report(Text.of("guide.title", dependent), blocks, guide.notes(), () -> data(guide, command, road));
    }

    private static Data.Fields data(Guide guide, String command, Optional<RoadReport> road) {
        Data.Fields data = new Data.Fields()
                .put("choice", Keys.camel(guide.choice()))
                .put("level", guide.level())
                .put("command", command)
                .put(
                        "tests",
                        TestReport.data(Arrays.stream(Step.values())
                                .flatMap(step -> shownRow(guide, step).stream()
                                        .map(row -> new Diagnostic(Keys.camel(step), row.name(), row.statistic())))
                                .toList()))
                .put(
                        "coefficients",
                        EstimateReport.coefficients(guide.recommended().coefficients()))
                .put("paragraph", new Data.Sentence(paragraph(guide)));
        road.ifPresent(taken -> taken.addTo(data));
        return data;
    }

    private static Text verdict(Guide guide) {
        Text advice = Text.of(
                "guide.recommendation",
                recommended(guide),
                guide.recommended().spec().errors().label(),
                TestReport.percent(guide.level()));
        return guide.end() == LongRoad.End.LEVELS
                ? advice
                : Text.sentences(advice, Text.of("guide.long.why", name(guide.choice())));
    }

    private static Text recommended(Guide guide) {
        ModelSpec spec = guide.recommended().spec();
        Text name = switch (guide.end()) {
            case LEVELS -> name(guide.choice());
            case DIFFERENCES -> spec.method().label();
            case LONG_RUN -> spec.method().title(spec);
        };
        return guide.addsPeriodEffects() ? Text.of("guide.with-periods", name) : name;
    }

    static Text name(Model model) {
        return Text.of(
                switch (model) {
                    case POOLED -> "guide.pooled";
                    case FIXED -> "model.effect-fixed";
                    case RANDOM -> "model.effect-random";
                });
    }

    private static Text question(Step step) {
        return Text.of("guide.step-" + Keys.dashed(step));
    }

    private static Optional<Diagnostic> shownRow(Guide guide, Step step) {
        return guide.finding(step)
                .map(finding -> finding.decisive()
                        .orElse(finding.rows().get(finding.rows().size() - 1)));
    }

    private static Block.Table tests(Guide guide) {
        List<List<Value>> rows = Arrays.stream(Step.values())
                .flatMap(step -> shownRow(guide, step).stream().map(row -> {
                    Value verdict = TestReport.outcome(guide.finding(step).orElseThrow(), guide.level());
                    return Stream.concat(TestReport.cells(question(step), row.statistic()).stream(), Stream.of(verdict))
                            .toList();
                }))
                .toList();
        return Block.Table.of(
                Value.keys("test.null-hypothesis", "test.statistic", "test.df", "report.probability", "guide.verdict"),
                rows);
    }

    private static Text paragraph(Guide guide) {
        Observations observations = guide.estimate(Model.POOLED).orElseThrow().observations();
        List<Text> sentences = new ArrayList<>();
        sentences.add(Text.of(
                "guide.say-sample",
                observations.count(),
                observations.units().count(),
                observations.periods().count(),
                TestReport.percent(guide.level())));
        List<Factor> absorbed = guide.recommended().spec().roles().absorbed();
        if (!absorbed.isEmpty()) {
            sentences.add(Text.of("guide.say-absorbed", Factor.labels(absorbed)));
        }
        guide.road().ifPresent(road -> sentences.addAll(new RoadReport(guide, road).sentences()));
        if (guide.end() == LongRoad.End.LEVELS) {
            sentences.addAll(inLevels(guide));
        }
        sentences.add(
                switch (guide.end()) {
                    case LEVELS ->
                        Text.of(
                                switch (guide.choice()) {
                                    case POOLED -> "guide.say-pooled";
                                    case FIXED -> "guide.say-fixed";
                                    case RANDOM -> "guide.say-random";
                                });
                    case DIFFERENCES -> Text.of("guide.long.say-differences");
                    case LONG_RUN ->
                        Text.of(
                                "guide.long.say-long-run",
                                guide.recommended().spec().brief());
                });
        sentences.addAll(remedies(guide));
        return Text.sentences(sentences);
    }

    private static List<Text> inLevels(Guide guide) {
        List<Text> sentences = new ArrayList<>();
        say(guide, Step.EFFECTS_F, "guide.say-f").ifPresent(sentences::add);
        say(guide, Step.LAGRANGE, "guide.say-lm").ifPresent(sentences::add);
        if (guide.hasEffects()) {
            say(guide, Step.HAUSMAN, "guide.say-hausman").ifPresent(sentences::add);
        }
        if (guide.hasEffects() && guide.choice() == Model.POOLED) {
            sentences.add(Text.of("guide.say-no-variance"));
        }
        return sentences;
    }

    /** Each fault that was found, with what the recommended model does about it. */
    private static List<Text> remedies(Guide guide) {
        List<Text> sentences = new ArrayList<>();
        if (guide.rejects(Step.PERIOD_EFFECTS)) {
            say(guide, Step.PERIOD_EFFECTS, guide.addsPeriodEffects() ? "guide.say-periods" : "guide.say-no-periods")
                    .ifPresent(sentences::add);
        }
        if (guide.callsForClustering() && guide.recommended().spec().errors().kind() == CovarianceKind.UNIT_CLUSTER) {
            sentences.add(
                    Text.of(guide.findsFaultyErrors() ? "guide.say-clustered" : "guide.say-clustered-to-be-safe"));
        } else if (guide.findsFaultyErrors()) {
            sentences.add(Text.of("guide.say-allowed"));
        }
        guide.onSharedShocks().ifPresent(answer -> {
            say(guide, Step.DEPENDENCE, "guide.say-dependence").ifPresent(sentences::add);
            sentences.add(answer);
        });
        if (guide.rejects(Step.SLOPES)) {
            say(guide, Step.SLOPES, "guide.say-slopes").ifPresent(sentences::add);
        }
        return sentences;
    }

    private static Optional<Text> say(Guide guide, Step step, String key) {
        return guide.finding(step)
                .flatMap(Finding::decisive)
                .map(row -> Text.of(
                        key,
                        Text.of(guide.rejects(step) ? "guide.say-rejects" : "guide.say-does-not-reject"),
                        TestReport.brief(row.statistic())));
    }
}
