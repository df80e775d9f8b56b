package org.poolbench.estimate.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.form.Form;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.Allowed;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.option.Option;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;

/**
 * Tobit: y is x′b + u + e, with normal e, but is seen only between limits. A random u is integrated out by quadrature.
 *
 * <p>Tobin (1958), <i>Econometrica</i> 26; Butler and Moffitt (1982), the same journal, 50.
 */
public record Tobit() implements LatentMethod {

    @Override
    public String verb() {
        return "tobit";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Censoring.LOWER, Censoring.UPPER);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.LATENT, Trait.CENSORED);
    }

    @Override
    public Allowed allowed() {
        return LatentMethod.allowing("estimate.tobit.effects", EffectSpec.NONE, EffectSpec.UNIT_RANDOM);
    }

    @Override
    public Optional<Text> objection(ModelSpec spec) {
        return Censoring.of(spec).objection().or(() -> LatentMethod.super.objection(spec));
    }

    @Override
    public Estimate estimate(Job job) {
        return new TobitFit(job).estimate();
    }

    @Override
    public Form form() {
        return new StartingAtZero();
    }

    @Override
    public Question question() {
        return Question.LIMITED_OUTCOME;
    }

    @Override
    public Text label() {
        return Text.of("estimate.tobit.label");
    }

    @Override
    public List<Text> details(ModelSpec spec) {
        return Censoring.of(spec).labels();
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.tobit.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of(
                "estimate.tobit.account", spec.effects().any() ? sources() : List.of(new Citation("Tobin", 1958))));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Tobin", 1958), new Citation("Butler & Moffitt", 1982));
    }

    @Override
    public DoubleUnaryOperator mean(Estimate estimate) {
        Censoring limits = Censoring.of(estimate.spec());
        double sd = estimate.statistics().get(FitMeasure.LATENT_SD);
        return index -> limits.expected(index, sd);
    }

    /** The dialog shows the usual limit, so that it stays when an upper one is added. */
    private record StartingAtZero() implements Form {
        @Override
        public ModelSpec adopt(ModelSpec draft, Method method) {
            return Form.super.adopt(draft, method).with(Censoring.LOWER, Optional.of(0.0));
        }
    }
}
