package org.poolbench.estimate.quantile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.form.Form;
import org.poolbench.estimate.form.Setting;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.Allowed;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.option.Option;
import org.poolbench.result.Estimate;

/**
 * Regression quantiles: {@link PooledQuantiles}, or with any fixed effects {@link LocationScale}. Standard errors come from the
 * bootstrap of whole units, which fits every quantile to the same samples.
 */
public record QuantileRegression() implements Estimator {

    @Override
    public String verb() {
        return "qreg";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Quantiles.OPTION);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.QUANTILE);
    }

    @Override
    public Allowed allowed() {
        return Allowed.NOTHING
                .withEffects(
                        "estimate.quantile.effects",
                        EffectSpec.NONE,
                        EffectSpec.UNIT_FIXED,
                        EffectSpec.PERIOD_FIXED,
                        EffectSpec.BOTH_FIXED)
                .withCovariances("estimate.quantile.covariances", CovarianceKind.BOOTSTRAP)
                .withAbsorbing()
                .withRowWeights();
    }

    @Override
    public Optional<Text> objection(ModelSpec spec) {
        if (spec.gls().mundlak()) {
            return Optional.of(Text.of("estimate.quantile.no-mundlak"));
        }
        return spec.errors().clusters().size() > 1
                ? Optional.of(Text.of("estimate.quantile.two-clusters"))
                : Quantiles.of(spec).objection();
    }

    @Override
    public CovarianceKind defaultCovariance() {
        return CovarianceKind.BOOTSTRAP;
    }

    static boolean hasEffects(ModelSpec spec) {
        return spec.effects().any() || spec.roles().absorbs();
    }

    @Override
    public Estimate estimate(Job job) {
        return new QuantileResult(job).estimate();
    }

    @Override
    public Form form() {
        return new ChosenOrTyped();
    }

    @Override
    public Question question() {
        return Question.HETEROGENEITY;
    }

    @Override
    public Text label() {
        return Text.of("estimate.quantile.label");
    }

    @Override
    public Text title(ModelSpec spec) {
        return hasEffects(spec) ? Text.of("estimate.quantile.label-moments") : label();
    }

    @Override
    public List<Text> details(ModelSpec spec) {
        Quantiles quantiles = Quantiles.of(spec);
        return List.of(Text.of("estimate.quantile.at", quantiles.values().size(), quantiles.text()));
    }

    /** The row of quantiles says it. */
    @Override
    public boolean isNamedInComparisons() {
        return false;
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.quantile.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of(
                "estimate.quantile.account",
                spec.effects().any() || spec.roles().absorbs()
                        ? sources()
                        : List.of(new Citation("Koenker & Bassett", 1978))));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Koenker & Bassett", 1978), new Citation("Machado & Santos Silva", 2019));
    }

    /** A list of the usual quantiles, and a field for any others. Each shows what the other has set. */
    private record ChosenOrTyped() implements Form {
        @Override
        public List<Setting<?>> settings(Method method) {
            return List.of(
                    Setting.of(Quantiles.OPTION
                            .offering(Quantiles.USUAL, Quantiles::label)
                            .labelled("estimate.quantile.form-quantiles")),
                    Setting.of(Quantiles.OPTION.labelled("estimate.quantile.form-typed")));
        }
    }
}
