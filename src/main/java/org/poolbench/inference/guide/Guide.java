package org.poolbench.inference.guide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poolbench.inference.Finding;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Method;
import org.poolbench.model.Trait;
import org.poolbench.result.Estimate;

/**
 * The choice among pooled, fixed and random effects that every panel course teaches, with the checks that follow it.
 *
 * @param level the significance level of every step
 * @param choice that among the models in levels, which {@code road} may overrule
 * @param inLevels that choice, changed so that it answers the faults that were found
 */
public record Guide(
        double level,
        Model choice,
        Map<Model, Attempt<Estimate>> candidates,
        Map<Step, Attempt<Finding>> steps,
        Optional<LongRoad> road,
        Estimate inLevels,
        Estimate recommended,
        List<Note> notes) {

    public enum Model {
        POOLED,
        FIXED,
        RANDOM;

        EffectSpec effects() {
            return this == POOLED ? EffectSpec.NONE : this == FIXED ? EffectSpec.UNIT_FIXED : EffectSpec.UNIT_RANDOM;
        }
    }

    public enum Step {
        EFFECTS_F,
        LAGRANGE,
        HAUSMAN,
        PERIOD_EFFECTS,
        SLOPES,
        SERIAL,
        HETEROSKEDASTICITY,
        DEPENDENCE
    }

    public Optional<Finding> finding(Step step) {
        return Optional.ofNullable(steps.get(step)).flatMap(Attempt::result);
    }

    public boolean rejects(Step step) {
        return finding(step).filter(finding -> finding.rejectsAt(level)).isPresent();
    }

    public boolean hasEffects() {
        return rejects(Step.EFFECTS_F) || rejects(Step.LAGRANGE);
    }

    /** Whether the path leads to fixed effects. They are also the way out when random effects cannot be estimated. */
    public boolean rulesOutRandom() {
        return rejects(Step.HAUSMAN) || estimate(Model.RANDOM).isEmpty();
    }

    public boolean findsFaultyErrors() {
        return rejects(Step.SERIAL) || rejects(Step.HETEROSKEDASTICITY);
    }

    /** Also where only the textbook p-value finds unequal variances, since clustering is safe either way. */
    public boolean callsForClustering() {
        return rejects(Step.SERIAL) || doubtsEqualVariances();
    }

    boolean doubtsEqualVariances() {
        return rejects(Step.HETEROSKEDASTICITY)
                || finding(Step.HETEROSKEDASTICITY)
                        .flatMap(finding -> finding.disputeAt(level))
                        .isPresent();
    }

    /** Enough for errors that allow for shocks which units share. */
    public boolean hasManyPeriods() {
        return estimate(Model.POOLED).orElseThrow().observations().periods().count() >= LongRoad.FEWEST_PERIODS;
    }

    /** Where the recommendation stands on the road of a long panel. */
    public LongRoad.End end() {
        Method method = recommended.spec().method();
        return method.is(Trait.LONG_RUN)
                ? LongRoad.End.LONG_RUN
                : method.is(Trait.DIFFERENCED) ? LongRoad.End.DIFFERENCES : LongRoad.End.LEVELS;
    }

    Guide withRoad(Optional<LongRoad> taken) {
        return new Guide(level, choice, candidates, steps, taken, inLevels, recommended, notes);
    }

    Guide recommending(Model model, Estimate levels, Estimate estimate) {
        return new Guide(level, model, candidates, steps, road, levels, estimate, notes);
    }

    Guide with(List<Note> remarks) {
        return new Guide(level, choice, candidates, steps, road, inLevels, recommended, remarks);
    }

    public boolean addsPeriodEffects() {
        return recommended.spec().effects().period() == EffectKind.FIXED;
    }

    /** How the recommendation deals with shocks that units share, or what remains of them; empty if none were found. */
    public Optional<Text> onSharedShocks() {
        int periods = recommended.observations().periods().count();
        Text answer = hasManyPeriods()
                ? Text.of(
                        recommended.spec().errors().kind() == CovarianceKind.DRISCOLL_KRAAY
                                ? "guide.shocks-driscoll-kraay"
                                : "guide.shocks-allowed")
                : Text.of(addsPeriodEffects() ? "guide.shocks-may-remain" : "guide.shocks-remain", periods);
        return Optional.of(answer).filter(any -> rejects(Step.DEPENDENCE));
    }

    public Optional<Estimate> estimate(Model model) {
        return Optional.ofNullable(candidates.get(model)).flatMap(Attempt::result);
    }
}
