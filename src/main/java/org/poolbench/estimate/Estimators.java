package org.poolbench.estimate;

import java.util.List;
import org.poolbench.design.Observations;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.count.Poisson;
import org.poolbench.estimate.gmm.Gmm;
import org.poolbench.estimate.heterogeneous.MeanGroup;
import org.poolbench.estimate.iv.AndersonHsiao;
import org.poolbench.estimate.iv.HausmanTaylor;
import org.poolbench.estimate.iv.TwoStage;
import org.poolbench.estimate.likelihood.BinaryChoice;
import org.poolbench.estimate.likelihood.Tobit;
import org.poolbench.estimate.linear.Between;
import org.poolbench.estimate.linear.FirstDifferences;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.estimate.longrun.Ardl;
import org.poolbench.estimate.longrun.CointegratingRegression;
import org.poolbench.estimate.policy.DifferenceInDifferences;
import org.poolbench.estimate.quantile.QuantileRegression;
import org.poolbench.message.Progress;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;

/** The list of estimators, in the order in which menus offer them. */
public final class Estimators {
    public static final List<Estimator> ALL = List.of(
            new PooledLeastSquares(),
            new FirstDifferences(),
            new Between(),
            new DifferenceInDifferences(),
            new TwoStage(),
            new AndersonHsiao(),
            Gmm.DIFFERENCE,
            Gmm.SYSTEM,
            new HausmanTaylor(),
            MeanGroup.PLAIN,
            MeanGroup.COMMON_CORRELATED_EFFECTS,
            new CointegratingRegression(),
            new Ardl(),
            BinaryChoice.LOGIT,
            BinaryChoice.PROBIT,
            new Tobit(),
            new QuantileRegression(),
            new Poisson());

    private Estimators() {}

    public static Estimator of(ModelSpec spec) {
        return ALL.get(ALL.indexOf(spec.method()));
    }

    /** Those that a command word stands for; none if it is no estimator's. */
    public static List<Estimator> withVerb(String verb) {
        return ALL.stream()
                .filter(estimator -> estimator.verb().equalsIgnoreCase(verb))
                .toList();
    }

    public static Estimate estimate(Panel panel, ModelSpec spec) {
        return estimate(panel, spec, Progress.UNWATCHED);
    }

    public static Estimate estimate(Panel panel, ModelSpec spec, Progress progress) {
        Job job = Job.checked(panel, spec, progress);
        Estimate estimate = of(spec).estimate(job);
        Estimate withErrors = spec.errors().isBootstrap() ? BootstrapErrors.of(estimate, job) : estimate;
        return spec.gls().mundlak() ? MundlakTest.addedTo(withErrors, job) : withErrors;
    }

    /** For a model that has been estimated before, where only the coefficients are wanted. Its standard errors mean nothing. */
    public static Estimate withoutErrors(Panel panel, ModelSpec spec) {
        return of(spec).estimate(
                        new Job(panel, spec.with(ErrorSpec.ORDINARY), new TermColumns(panel), Progress.UNWATCHED));
    }

    public static Observations usableRows(Panel panel, ModelSpec spec) {
        return of(spec).usableRows(panel, spec);
    }

    /** The rows that an estimate drew on. The between estimator reports only one of each unit. */
    public static Observations usedRows(Panel panel, Estimate estimate) {
        return estimate.spec().method().is(Trait.UNIT_MEANS)
                ? usableRows(panel, estimate.spec())
                : estimate.observations();
    }
}
