package org.poolbench.inference;

import java.util.Arrays;
import java.util.function.Predicate;
import org.poolbench.message.Text;
import org.poolbench.model.Trait;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;

/** Something that a test needs of an estimate, with what to say when it is lacking. */
public record Requirement(Predicate<Estimate> isMet, Text refusal) {
    static final Requirement RESIDUAL_VARIANCE =
            new Requirement(estimate -> estimate.statistics().get(FitMeasure.SSR) != 0, Text.of("test.perfect-fit"));

    public static final Requirement LEAST_SQUARES = new Requirement(
            estimate -> estimate.spec().method().is(Trait.LEAST_SQUARES), Text.of("test.only-least-squares"));

    public static final Requirement COMMON_SLOPES =
            new Requirement(estimate -> !estimate.spec().terms().slopes().isEmpty(), Text.of("test.needs-slopes"));

    /** Common or specific ones. */
    public static final Requirement SLOPES = new Requirement(
            COMMON_SLOPES.isMet.or(estimate -> estimate.spec().terms().hasSpecific()), COMMON_SLOPES.refusal);

    public static final Requirement SEVERAL_UNITS =
            new Requirement(estimate -> estimate.observations().units().count() > 1, Text.of("test.needs-units"));

    /** In at least one unit. */
    public static Requirement periods(int fewest) {
        return new Requirement(
                estimate ->
                        Arrays.stream(estimate.observations().units().sizes()).anyMatch(size -> size >= fewest),
                Text.of("test.needs-periods", fewest));
    }
}
