package org.poolbench.ui.estimation;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.poolbench.estimate.EffectSpec;
import org.poolbench.estimate.ErrorSpec;
import org.poolbench.estimate.Link;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.MethodFamily;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.expr.Term;

/** Carries a draft over to another method: what that method cannot take is removed or made common. */
public final class MethodSwitch {
    private MethodSwitch() {}

    public static ModelSpec to(ModelSpec spec, MethodFamily family) {
        return switch (family) {
            case LEAST_SQUARES ->
                spec.method().isLeastSquares() ? spec.with(Method.leastSquares()) : plain(spec, Method.leastSquares());
            case DIFFERENCES ->
                Intercept.NONE.applyTo(to(spec, MethodFamily.LEAST_SQUARES)).with(new Method.FirstDifferences());
            case BETWEEN -> plain(spec, new Method.Between());
            case TWO_STAGE ->
                plain(spec, new Method.TwoStage(spec.terms().allCommon().slopes()));
            case ANDERSON_HSIAO -> Intercept.NONE.applyTo(plain(spec, new Method.AndersonHsiao()));
            case DIFFERENCE_GMM, SYSTEM_GMM -> gmm(spec, family == MethodFamily.SYSTEM_GMM);
            case HAUSMAN_TAYLOR ->
                plain(spec, new Method.HausmanTaylor(List.of())).with(EffectSpec.UNIT_RANDOM);
            case LOGIT -> plain(spec, new Method.Binary(Link.LOGIT));
            case PROBIT -> plain(spec, new Method.Binary(Link.PROBIT));
        };
    }

    private static ModelSpec plain(ModelSpec spec, Method method) {
        return ModelSpec.of(spec.terms().allCommon())
                .with(method)
                .with(ErrorSpec.of(method.defaultCovariance()))
                .with(spec.convention())
                .with(spec.sample());
    }

    /** The regressors start as exogenous, and lags of the dependent variable as predetermined. */
    private static ModelSpec gmm(ModelSpec spec, boolean system) {
        Intercept intercept = system ? Intercept.COMMON : Intercept.NONE;
        if (spec.method() instanceof Method.Gmm old) {
            return intercept.applyTo(
                    spec.with(new Method.Gmm(old.steps(), system, old.collapsed(), old.instruments())));
        }
        Term dependent = spec.terms().dependent();
        List<Term> lags = dependent.equals(EstimateModel.UNCHOSEN)
                ? List.of()
                : Stream.concat(
                                Stream.of(dependent.lagged()),
                                spec.terms().allCommon().slopes().stream()
                                        .filter(dependent.lagged().lagged()::isSameAs))
                        .toList();
        List<Term> others = spec.terms().allCommon().slopes().stream()
                .filter(term -> lags.stream().noneMatch(term::isSameAs))
                .toList();
        return new Roles(Map.of(), OptionalInt.empty())
                .with(Slot.PREDETERMINED, lags)
                .with(Slot.EXOGENOUS, others)
                .applyTo(intercept.applyTo(plain(spec, new Method.Gmm(2, system, false, List.of()))));
    }
}
