package org.poolbench.estimate.linear;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.poolbench.design.Clusters;
import org.poolbench.design.Design;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Job;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Allowed;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.regression.Regression;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;

/**
 * Least squares on the N unit means: ȳᵢ = x̄ᵢ′b + ēᵢ.
 *
 * <p>Baltagi (2021), <i>Econometric Analysis of Panel Data</i>, chapter 2.
 */
public record Between() implements Estimator {
    @Override
    public String verb() {
        return "between";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.EXOGENOUS, Trait.ONE_REGRESSION, Trait.UNIT_MEANS);
    }

    @Override
    public Allowed allowed() {
        return Allowed.NOTHING
                .withEffects("estimate.between.is-plain", EffectSpec.NONE)
                .withCovariances(
                        "estimate.between.errors",
                        CovarianceKind.ORDINARY,
                        CovarianceKind.WHITE_DIAGONAL,
                        CovarianceKind.UNIT_CLUSTER,
                        CovarianceKind.SERIES_CLUSTER,
                        CovarianceKind.BOOTSTRAP)
                .withAbsorbing()
                .withRowWeights();
    }

    @Override
    public Estimate estimate(Job job) {
        return on(job.design(), job.spec(), job.notes());
    }

    /** @param rows before any averaging */
    public static Estimate on(Design rows, ModelSpec spec, List<Note> notes) {
        Clusters.of(spec.errors(), rows.observations(), rows.structure())
                .forEach(clusters -> clusters.requireWholeUnits(rows.observations()));
        Design design = rows.withAbsorbedAsRegressors();
        Design means = design.unitMeans();
        if (means.count() <= design.common().size()
                && Regression.ordinary(means, EffectSpec.NONE).df() <= 0) {
            throw UserError.of(
                    "estimate.between.df", means.count(), design.common().size());
        }
        Estimate between = new LinearResult(spec, Fit.of(means, spec), notes, OptionalDouble.empty()).result(design);
        between.statistics()
                .put(FitMeasure.PERIODS, design.observations().periods().count());
        return between;
    }

    @Override
    public Text label() {
        return Text.of("estimate.between.label");
    }

    @Override
    public boolean isNamedInComparisons() {
        return false;
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.between.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of("estimate.between.account", sources()));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Baltagi", 2021));
    }
}
