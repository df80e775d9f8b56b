package org.poolbench.ui.estimation;

import java.util.List;
import org.poolbench.estimate.Dimension;
import org.poolbench.estimate.Effect;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.expr.Term;

/** The intercept as the dialog offers it: the constant and the cross-section effects in one choice. */
public enum Intercept {
    NONE("dialog.intercept-none", Effect.NONE),
    COMMON("dialog.intercept-common", Effect.NONE),
    FIXED("model.effect-fixed", Effect.FIXED),
    RANDOM("model.effect-random", Effect.RANDOM);

    final String key;
    private final Effect effect;

    Intercept(String key, Effect effect) {
        this.key = key;
        this.effect = effect;
    }

    public static Intercept of(ModelSpec spec) {
        return switch (spec.effects().unit()) {
            case FIXED -> FIXED;
            case RANDOM -> RANDOM;
            case NONE -> spec.terms().hasConstant() ? COMMON : NONE;
        };
    }

    /** Any intercept takes the place of a constant with a coefficient for each unit. */
    public ModelSpec applyTo(ModelSpec spec) {
        Terms terms = spec.terms();
        Terms changed = this == NONE
                ? terms.withCommon(withoutConstant(terms.common()))
                : new Terms(terms.dependent(), terms.common(), withoutConstant(terms.byUnit()), terms.byPeriod())
                        .withConstant();
        return spec.with(changed).with(spec.effects().with(Dimension.UNIT, effect));
    }

    private static List<Term> withoutConstant(List<Term> terms) {
        return terms.stream().filter(term -> !term.isConstant()).toList();
    }
}
