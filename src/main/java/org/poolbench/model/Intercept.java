package org.poolbench.model;

import java.util.List;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;

/** The intercept as the dialog offers it: the constant and the cross-section effects in one choice. */
public enum Intercept {
    NONE("dialog.intercept-none", EffectKind.NONE),
    COMMON("dialog.intercept-common", EffectKind.NONE),
    FIXED("model.effect-fixed", EffectKind.FIXED),
    RANDOM("model.effect-random", EffectKind.RANDOM);

    private final String key;
    private final EffectKind effect;

    Intercept(String key, EffectKind effect) {
        this.key = key;
        this.effect = effect;
    }

    public Text label() {
        return Text.of(key);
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
        return spec.with(changed)
                .with(spec.effects().with(Dimension.UNIT, effect))
                .with(spec.gls().withMundlak(spec.gls().mundlak() && this == RANDOM));
    }

    private static List<Term> withoutConstant(List<Term> terms) {
        return terms.stream().filter(term -> !term.isConstant()).toList();
    }
}
