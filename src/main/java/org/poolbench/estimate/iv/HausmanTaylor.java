package org.poolbench.estimate.iv;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.poolbench.design.Design;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.Shorthands;
import org.poolbench.estimate.form.Form;
import org.poolbench.estimate.form.RoleForm;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.estimate.linear.LinearResult;
import org.poolbench.expr.Term;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.Allowed;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Marker;
import org.poolbench.model.Method;
import org.poolbench.model.ModelOptions;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.result.Estimate;

/**
 * Random effects that are correlated with some regressors: two-stage least squares of y − θȳ on x − θx̄. The
 * instruments are the within deviations of the regressors that vary, and the unit means of the exogenous ones.
 *
 * <p>Hausman and Taylor (1981), <i>Econometrica</i> 49.
 */
public record HausmanTaylor() implements Estimator {
    private static final Marker CORRELATED = new Marker("@endog", "estimate.hausman-taylor.endogenous");

    @Override
    public String verb() {
        return "htaylor";
    }

    @Override
    public List<Marker> markers() {
        return List.of(CORRELATED);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.ONE_REGRESSION, Trait.IMPLIES_UNIT_EFFECTS);
    }

    @Override
    public Allowed allowed() {
        return Allowed.NOTHING
                .withEffects("estimate.hausman-taylor.effects", EffectSpec.UNIT_RANDOM)
                .withAnyCovariance()
                .withAbsorbing()
                .withoutRowWeights("estimate.hausman-taylor.no-weights");
    }

    @Override
    public Optional<Text> objection(ModelSpec spec) {
        if (spec.gls().mundlak()) {
            return Optional.of(Text.of("estimate.hausman-taylor.no-mundlak"));
        }
        return spec.after(CORRELATED).stream()
                        .allMatch(term -> spec.terms().slopes().stream().anyMatch(term::isSameAs))
                ? Optional.empty()
                : Optional.of(Text.of("estimate.hausman-taylor.not-regressor"));
    }

    @Override
    public Estimate estimate(Job job) {
        Design design = job.design().withAbsorbedAsRegressors();
        Set<String> endogenous = job.columns().regressors(job.spec().after(CORRELATED), design.observations()).stream()
                .map(Regressor::key)
                .map(Names::fold)
                .collect(Collectors.toSet());
        return LinearResult.asymptotic(HausmanTaylorFit.of(design, endogenous), job.spec(), job.notes());
    }

    @Override
    public Form form() {
        return new ByRole();
    }

    @Override
    public Shorthands shorthands() {
        return new ImpliedRandomEffects();
    }

    @Override
    public Question question() {
        return Question.ENDOGENEITY;
    }

    @Override
    public Text label() {
        return Text.of("estimate.hausman-taylor.label");
    }

    @Override
    public Map<Marker, List<Term>> listed(ModelSpec spec) {
        return Map.of(CORRELATED, spec.after(CORRELATED));
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.hausman-taylor.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of("estimate.hausman-taylor.account", sources(), TwoStage.SARGAN));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Hausman & Taylor", 1981));
    }

    private record ImpliedRandomEffects() implements Shorthands {
        @Override
        public Options read(Options typed) {
            return typed.has(ModelOptions.UNIT_EFFECT)
                    ? typed
                    : typed.with(ModelOptions.UNIT_EFFECT, EffectKind.RANDOM);
        }

        @Override
        public Options write(Options shared, Options own, ModelSpec spec) {
            return shared.without(ModelOptions.UNIT_EFFECT);
        }
    }

    private record ByRole() implements RoleForm {
        private static final TermBox BOX = new TermBox("correlated", CORRELATED.labelKey());

        @Override
        public List<TermBox> boxes(Method method) {
            return List.of(TermBox.EXOGENOUS, BOX);
        }

        @Override
        public Roles roles(ModelSpec spec) {
            return Roles.of(
                    spec,
                    term -> spec.after(CORRELATED).stream().anyMatch(term::isSameAs) ? BOX : TermBox.EXOGENOUS,
                    List.of());
        }

        @Override
        public ModelSpec with(ModelSpec spec, Roles roles) {
            return roles.asRegressorsOf(spec).with(CORRELATED, roles.in(BOX));
        }

        @Override
        public ModelSpec adopt(ModelSpec draft, Method method) {
            return RoleForm.super.adopt(draft, method).with(EffectSpec.UNIT_RANDOM);
        }
    }
}
