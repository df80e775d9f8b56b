package org.poolbench.ui.estimation;

import java.util.List;
import org.poolbench.estimate.ErrorSpec;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.message.Choice;

/** The methods that the dialog offers. */
public enum MethodChoice implements Choice {
    LEAST_SQUARES("dialog.method-ls"),
    DIFFERENCES("dialog.method-differences"),
    BETWEEN("dialog.method-between");

    private final Wording wording;

    MethodChoice(String key) {
        this.wording = new Wording("", key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    public static MethodChoice of(ModelSpec spec) {
        Method method = spec.method();
        return method instanceof Method.Between
                ? BETWEEN
                : method instanceof Method.FirstDifferences ? DIFFERENCES : LEAST_SQUARES;
    }

    /** Whether the method takes weights, specific coefficients and AR(1). */
    boolean isGeneral() {
        return this == LEAST_SQUARES || this == DIFFERENCES;
    }

    List<Slot> slots() {
        return isGeneral()
                ? List.of(Slot.DEPENDENT, Slot.COMMON, Slot.BY_UNIT, Slot.BY_PERIOD)
                : List.of(Slot.DEPENDENT, Slot.COMMON);
    }

    /** The specification under this method, with what the method cannot take removed or made common. */
    public ModelSpec applyTo(ModelSpec spec) {
        return switch (this) {
            case LEAST_SQUARES -> spec.with(Method.leastSquares());
            case DIFFERENCES -> Intercept.NONE.applyTo(spec).with(new Method.FirstDifferences());
            case BETWEEN -> plain(spec, new Method.Between());
        };
    }

    private static ModelSpec plain(ModelSpec spec, Method method) {
        return ModelSpec.of(spec.terms().allCommon())
                .with(method)
                .with(ErrorSpec.of(method.defaultCovariance()))
                .with(spec.convention())
                .with(spec.sample());
    }
}
