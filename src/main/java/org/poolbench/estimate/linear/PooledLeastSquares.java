package org.poolbench.estimate.linear;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.poolbench.estimate.Account;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelOptions;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.model.VarianceMethod;
import org.poolbench.option.Option;

/**
 * Least squares and feasible GLS on the stacked panel: b = (X′Ω⁻¹X)⁻¹X′Ω⁻¹y. Fixed effects are projected out of X and y,
 * and Ω comes from the weights or from the variance components of random effects.
 *
 * <p>Baltagi (2021), <i>Econometric Analysis of Panel Data</i>, chapters 2 to 5 and 9.
 */
public record PooledLeastSquares() implements LeastSquaresMethod {
    public static final HelpTopic POOLED = new HelpTopic("estimate.linear.help-pooled");
    public static final HelpTopic FIXED = new HelpTopic("estimate.linear.help-fixed");
    public static final HelpTopic RANDOM = new HelpTopic("estimate.linear.help-random");
    public static final HelpTopic WEIGHTS = new HelpTopic("estimate.linear.help-weights");

    @Override
    public List<Option<?>> options() {
        return List.of(ModelOptions.WHOLE_INTERCEPTS);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.LEAST_SQUARES, Trait.EXOGENOUS, Trait.ONE_REGRESSION);
    }

    @Override
    public Text label() {
        return Text.of("estimate.linear.label-least-squares");
    }

    @Override
    public Text title(ModelSpec spec) {
        return Text.of(spec.isGls() ? "estimate.linear.label-gls" : "estimate.linear.label-ls");
    }

    @Override
    public Text brief(ModelSpec spec) {
        return Text.of(
                spec.effects().has(EffectKind.RANDOM)
                        ? "estimate.linear.brief-random"
                        : spec.effects().has(EffectKind.FIXED) || spec.roles().absorbs()
                                ? "estimate.linear.brief-fixed"
                                : "estimate.linear.brief-pooled");
    }

    @Override
    public boolean isNamedInComparisons() {
        return false;
    }

    @Override
    public HelpTopic help() {
        return POOLED;
    }

    @Override
    public HelpTopic help(ModelSpec spec) {
        return spec.effects().has(EffectKind.RANDOM)
                ? RANDOM
                : spec.effects().any() || spec.roles().absorbs() ? FIXED : spec.isTransformed() ? WEIGHTS : POOLED;
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of(
                spec.effects().has(EffectKind.RANDOM)
                                && spec.gls().varianceMethod() == VarianceMethod.MAXIMUM_LIKELIHOOD
                        ? "estimate.linear.account-ml"
                        : spec.isGls()
                                ? "estimate.linear.account-gls"
                                : spec.effects().any() || spec.roles().absorbs()
                                        ? "estimate.linear.account-within"
                                        : "estimate.linear.account-pooled",
                sources()));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Baltagi", 2021));
    }
}
