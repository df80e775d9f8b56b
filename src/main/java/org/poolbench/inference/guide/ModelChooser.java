package org.poolbench.inference.guide;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.estimate.Estimators;
import org.poolbench.estimate.longrun.Ardl;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Nested;
import org.poolbench.inference.Subject;
import org.poolbench.inference.equation.Hausman;
import org.poolbench.inference.equation.LagrangeMultiplier;
import org.poolbench.inference.equation.Poolability;
import org.poolbench.inference.equation.RedundantEffects;
import org.poolbench.inference.guide.Guide.Model;
import org.poolbench.inference.guide.Guide.Step;
import org.poolbench.inference.residual.Dependence;
import org.poolbench.inference.residual.Heteroskedasticity;
import org.poolbench.inference.residual.SerialCorrelation;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Panel;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.TestStatistic;

/** Walks the guide's decision path for one dependent variable and its regressors. */
public final class ModelChooser {
    private ModelChooser() {}

    public static Guide choose(Panel panel, ModelSpec given, double level, Progress progress) {
        if (given.effects().any()
                || given.gls().isWeighted()
                || given.gls().isPraisWinsten()
                || given.gls().mundlak()
                || given.roles().weight().isPresent()
                || given.terms().hasSpecific()
                || given.terms().hasAr()) {
            throw UserError.of("guide.plain-only");
        }
        ModelSpec spec = given.with(given.terms().withConstant());
        Subject pooled = new Subject(panel, Estimators.estimate(panel, spec, progress));
        if (pooled.structure().absorbed().stream()
                .anyMatch(set -> set.isNestedIn(pooled.observations().units()))) {
            throw UserError.of("test.units-absorbed");
        }
        Map<Model, Attempt<Estimate>> candidates = new EnumMap<>(Model.class);
        candidates.put(Model.POOLED, new Attempt.Done<>(pooled.estimate()));
        Stream.of(Model.FIXED, Model.RANDOM)
                .forEach(model -> candidates.put(
                        model, Attempt.of(() -> Estimators.estimate(panel, spec.with(model.effects()), progress))));

        Map<Step, Attempt<Finding>> steps = new EnumMap<>(Step.class);
        steps.put(
                Step.EFFECTS_F,
                new Attempt.Done<>(new RedundantEffects().run(pooled.with(spec.with(EffectSpec.UNIT_FIXED)), "")));
        steps.put(Step.LAGRANGE, Attempt.of(() -> new LagrangeMultiplier().run(pooled, "")));
        steps.put(Step.HAUSMAN, Attempt.of(() -> hausman(pooled)));
        steps.put(Step.PERIOD_EFFECTS, Attempt.of(() -> periodEffects(pooled)));
        steps.put(Step.SLOPES, Attempt.of(() -> new Poolability().run(pooled, "")));
        // The guide reads the map of steps, so this draft sees the diagnostics as they are added.
        Guide draft = new Guide(
                level,
                Model.POOLED,
                candidates,
                steps,
                Optional.empty(),
                pooled.estimate(),
                pooled.estimate(),
                List.of());
        Model choice = decide(draft);

        Subject chosen = new Subject(panel, draft.estimate(choice).orElseThrow()).watchedBy(progress);
        steps.put(Step.SERIAL, Attempt.of(() -> new SerialCorrelation().run(chosen, "")));
        steps.put(Step.HETEROSKEDASTICITY, Attempt.of(() -> new Heteroskedasticity().run(chosen, "")));
        steps.put(Step.DEPENDENCE, Attempt.of(() -> new Dependence().run(chosen, "")));
        Guide tested = draft.withRoad(
                LongRoad.suits(pooled.estimate())
                        ? LongRoad.of(panel, spec, draft.rejects(Step.DEPENDENCE), level, progress)
                        : Optional.empty());
        Recommendation levels = Recommendation.inLevels(tested, chosen);
        Recommendation advice = Recommendation.onRoad(tested, chosen).orElse(levels);
        Guide guide = tested.recommending(choice, levels.estimate(), advice.estimate());
        return guide.with(notes(guide, advice.displaced()));
    }

    private static Model decide(Guide guide) {
        if (!guide.hasEffects()) {
            return Model.POOLED;
        }
        if (guide.rulesOutRandom()) {
            return Model.FIXED;
        }
        return guide.estimate(Model.RANDOM)
                                .flatMap(Estimate::components)
                                .orElseThrow()
                                .of(Dimension.UNIT)
                        > 0
                ? Model.RANDOM
                : Model.POOLED;
    }

    /** In the form that is valid for the data, and always with a verdict. */
    public static Finding hausman(Subject pooled) {
        Finding classic = Hausman.CLASSIC.run(pooled, "");
        Finding valid =
                classic.has(Note.Code.HAUSMAN_NOT_POSITIVE_DEFINITE) ? Hausman.AUXILIARY.run(pooled, "") : classic;
        // The guide must decide. With few clusters the test rejects too often, which errs towards the safer fixed
        // effects.
        return valid.decidedBy(valid.rows().get(0));
    }

    private static Finding periodEffects(Subject pooled) {
        Design design = pooled.design(pooled.commonTerms());
        TestStatistic f = new Nested(
                        Regression.ordinary(design, EffectSpec.UNIT_FIXED),
                        Regression.ordinary(design, EffectSpec.BOTH_FIXED))
                .f();
        return Finding.of(
                "test.fixed-effects.label",
                Text.of("test.fixed-effects.null", Dimension.PERIOD.plural()),
                List.of(new Diagnostic("periodF", Text.of("test.f-of", Dimension.PERIOD.title()), f)),
                new Finding.Advice(Text.EMPTY, Text.EMPTY));
    }

    private static List<Note> notes(Guide guide, List<String> displaced) {
        Estimate recommended = guide.recommended();
        List<Note> notes = new ArrayList<>();
        if (guide.rejects(Step.PERIOD_EFFECTS)) {
            notes.add(new Note(
                    Note.Code.PERIOD_EFFECTS,
                    Text.sentences(
                            Text.of("guide.period-effects"),
                            guide.addsPeriodEffects()
                                    ? Text.of("guide.periods-added")
                                    : displaced.isEmpty()
                                            ? Text.of("guide.periods-impossible")
                                            : Text.of("guide.periods-displace", Text.some(displaced)))));
        }
        if (guide.rejects(Step.SLOPES)) {
            notes.add(Note.of(Note.Code.SLOPES_DIFFER, "guide.slopes-differ"));
        }
        if (guide.callsForClustering() && recommended.spec().errors().kind() == CovarianceKind.UNIT_CLUSTER) {
            notes.add(
                    guide.findsFaultyErrors()
                            ? Note.of(Note.Code.CLUSTERED_ERRORS, "guide.clustered")
                            : Note.of(Note.Code.CLUSTERED_ERRORS, "guide.clustered-to-be-safe"));
        } else if (guide.findsFaultyErrors()) {
            notes.add(Note.of(Note.Code.CLUSTERED_ERRORS, "guide.faults-allowed"));
        }
        guide.onSharedShocks()
                .ifPresent(answer -> notes.add(
                        new Note(Note.Code.CROSS_SECTION_DEPENDENCE, Text.sentences(Text.of("guide.shocks"), answer))));
        if (recommended.spec().errors().isBootstrap()) {
            notes.add(Note.information("guide.hausman-clustered"));
        }
        guide.candidates()
                .values()
                .forEach(attempt ->
                        attempt.refusal().ifPresent(reason -> notes.add(new Note(Note.Code.UNRELIABLE, reason))));
        guide.road().ifPresent(road -> notes.addAll(notes(road, guide.end())));
        // An equation's own advice on few periods is to give up the errors that were chosen here.
        boolean roughErrors =
                recommended.spec().errors().kind() == CovarianceKind.DRISCOLL_KRAAY && guide.hasManyPeriods();
        // The rows that a lag or a difference takes are no news.
        Stream.concat(
                        guide.inLevels().notes().stream()
                                .filter(note -> note.code() == Note.Code.ROWS_DROPPED
                                        && guide.end() == LongRoad.End.DIFFERENCES),
                        recommended.notes().stream()
                                .filter(note -> note.code() != Note.Code.ROWS_DROPPED
                                        || guide.end() != LongRoad.End.DIFFERENCES))
                .forEach(note -> notes.add(
                        roughErrors && note.code() == Note.Code.FEW_CLUSTERS
                                ? Note.of(
                                        note.code(),
                                        "guide.long.rough-errors",
                                        recommended.observations().periods().count())
                                : note));
        return notes;
    }

    private static List<Note> notes(LongRoad road, LongRoad.End reached) {
        List<Note> notes = new ArrayList<>(road.notes());
        road.cointegration()
                .flatMap(tested -> tested.attempt().refusal())
                .ifPresent(
                        reason -> notes.add(Note.of(Note.Code.UNRELIABLE, "guide.long.no-cointegration-test", reason)));
        if (reached != road.end()) {
            notes.add(Note.of(
                    Note.Code.UNIT_ROOTS,
                    reached == LongRoad.End.LEVELS ? "guide.long.no-differences" : "guide.long.no-long-run"));
        }
        List<String> unclear = road.series().stream()
                .filter(one -> !one.is(0) && !one.is(1))
                .map(one -> one.term().key())
                .toList();
        if (!unclear.isEmpty()) {
            notes.add(Note.of(Note.Code.UNIT_ROOTS, "guide.long.unclear", Text.some(unclear)));
        }
        if (road.isMixed()) {
            notes.add(Note.information("guide.long.mixed"));
        }
        if (road.end() == LongRoad.End.DIFFERENCES) {
            notes.add(Note.information("guide.long.low-power")
                    .offering(new Remedy(new Ardl().label(), new Ardl().verb() + " " + Term.write(road.terms()))));
        }
        return notes;
    }
}
