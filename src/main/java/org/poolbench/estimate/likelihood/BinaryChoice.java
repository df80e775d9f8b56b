package org.poolbench.estimate.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Job;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.Allowed;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.result.Estimate;

/**
 * Logit and probit: P(y = 1) = F(x′b + u), by maximum likelihood. A random u is integrated out by quadrature, and a
 * fixed one, for logit, is conditioned away on the unit's number of ones.
 *
 * <p>Butler and Moffitt (1982), <i>Econometrica</i> 50; Chamberlain (1980), <i>Review of Economic Studies</i> 47.
 */
public enum BinaryChoice implements LatentMethod {
    LOGIT(Link.LOGIT),
    PROBIT(Link.PROBIT);

    private final Link link;

    BinaryChoice(Link link) {
        this.link = link;
    }

    @Override
    public String verb() {
        return this == LOGIT ? "logit" : "probit";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.LATENT);
    }

    @Override
    public Allowed allowed() {
        return LatentMethod.allowing(
                "estimate.binary.effects", EffectSpec.NONE, EffectSpec.UNIT_FIXED, EffectSpec.UNIT_RANDOM);
    }

    @Override
    public Optional<Text> objection(ModelSpec spec) {
        return this == PROBIT && isConditional(spec)
                ? Optional.of(Text.of("estimate.binary.fixed-probit"))
                : LatentMethod.super.objection(spec);
    }

    private static boolean isConditional(ModelSpec spec) {
        return spec.effects().unit() == EffectKind.FIXED;
    }

    @Override
    public Estimate estimate(Job job) {
        return new BinaryFit(job, link).estimate();
    }

    @Override
    public Question question() {
        return Question.LIMITED_OUTCOME;
    }

    @Override
    public Text label() {
        return Text.of(this == LOGIT ? "estimate.binary.label-logit" : "estimate.binary.label-probit");
    }

    @Override
    public Text title(ModelSpec spec) {
        return isConditional(spec) ? Text.of("estimate.binary.label-conditional") : label();
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.binary.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of(
                isConditional(spec)
                        ? "estimate.binary.account-conditional"
                        : this == LOGIT ? "estimate.binary.account-logit" : "estimate.binary.account-probit",
                List.of(
                        isConditional(spec)
                                ? new Citation("Chamberlain", 1980)
                                : spec.effects().any()
                                        ? new Citation("Butler & Moffitt", 1982)
                                        : new Citation("Wooldridge", 2010))));
    }

    @Override
    public List<Citation> sources() {
        Citation quadrature = new Citation("Butler & Moffitt", 1982);
        return this == LOGIT ? List.of(new Citation("Chamberlain", 1980), quadrature) : List.of(quadrature);
    }

    @Override
    public DoubleUnaryOperator mean(Estimate estimate) {
        return estimate.components()
                .map(parts -> new RandomEffect(link).averaged(Math.sqrt(parts.of(Dimension.UNIT)), link::probability))
                .orElse(link::probability);
    }
}
