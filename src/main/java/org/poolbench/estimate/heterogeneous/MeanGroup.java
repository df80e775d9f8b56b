package org.poolbench.estimate.heterogeneous;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.design.Clusters;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.RowStructure;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.Sandwich;
import org.poolbench.estimate.form.Form;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.Allowed;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Vectors;
import org.poolbench.option.Option;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;

/**
 * The mean of the units' own regressions: b = Σbᵢ/N, with covariance Σ(bᵢ − b)(bᵢ − b)′/(N(N − 1)). With common
 * correlated effects, each regression also has the period means of y and of every x.
 *
 * <p>Pesaran and Smith (1995), <i>Journal of Econometrics</i> 68; Pesaran (2006), <i>Econometrica</i> 74.
 */
public enum MeanGroup implements Estimator {
    PLAIN,
    COMMON_CORRELATED_EFFECTS;

    @Override
    public String verb() {
        return "mg";
    }

    @Override
    public Optional<Option<Boolean>> variant() {
        return this == PLAIN ? Optional.empty() : Optional.of(Option.flag("cce"));
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.EXOGENOUS);
    }

    @Override
    public Allowed allowed() {
        return Allowed.NOTHING
                .withEffects("estimate.mean-group.no-effects", EffectSpec.NONE)
                .withCovariances(
                        "estimate.mean-group.covariances",
                        CovarianceKind.ORDINARY,
                        CovarianceKind.SERIES_CLUSTER,
                        CovarianceKind.BOOTSTRAP)
                .withoutAbsorbing("estimate.mean-group.no-absorb")
                .withoutRowWeights("estimate.mean-group.no-weights");
    }

    @Override
    public Optional<Text> objection(ModelSpec spec) {
        return spec.gls().mundlak() ? Optional.of(Text.of("estimate.mean-group.no-mundlak")) : Optional.empty();
    }

    @Override
    public Form form() {
        return new Averaged();
    }

    @Override
    public Estimate estimate(Job job) {
        Design design = job.design();
        UnitRegressions fits = UnitRegressions.of(design, this == PLAIN ? List.of() : periodMeans(design), job.notes());
        Residuals residuals = fits.residuals();
        if (job.spec().terms().hasLagOfDependent()) {
            job.notes().add(Note.of(Note.Code.DYNAMIC_BIAS, "estimate.mean-group.dynamic"));
        }
        return Estimate.of(
                job.spec(),
                List.of(Section.coefficients(mean(fits, job)), fits.section()),
                summary(residuals, fits.df()),
                residuals,
                List.of(),
                job.notes());
    }

    private static List<double[]> periodMeans(Design design) {
        Grouping periods = design.observations().periods();
        return Stream.concat(Stream.of(design.dependent()), design.slopes().stream())
                .map(column -> periods.spread(periods.means(column.values())))
                .toList();
    }

    private static CoefficientTable mean(UnitRegressions fits, Job job) {
        Observations rows = fits.observations();
        Grouping units = rows.units();
        ErrorSpec errors = job.spec().errors();
        double[][] coefficients = fits.coefficients();
        double[][] influence = Arrays.stream(coefficients)
                .map(own -> Vectors.scaled(Vectors.centred(own), 1.0 / units.count()))
                .toArray(double[][]::new);
        List<Clusters> clusters = Clusters.of(errors, rows, RowStructure.of(job.spec(), job.columns(), rows));
        clusters.forEach(set -> set.requireWholeUnits(rows));
        CoefficientTable table = CoefficientTable.asymptotic(
                fits.terms(),
                Arrays.stream(coefficients).mapToDouble(Vectors::mean).toArray(),
                errors.kind() == CovarianceKind.SERIES_CLUSTER
                        ? Sandwich.ofUnits(influence, units, errors.corrected()).covariance(clusters, job.notes())
                        : Sandwich.ofUnits(influence, units, true).covariance(units));
        // The sample is the N coefficients, or their clusters, and z would reject too often with few of them.
        return new CoefficientTable(
                table.rows(),
                table.covariance(),
                clusters.stream().mapToInt(Clusters::count).min().orElse(units.count()) - 1);
    }

    private static FitSummary summary(Residuals residuals, int df) {
        FitSummary summary = FitSummary.of(residuals, df);
        return summary.put(FitMeasure.R2, 1 - summary.get(FitMeasure.SSR) / Vectors.variation(residuals.actual()));
    }

    @Override
    public Question question() {
        return Question.HETEROGENEITY;
    }

    @Override
    public Text label() {
        return Text.of(this == PLAIN ? "estimate.mean-group.label" : "estimate.mean-group.label-cce");
    }

    @Override
    public List<Text> errors(ModelSpec spec) {
        return List.of(spec.errors().isRobust() ? spec.errors().label() : Text.of("estimate.mean-group.errors"));
    }

    @Override
    public Terms inFormula(ModelSpec spec) {
        return new Terms(spec.terms().dependent(), List.of(), spec.terms().common(), List.of());
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.mean-group.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of(
                this == PLAIN ? "estimate.mean-group.account" : "estimate.mean-group.account-cce", sources()));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Pesaran & Smith", 1995), new Citation("Pesaran", 2006));
    }

    /** The plain form would call the coefficients common, which these are not. */
    private record Averaged() implements Form {
        @Override
        public List<TermBox> boxes(Method method) {
            return List.of(new TermBox("averaged", "estimate.mean-group.regressors"));
        }
    }
}
