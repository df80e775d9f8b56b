package org.poolbench.estimate.policy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Identifying;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.Shorthands;
import org.poolbench.estimate.form.Form;
import org.poolbench.estimate.linear.LinearResult;
import org.poolbench.expr.Term;
import org.poolbench.message.Attempt;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Allowed;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/**
 * Two-way fixed effects on a treatment that is 0 or 1: y = δd + x′b + μᵢ + λₜ + ε, with errors clustered by unit. The treatment is
 * the first regressor, and also stands after its marker. The estimate holds an event study, which judges parallel trends.
 *
 * <p>Angrist and Pischke (2009), <i>Mostly Harmless Econometrics</i>, section 5.2; Bertrand, Duflo and Mullainathan (2004),
 * <i>Quarterly Journal of Economics</i> 119.
 */
public record DifferenceInDifferences() implements Estimator, Identifying {
    private static final double LEVEL = 0.05;

    @Override
    public String verb() {
        return "did";
    }

    @Override
    public List<Marker> markers() {
        return List.of(Marker.TREATMENT);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.LEAST_SQUARES, Trait.EXOGENOUS, Trait.ONE_REGRESSION, Trait.TREATMENT);
    }

    @Override
    public Allowed allowed() {
        return Allowed.NOTHING
                .withEffects("estimate.did.effects", EffectSpec.BOTH_FIXED)
                .withCovariances(
                        "estimate.did.covariances",
                        CovarianceKind.UNIT_CLUSTER,
                        CovarianceKind.SERIES_CLUSTER,
                        CovarianceKind.PERIOD_SUR,
                        CovarianceKind.BOOTSTRAP)
                .withAbsorbing()
                .withRowWeights();
    }

    @Override
    public CovarianceKind defaultCovariance() {
        return CovarianceKind.UNIT_CLUSTER;
    }

    @Override
    public Optional<Text> objection(ModelSpec spec) {
        List<Term> treatment = spec.after(Marker.TREATMENT);
        if (treatment.size() > 1) {
            return Optional.of(Text.of("estimate.did.several"));
        }
        if (treatment.isEmpty() || spec.terms().slopes().stream().noneMatch(treatment.get(0)::isSameAs)) {
            return Optional.of(Text.of("estimate.did.no-treatment"));
        }
        return Optional.of(Text.of("estimate.did.covariances"))
                .filter(reason -> spec.errors().clusters().size() > 1);
    }

    @Override
    public Estimate estimate(Job job) {
        PolicyDesign policy = PolicyDesign.of(job.design(), job.spec(), job.columns());
        DesignChecks checks = new DesignChecks(policy);
        checks.requireComparison();
        Estimate plain = LinearResult.of(
                policy.design(),
                job,
                policy.pooledErrors().stream().mapToDouble(PooledErrors::df).findFirst());
        if (plain.coefficients().find(policy.key()).isEmpty()) {
            throw UserError.of("estimate.did.absorbed", policy.key());
        }
        // A refit that wants only the coefficients asks for ordinary errors, which a user cannot.
        if (!job.spec().errors().isRobust()) {
            return plain;
        }
        Estimate checked = plain.plus(List.of(), checks.notes());
        return policy.adoption().ending().length > 0
                ? checked.plus(List.of(), List.of(untested(Text.of("estimate.did.must-stay-on"))))
                : withEventStudy(checked, policy, job.progress());
    }

    private static Estimate withEventStudy(Estimate estimate, PolicyDesign policy, Progress progress) {
        Attempt<EventStudy> attempt =
                Attempt.of(() -> EventStudy.of(policy, Optional.empty(), Optional.empty(), progress));
        return attempt.result()
                .map(study -> estimate.withSections(Stream.concat(
                                        estimate.sections().stream(),
                                        Stream.of(new Section(
                                                EventStudy.SECTION,
                                                Text.of("policy.event.label"),
                                                Text.of("report.coefficient"),
                                                Section.Place.SUPPLEMENT,
                                                study.table())))
                                .toList())
                        .plus(
                                study.tests(),
                                study.notes().stream()
                                        .filter(note -> note.code() != Note.Code.ALWAYS_TREATED)
                                        .toList()))
                .orElseGet(() -> estimate.plus(
                        List.of(), List.of(untested(attempt.refusal().orElseThrow()))));
    }

    /** A sample may lack the cohort that fills the ends of the window, so the event study stays clustered. */
    @Override
    public boolean bootstraps(Section section) {
        return !section.key().equals(EventStudy.SECTION);
    }

    private static Note untested(Text reason) {
        return Note.of(Note.Code.TRENDS_UNTESTED, "estimate.did.no-event-study", reason);
    }

    @Override
    public Optional<Text> assumption(Estimate estimate, String key) {
        boolean passed = isTreatment(estimate, key)
                && doubt(estimate, key).isEmpty()
                && EventStudy.in(estimate)
                        .decisive()
                        .filter(test -> !test.statistic().rejectsAt(LEVEL))
                        .isPresent();
        return Optional.of(Text.of(
                        estimate.has(Note.Code.STAGGERED) || estimate.has(Note.Code.ALWAYS_TREATED)
                                ? "estimate.did.assumption-staggered"
                                : "estimate.did.assumption"))
                .filter(any -> passed);
    }

    @Override
    public Optional<Text> doubt(Estimate estimate, String key) {
        if (!isTreatment(estimate, key)) {
            return Optional.empty();
        }
        return estimate.has(Note.Code.FEW_CLUSTERS)
                ? Optional.of(Text.of("estimate.did.doubt-few"))
                : Optional.of(Text.of("estimate.did.doubt-volatile"))
                        .filter(any -> estimate.has(Note.Code.UNEQUAL_VOLATILITY));
    }

    private static boolean isTreatment(Estimate estimate, String key) {
        return estimate.spec().after(Marker.TREATMENT).get(0).key().equalsIgnoreCase(key);
    }

    @Override
    public Form form() {
        return new TreatmentForm();
    }

    @Override
    public Shorthands shorthands() {
        return new TreatmentForm();
    }

    @Override
    public Question question() {
        return Question.POLICY;
    }

    @Override
    public Text label() {
        return Text.of("estimate.did.label");
    }

    @Override
    public Text brief(ModelSpec spec) {
        return Text.of("estimate.did.brief");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.did.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of("estimate.did.account", sources()));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Bertrand, Duflo & Mullainathan", 2004), new Citation("Angrist & Pischke", 2009));
    }
}
