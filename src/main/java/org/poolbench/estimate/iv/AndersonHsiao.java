package org.poolbench.estimate.iv;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.form.Form;
import org.poolbench.estimate.linear.LinearResult;
import org.poolbench.expr.Term;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.Allowed;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Intercept;
import org.poolbench.model.Marker;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.model.Trait;
import org.poolbench.option.Option;
import org.poolbench.result.Estimate;

/**
 * Two-stage least squares on Δy = γΔy(−1) + Δx′b + Δe, with the level y(−2) as the instrument for Δy(−1).
 *
 * <p>Anderson and Hsiao (1981), <i>Journal of the American Statistical Association</i> 76.
 */
public record AndersonHsiao() implements Estimator {
    @Override
    public String verb() {
        return "tsls";
    }

    @Override
    public Optional<Option<Boolean>> variant() {
        return Optional.of(Option.flag("ah"));
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.ONE_REGRESSION, Trait.TWO_STAGE, Trait.DIFFERENCED);
    }

    @Override
    public Allowed allowed() {
        return Allowed.NOTHING
                .withEffects("estimate.two-stage.ah-effects", EffectSpec.NONE, EffectSpec.PERIOD_FIXED)
                .withAnyCovariance()
                .withAbsorbing()
                .withRowWeights();
    }

    @Override
    public Terms fitted(Terms terms) {
        return terms.withCommon(Stream.concat(Stream.of(terms.dependent().lagged()), others(terms))
                        .toList())
                .differenced();
    }

    @Override
    public List<Term> instruments(ModelSpec spec) {
        Terms terms = spec.terms();
        return Stream.concat(
                        Stream.of(terms.dependent().lagged().lagged()),
                        terms.withCommon(others(terms).toList()).differenced().common().stream())
                .toList();
    }

    private static Stream<Term> others(Terms terms) {
        return terms.common().stream()
                .filter(term -> !term.isSameAs(terms.dependent().lagged()));
    }

    @Override
    public Estimate estimate(Job job) {
        return LinearResult.of(job);
    }

    @Override
    public Form form() {
        return new Form() {
            @Override
            public ModelSpec adopt(ModelSpec draft, Method method) {
                return Intercept.NONE.applyTo(Form.super.adopt(draft, method));
            }
        };
    }

    @Override
    public Question question() {
        return Question.DYNAMICS;
    }

    @Override
    public Text label() {
        return Text.of("estimate.two-stage.label-anderson-hsiao");
    }

    @Override
    public Map<Marker, List<Term>> listed(ModelSpec spec) {
        return Map.of(Marker.INSTRUMENTS, instruments(spec));
    }

    @Override
    public HelpTopic help() {
        return TwoStage.HELP;
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of("estimate.two-stage.account-anderson-hsiao", sources(), TwoStage.FIRST_STAGE));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Anderson & Hsiao", 1981));
    }
}
