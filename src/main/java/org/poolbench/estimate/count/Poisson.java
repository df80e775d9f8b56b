package org.poolbench.estimate.count;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.linear.EffectRecovery;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.estimate.linear.ListedCoefficients;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Allowed;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.PanelIndex;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.regression.Regression;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.EstimatedEffects;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;

/**
 * Poisson pseudo-maximum likelihood: E y = exp(x′b + effects), for any y ≥ 0. Only that mean need be right, so the errors
 * are clustered by default.
 *
 * <p>Gourieroux, Monfort and Trognon (1984), <i>Econometrica</i> 52; Wooldridge (1999), <i>Journal of Econometrics</i> 90;
 * Santos Silva and Tenreyro (2006), <i>Review of Economics and Statistics</i> 88.
 */
public record Poisson() implements Estimator {
    @Override
    public String verb() {
        return "poisson";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.LOG_LINEAR);
    }

    @Override
    public Allowed allowed() {
        return Allowed.NOTHING
                .withEffects(
                        "estimate.poisson.effects",
                        EffectSpec.NONE,
                        EffectSpec.UNIT_FIXED,
                        EffectSpec.PERIOD_FIXED,
                        EffectSpec.BOTH_FIXED)
                .withCovariances(
                        "estimate.poisson.errors",
                        CovarianceKind.ORDINARY,
                        CovarianceKind.UNIT_CLUSTER,
                        CovarianceKind.PERIOD_CLUSTER,
                        CovarianceKind.TWO_WAY_CLUSTER,
                        CovarianceKind.SERIES_CLUSTER,
                        CovarianceKind.WHITE_DIAGONAL,
                        CovarianceKind.DRISCOLL_KRAAY,
                        CovarianceKind.BOOTSTRAP)
                .withAbsorbing()
                .withRowWeights();
    }

    @Override
    public CovarianceKind defaultCovariance() {
        return CovarianceKind.UNIT_CLUSTER;
    }

    @Override
    public Estimate estimate(Job job) {
        Design design = job.design();
        requireNotNegative(design);
        if (Vectors.sum(design.y()) == 0) {
            throw UserError.of(
                    "estimate.linear.constant-dependent", design.dependent().key());
        }
        Fit.requireVariation(design, job.spec().effects());
        return result(PoissonFit.of(withoutEmptyGroups(design, job), job), job.spec(), job.notes());
    }

    private static void requireNotNegative(Design design) {
        double[] y = design.y();
        int[] negative = IntStream.range(0, y.length).filter(i -> y[i] < 0).toArray();
        if (negative.length > 0) {
            PanelIndex index = design.observations().index();
            int row = design.observations().rows()[negative[0]];
            throw UserError.of(
                    "estimate.poisson.negative",
                    design.dependent().key(),
                    negative.length,
                    index.unitAt(row),
                    index.periodAt(row));
        }
    }

    /** The effect of a group with only zeros is −∞, and its rows say nothing of the slopes. */
    private static Design withoutEmptyGroups(Design all, Job job) {
        List<Dimension> dimensions = job.spec().effects().dimensions(EffectKind.FIXED);
        Design design = all;
        for (int set = 0; set < all.fixedSets(job.spec().effects()).size(); set++) {
            Grouping groups = design.fixedSets(job.spec().effects()).get(set);
            double[] totals = groups.sums(design.y());
            long empty = Arrays.stream(totals).filter(total -> total == 0).count();
            if (empty > 0) {
                int[] kept = IntStream.range(0, design.count())
                        .filter(i -> totals[groups.levelOf(i)] > 0)
                        .toArray();
                Text name = set < dimensions.size()
                        ? dimensions.get(set).plural()
                        : Text.of(
                                "estimate.poisson.groups-of",
                                job.spec()
                                        .roles()
                                        .absorbed()
                                        .get(set - dimensions.size())
                                        .label());
                job.notes()
                        .add(Note.of(
                                Note.Code.NO_VARIATION,
                                "estimate.poisson.only-zeros",
                                empty,
                                groups.count(),
                                name,
                                design.count() - kept.length));
                design = design.keep(kept);
            }
        }
        return design;
    }

    private static Estimate result(PoissonFit fit, ModelSpec spec, List<Note> notes) {
        Regression regression = fit.regression();
        ListedCoefficients listing = ListedCoefficients.of(Fit.checked(regression));
        CovarianceRule rule = CovarianceRule.ofLikelihood(regression, spec.errors());
        CoefficientTable table = listing.table(regression, rule, Tails.NORMAL);
        notes.addAll(listing.notes());
        notes.addAll(rule.notes());
        ListedCoefficients.withoutErrors(table).ifPresent(notes::add);
        List<EstimatedEffects> effects = EffectRecovery.fixed(regression, Double.NaN, notes);
        if (regression.ssr() == 0) {
            notes.add(Note.of(Note.Code.PERFECT_FIT, "estimate.perfect-fit"));
        }
        if (!spec.errors().isRobust()) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "estimate.poisson.ordinary"));
        }
        notes.add(Note.information("estimate.poisson.reading"));
        FitSummary statistics = statistics(fit);
        statistics.addSlopesTest(table);
        double[] e = Vectors.minus(fit.design().y(), fit.means());
        Residuals residuals = new Residuals(
                fit.design().observations(), fit.design().y(), e, Math.sqrt(Vectors.sumOfSquares(e) / regression.df()));
        return new Estimate(
                spec,
                residuals.observations(),
                List.of(Section.coefficients(table)),
                statistics,
                Optional.empty(),
                Optional.empty(),
                effects,
                Optional.of(residuals),
                List.of(),
                List.copyOf(notes));
    }

    /** With McFadden's pseudo R², against a constant alone. */
    private static FitSummary statistics(PoissonFit fit) {
        Regression regression = fit.regression();
        double[] y = fit.design().y();
        double[] means = fit.means();
        double[] weights = regression.design().structure().weights().orElseGet(() -> Vectors.filled(y.length, 1));
        double[] terms = new double[y.length];
        Arrays.parallelSetAll(terms, i -> y[i] == 0 ? 0 : Gamma.logGamma(y[i] + 1));
        double factorials = Vectors.dot(weights, terms);
        Arrays.parallelSetAll(terms, i -> (y[i] == 0 ? 0 : y[i] * Math.log(means[i])) - means[i]);
        double logLikelihood = Vectors.dot(weights, terms) - factorials;
        double mean = Vectors.dot(weights, y) / y.length;
        FitSummary statistics = FitSummary.counting(fit.design().observations())
                .put(FitMeasure.MEAN_DEPENDENT, mean)
                .put(FitMeasure.PSEUDO_R2, 1 - logLikelihood / (y.length * mean * (Math.log(mean) - 1) - factorials));
        statistics.addLikelihood(logLikelihood, regression.rank(), y.length);
        return statistics;
    }

    @Override
    public Question question() {
        return Question.LIMITED_OUTCOME;
    }

    @Override
    public Text label() {
        return Text.of("estimate.poisson.label");
    }

    @Override
    public Text title(ModelSpec spec) {
        return Text.of("estimate.poisson.title");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.poisson.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of("estimate.poisson.account", sources()));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Wooldridge", 1999), new Citation("Santos Silva & Tenreyro", 2006));
    }
}
