package org.poolbench.estimate.iv;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Identifying;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.form.Form;
import org.poolbench.estimate.form.RoleForm;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.estimate.linear.LinearResult;
import org.poolbench.expr.Term;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.Allowed;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Marker;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.model.VarianceMethod;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;

/**
 * Two-stage least squares: b = (X′PX)⁻¹X′Py, where P projects on the instruments. These are transformed like the
 * regressors, which with random effects is G2SLS.
 *
 * <p>Balestra and Varadharajan-Krishnakumar (1987), <i>Econometric Theory</i> 3.
 */
public record TwoStage() implements Estimator, Identifying {
    static final Account.Check SARGAN = Account.Check.byLevel(
            "sargan", "estimate.two-stage.told-sargan-rejected", "estimate.two-stage.told-sargan-kept");
    static final Account.Check FIRST_STAGE = new Account.Check(
            "firstStage",
            (statistic, level) ->
                    statistic.value() < 10 ? "estimate.two-stage.told-weak" : "estimate.two-stage.told-strong");
    static final HelpTopic HELP = new HelpTopic("estimate.two-stage.help");

    @Override
    public String verb() {
        return "tsls";
    }

    @Override
    public List<Marker> markers() {
        return List.of(Marker.INSTRUMENTS);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.ONE_REGRESSION, Trait.TWO_STAGE);
    }

    @Override
    public Allowed allowed() {
        return Allowed.NOTHING
                .withAnyEffects()
                .withAnyCovariance()
                .withAbsorbing()
                .withRowWeights();
    }

    @Override
    public Optional<Text> objection(ModelSpec spec) {
        if (spec.effects().has(EffectKind.RANDOM)
                && (!spec.effects().has(EffectKind.NONE)
                        || spec.gls().varianceMethod() != VarianceMethod.SWAMY_ARORA)) {
            return Optional.of(Text.of("estimate.two-stage.tsls-random"));
        }
        return instruments(spec).isEmpty()
                ? Optional.of(Text.of("estimate.two-stage.no-instruments"))
                : Optional.empty();
    }

    @Override
    public List<Term> instruments(ModelSpec spec) {
        return spec.after(Marker.INSTRUMENTS);
    }

    @Override
    public Estimate estimate(Job job) {
        return LinearResult.of(job);
    }

    /** With several instrumented regressors, each one's first-stage F does not show that the instruments tell them apart. */
    @Override
    public Optional<Text> assumption(Estimate estimate, String key) {
        List<Diagnostic> stages = estimate.diagnostics().stream()
                .filter(test -> test.key().startsWith("firstStage["))
                .toList();
        boolean passed = stages.size() == 1
                && stages.get(0).key().equals("firstStage[" + key + "]")
                && !estimate.has(Note.Code.WEAK_INSTRUMENTS)
                && estimate.diagnostics().stream()
                        .noneMatch(test ->
                                test.key().equals("sargan") && test.statistic().rejectsAt(0.05));
        return Optional.of(Text.of("estimate.two-stage.assumption")).filter(any -> passed);
    }

    @Override
    public Form form() {
        return new ByRole();
    }

    @Override
    public Question question() {
        return Question.ENDOGENEITY;
    }

    @Override
    public Text label() {
        return Text.of("estimate.two-stage.label");
    }

    @Override
    public HelpTopic help() {
        return HELP;
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of(
                "estimate.two-stage.account",
                spec.effects().has(EffectKind.RANDOM) ? sources() : List.of(new Citation("Wooldridge", 2010)),
                FIRST_STAGE,
                SARGAN));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Balestra & Varadharajan-Krishnakumar", 1987));
    }

    private record ByRole() implements RoleForm {
        @Override
        public List<TermBox> boxes(Method method) {
            return List.of(TermBox.EXOGENOUS, TermBox.ENDOGENOUS, TermBox.OUTSIDE_INSTRUMENTS);
        }

        @Override
        public Roles roles(ModelSpec spec) {
            List<Term> listed = spec.after(Marker.INSTRUMENTS);
            return Roles.of(
                    spec,
                    term -> listed.stream().anyMatch(term::isSameAs) ? TermBox.EXOGENOUS : TermBox.ENDOGENOUS,
                    listed);
        }

        @Override
        public ModelSpec with(ModelSpec spec, Roles roles) {
            return roles.asRegressorsOf(spec).with(Marker.INSTRUMENTS, roles.plainInstruments());
        }

        /** The regressors start as exogenous. */
        @Override
        public ModelSpec adopt(ModelSpec draft, Method method) {
            ModelSpec plain = RoleForm.super.adopt(draft, method);
            return plain.with(Marker.INSTRUMENTS, plain.terms().slopes());
        }
    }
}
