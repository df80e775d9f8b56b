package org.poolbench.ui.help;

import org.poolbench.estimate.EffectKind;
import org.poolbench.estimate.MethodFamily;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.inference.TestKind;
import org.poolbench.message.Keys;
import org.poolbench.message.Text;

/** A page of the help. Its title and text are messages named after it. */
public enum HelpTopic {
    TUTORIAL,
    IMPORTING,
    EXPRESSIONS,
    POOLED,
    FIXED,
    RANDOM,
    BETWEEN,
    DIFFERENCES,
    WEIGHTS,
    ERRORS,
    TWO_STAGE,
    GMM,
    HAUSMAN_TAYLOR,
    BINARY,
    GUIDE,
    FIXED_EFFECTS,
    LAGRANGE,
    HAUSMAN,
    POOLABILITY,
    WALD,
    OMITTED,
    DEPENDENCE,
    SERIAL,
    HETEROSKEDASTICITY,
    NORMALITY,
    VIF,
    UNIT_ROOTS,
    PROGRAMS;

    Text title() {
        return Text.of("help." + Keys.dashed(this) + "-title");
    }

    Text text() {
        return Text.of("help." + Keys.dashed(this));
    }

    public static HelpTopic of(ModelSpec spec) {
        return switch (MethodFamily.of(spec.method())) {
            case LEAST_SQUARES ->
                spec.effects().has(EffectKind.RANDOM)
                        ? RANDOM
                        : spec.effects().any() ? FIXED : spec.gls().isWeighted() ? WEIGHTS : POOLED;
            case DIFFERENCES -> DIFFERENCES;
            case BETWEEN -> BETWEEN;
            case TWO_STAGE, ANDERSON_HSIAO -> TWO_STAGE;
            case DIFFERENCE_GMM, SYSTEM_GMM -> GMM;
            case HAUSMAN_TAYLOR -> HAUSMAN_TAYLOR;
            case LOGIT, PROBIT -> BINARY;
        };
    }

    public static HelpTopic of(TestKind kind) {
        return kind == TestKind.HAUSMAN_AUXILIARY
                ? HAUSMAN
                : kind == TestKind.REDUNDANT ? OMITTED : valueOf(kind.name());
    }
}
