package org.poolbench.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.inference.Simulated.Fault;

/** The trials that would take the test suite too long, and that only {@code benchmark/simulate} runs in full. */
public final class FurtherTrials {
    private static final String POOLED = "ls y c x z";
    private static final String FIXED = "ls(cx=f) y c x z";
    private static final String RANDOM = "ls(cx=r) y c x z";
    private static final String ABSORBING = "ls(cx=f, absorb=region*year) y c x";
    private static final String WEIGHTED = "ls(cx=f, w=pop) y c x";

    public static final List<Trial> ALL = Stream.of(residuals(), robustErrors(), effects(), options())
            .flatMap(List::stream)
            .toList();

    private FurtherTrials() {}

    private static List<Trial> residuals() {
        List<Trial> trials = new ArrayList<>();
        for (String type : List.of("bp", "white", "glejser")) {
            trials.addAll(afterEachModel("hettest(type=" + type + ", reps=100)", Fault.VARIANCE_IN_X, Fault.SKEW));
        }
        trials.addAll(afterEachModel("serialtest(type=bg, lag=2)", Fault.SERIAL, Fault.SKEW));
        trials.addAll(afterEachModel("serialtest(type=lbi, reps=100)", Fault.SERIAL, Fault.SKEW, Fault.VARIANCE_IN_X));
        trials.addAll(afterEachModel("serialtest(type=q, reps=100)", Fault.SERIAL, Fault.SKEW, Fault.VARIANCE_IN_X));
        trials.addAll(afterEachModel("normtest", Fault.SKEW));
        trials.add(Trial.of("cor x (y-x)", "", Fault.STEEPER, Fault.EFFECTS));
        trials.add(Trial.of("cor(spearman) x (y-x)", "", Fault.STEEPER, Fault.SKEW, Fault.EFFECTS));
        return trials;
    }

    private static List<Trial> afterEachModel(String test, Fault fault, Fault... harmless) {
        Fault[] withEffects =
                Stream.concat(Stream.of(harmless), Stream.of(Fault.EFFECTS)).toArray(Fault[]::new);
        return List.of(
                Trial.of(test, POOLED, fault, harmless),
                Trial.of(test, FIXED, fault, withEffects),
                Trial.of(test, RANDOM, fault, withEffects));
    }

    private static List<Trial> robustErrors() {
        return List.of(
                wald("cx=f, cov=boot, reps=100", Fault.PERSISTENT_Z, Fault.SERIAL, Fault.EFFECTS),
                wald("cx=f, cluster=pair", Fault.PERSISTENT_Z, Fault.SERIAL, Fault.REGION_SHOCKS),
                wald("cx=f, cov=dk", Fault.COMMON_SHOCKS, Fault.EFFECTS),
                wald("cx=f, cov=dk", Fault.PERSISTENT_Z, Fault.SERIAL, Fault.COMMON_SHOCKS),
                wald("ar=common", Fault.PERSISTENT_Z, Fault.SERIAL),
                wald("cx=f, ar=common", Fault.PERSISTENT_Z, Fault.SERIAL, Fault.EFFECTS));
    }

    private static Trial wald(String options, Fault... harmless) {
        return Trial.of("wald z = 0", "ls(" + options + ") y c x z", Fault.SECOND_REGRESSOR, harmless);
    }

    private static List<Trial> effects() {
        return List.of(
                ofEffects("ranhaus(sigmamore)", "ls(cx=r) y c x"),
                ofEffects("ranhaus(sigmamore, reps=100)", "ls(cx=r) y c x x2 x3"),
                ofEffects("ranhaus", "ls(cx=r) y c x x2 x3"),
                ofEffects("mundlak", "ls(cx=r, cre) y c x"),
                ofEffects("mundlak", "ls(cx=r, cre) y c x x2 x3"),
                ofEffects("mundlak", "ls(cx=r, cre, cov=cxcluster) y c x"),
                ofEffects("mundlak", "ls(cx=r, cre, cov=cxcluster) y c x x2 x3"),
                ofEffects("ranhaus", "ls(cx=r, cov=cxcluster) y c x x2 x3"),
                Trial.of("likelihoodRatio", "ls(cx=r, rancalc=ml) y c x", Fault.EFFECTS));
    }

    private static Trial ofEffects(String test, String model) {
        return new Trial(test, model, Fault.EFFECTS, Fault.CORRELATED_EFFECTS);
    }

    private static List<Trial> options() {
        return List.of(
                Trial.of("fixedtest", "ls(absorb=region*year) y c x", Fault.REGION_SHOCKS),
                Trial.of("rcomptest", "ls(absorb=region*year) y c x", Fault.EFFECTS, Fault.REGION_SHOCKS),
                Trial.of("rcomptest", "ls(absorb=region) y c x", Fault.EFFECTS),
                Trial.of("serialtest", ABSORBING, Fault.SERIAL, Fault.REGION_SHOCKS, Fault.EFFECTS),
                Trial.of("cdtest", ABSORBING, Fault.COMMON_SHOCKS, Fault.REGION_SHOCKS, Fault.EFFECTS),
                Trial.of("hettest(reps=100)", ABSORBING, Fault.VARIANCES, Fault.REGION_SHOCKS, Fault.EFFECTS),
                Trial.of("pooltest", WEIGHTED, Fault.SLOPES, Fault.VARIANCE_BY_POP, Fault.EFFECTS),
                Trial.of("hettest(reps=100)", WEIGHTED, Fault.VARIANCES, Fault.VARIANCE_BY_POP, Fault.EFFECTS),
                Trial.of("normtest", WEIGHTED, Fault.SKEW, Fault.VARIANCE_BY_POP, Fault.EFFECTS),
                Trial.of(
                        "hettest(reps=100)", "ls(cx=f, ar=common) y c x", Fault.VARIANCES, Fault.SERIAL, Fault.EFFECTS),
                Trial.of("serialtest(type=bg)", "ls(ar=common) y c x", Fault.SERIAL, Fault.SERIAL));
    }
}
