package org.poolbench.inference;

import java.util.Arrays;
import java.util.Optional;
import org.poolbench.design.Observations;
import org.poolbench.expr.Term;
import org.poolbench.message.Keys;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;

/** The tests of one equation, with the reason why each may not apply. */
public enum TestKind {
    FIXED_EFFECTS,
    LAGRANGE,
    HAUSMAN,
    HAUSMAN_AUXILIARY,
    POOLABILITY,
    WALD,
    OMITTED,
    REDUNDANT,
    DEPENDENCE,
    SERIAL,
    HETEROSKEDASTICITY,
    NORMALITY,
    VIF;

    private static final int MOST_UNITS_IN_PAIRS = 5000;

    public Text label() {
        return Text.of("test.name-" + Keys.dashed(this));
    }

    public Optional<Text> objection(Estimate estimate) {
        ModelSpec spec = estimate.spec();
        Observations observations = estimate.observations();
        if (estimate.statistics().get(FitMeasure.SSR) == 0) {
            return reason("test.perfect-fit");
        }
        if (this == WALD) {
            return Optional.empty();
        }
        if (!spec.method().is(Trait.LEAST_SQUARES)) {
            return reason("test.only-least-squares");
        }
        boolean needsSlopes =
                this == HAUSMAN || this == HAUSMAN_AUXILIARY || this == POOLABILITY || this == REDUNDANT || this == VIF;
        if (needsSlopes
                && spec.terms().slopes().isEmpty()
                && (this == REDUNDANT || this == VIF || !spec.terms().hasSpecific())) {
            return reason("test.needs-slopes");
        }
        if (this == OMITTED || this == REDUNDANT || this == NORMALITY || this == VIF) {
            return Optional.empty();
        }
        if (observations.units().count() < 2) {
            return reason("test.needs-units");
        }
        int periodsNeeded = this == SERIAL || this == DEPENDENCE || this == HETEROSKEDASTICITY ? 3 : 2;
        if (Arrays.stream(observations.units().sizes()).allMatch(size -> size < periodsNeeded)) {
            return Optional.of(Text.of("test.needs-periods", periodsNeeded));
        }
        return this == DEPENDENCE && observations.units().count() > MOST_UNITS_IN_PAIRS
                ? Optional.of(Text.of("test.too-many-pairs", MOST_UNITS_IN_PAIRS))
                : Optional.empty();
    }

    private static Optional<Text> reason(String key) {
        return Optional.of(Text.of(key));
    }

    /** @param arguments the restrictions or the terms, for the tests that take them */
    public Finding run(Subject subject, String arguments) {
        objection(subject.estimate()).ifPresent(reason -> {
            throw new UserError(reason);
        });
        return switch (this) {
            case FIXED_EFFECTS -> EffectsTests.redundant(subject);
            case LAGRANGE -> EffectsTests.lagrange(subject);
            case HAUSMAN -> Hausman.ofEffects(subject, false);
            case HAUSMAN_AUXILIARY -> Hausman.ofEffects(subject, true);
            case POOLABILITY -> EffectsTests.poolability(subject);
            case WALD -> Wald.test(subject.estimate(), arguments);
            case OMITTED -> VariableTests.omitted(subject, Term.parseList(arguments));
            case REDUNDANT -> VariableTests.redundant(subject, Term.parseList(arguments));
            case DEPENDENCE -> Dependence.test(subject.estimate());
            case SERIAL -> ResidualTests.serial(subject);
            case HETEROSKEDASTICITY -> Heteroskedasticity.test(subject);
            case NORMALITY -> ResidualTests.normality(subject);
            case VIF -> VariableTests.inflation(subject);
        };
    }

    public boolean takesArguments() {
        return this == WALD || this == OMITTED || this == REDUNDANT;
    }
}
