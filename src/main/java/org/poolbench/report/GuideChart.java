package org.poolbench.report;

import java.util.ArrayList;
import java.util.List;
import org.poolbench.document.Flowchart;
import org.poolbench.inference.Finding;
import org.poolbench.inference.guide.Guide;
import org.poolbench.inference.guide.Guide.Model;
import org.poolbench.inference.guide.Guide.Step;
import org.poolbench.message.Text;

/** The guide's decision path as a flowchart, with each test's result and the path taken. */
final class GuideChart {
    private GuideChart() {}

    static Flowchart of(Guide guide) {
        boolean effects = guide.hasEffects();
        boolean random = effects && !guide.rulesOutRandom();
        Flowchart.Box any = question(
                170,
                44,
                320,
                "guide.ask-effects",
                true,
                result(guide, Step.EFFECTS_F, "guide.f"),
                result(guide, Step.LAGRANGE, "guide.lm"));
        Flowchart.Box correlated =
                question(575, 44, 350, "guide.ask-correlated", effects, result(guide, Step.HAUSMAN, "guide.hausman"));
        Flowchart.Box pooled = outcome(170, 150, Model.POOLED, guide);
        Flowchart.Box randomBox = outcome(478, 150, Model.RANDOM, guide);
        Flowchart.Box fixed = outcome(672, 150, Model.FIXED, guide);
        List<Flowchart.Arrow> arrows = new ArrayList<>(List.of(
                answer(any, pooled, false, !effects), answer(any, correlated, true, effects),
                answer(correlated, randomBox, false, random), answer(correlated, fixed, true, effects && !random)));
        if (random && guide.choice() == Model.POOLED) {
            arrows.add(new Flowchart.Arrow(randomBox, pooled, Text.of("guide.no-variance"), true));
        }
        List<Flowchart.Box> boxes = new ArrayList<>(List.of(any, correlated, pooled, randomBox, fixed));
        addCheck(
                guide,
                Step.PERIOD_EFFECTS,
                170,
                "guide.ask-periods",
                guide.addsPeriodEffects()
                        ? "guide.add-periods"
                        : guide.rejects(Step.PERIOD_EFFECTS) ? "guide.cannot-add-periods" : "guide.no-periods",
                boxes,
                arrows);
        addCheck(
                guide,
                Step.SLOPES,
                575,
                "guide.ask-slopes",
                guide.rejects(Step.SLOPES) ? "guide.separate" : "guide.common-slopes",
                boxes,
                arrows);
        return new Flowchart(350, boxes, arrows);
    }

    private static void addCheck(
            Guide guide,
            Step step,
            int x,
            String question,
            String outcome,
            List<Flowchart.Box> boxes,
            List<Flowchart.Arrow> arrows) {
        boolean tested = guide.finding(step).isPresent();
        Flowchart.Box asked = question(x, 228, 320, question, tested, result(guide, step, "guide.f"));
        boxes.add(asked);
        if (tested) {
            Flowchart.Box advice = new Flowchart.Box(x, 322, 280, 34, Text.of(outcome), List.of(), true, true);
            boxes.add(advice);
            arrows.add(answer(asked, advice, guide.rejects(step), true));
        }
    }

    private static Flowchart.Box question(int x, int y, int width, String key, boolean taken, Text... results) {
        return new Flowchart.Box(x, y, width, 38 + 17 * results.length, Text.of(key), List.of(results), true, taken);
    }

    private static Flowchart.Box outcome(int x, int y, Model model, Guide guide) {
        return new Flowchart.Box(x, y, 156, 40, GuideReport.name(model), List.of(), false, guide.choice() == model);
    }

    private static Flowchart.Arrow answer(Flowchart.Box from, Flowchart.Box to, boolean yes, boolean taken) {
        return new Flowchart.Arrow(from, to, Text.of(yes ? "guide.yes" : "guide.no"), taken);
    }

    static Text result(Guide guide, Step step, String nameKey) {
        return guide.finding(step)
                .flatMap(Finding::decisive)
                .map(row -> Text.of(nameKey, TestReport.brief(row.statistic())))
                .orElse(Text.of("guide.not-testable"));
    }
}
