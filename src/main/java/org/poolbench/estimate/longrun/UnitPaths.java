package org.poolbench.estimate.longrun;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.design.RowSelection;
import org.poolbench.design.UnitRuns;
import org.poolbench.estimate.Job;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.PanelIndex;
import org.poolbench.regression.Regression;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;

/**
 * Each unit's longest run in the sample, with the periods around it that lags and leads reach, and less any period
 * effects.
 *
 * @param before the periods at the start of each run that only supply lags, as {@code after} supply leads
 */
record UnitPaths(UnitRuns runs, List<Regressor> regressors, int before, int after, List<Note> notes) {
    static UnitPaths of(Job job, int before, int after, int fewest, Predicate<UnitRuns.Run> usable) {
        Terms terms = job.spec().terms();
        List<double[]> whole = Stream.concat(Stream.of(terms.dependent()), terms.slopes().stream())
                .map(term -> job.columns().column(term).values())
                .toList();
        RowSelection sample = RowSelection.of(job.panel(), job.spec(), job.columns());
        Observations inSample = sample.observations();
        UnitRuns own = UnitRuns.of(
                inSample, whole.stream().map(inSample::pick).toList(), fewest - before - after, run -> true);
        Observations widened = Observations.of(
                inSample.index(),
                own.runs().stream()
                        .flatMapToInt(run -> IntStream.rangeClosed(
                                reach(inSample.index(), whole, inSample.rows()[run.members()[0]], -1, before),
                                reach(
                                        inSample.index(),
                                        whole,
                                        inSample.rows()[run.members()[run.length() - 1]],
                                        1,
                                        after)))
                        .toArray());
        boolean periods = job.spec().effects().period() == EffectKind.FIXED;
        List<Regressor> all = job.columns()
                .regressors(
                        Stream.concat(Stream.of(terms.dependent()), terms.slopes().stream())
                                .toList(),
                        widened);
        UnitRuns runs = UnitRuns.of(
                widened,
                all.stream()
                        .map(series -> periods ? lessPeriodEffects(series, widened) : series.values())
                        .toList(),
                fewest,
                usable);
        return new UnitPaths(
                runs,
                all.subList(1, all.size()),
                before,
                after,
                Stream.of(
                                sample.notes(),
                                own.notes(),
                                runs.notes(),
                                periods
                                        ? List.<Note>of()
                                        : List.of(Note.information("estimate.long-run.independent")
                                                .offering(CommonRevision.PERIOD_EFFECTS.remedy())))
                        .flatMap(List::stream)
                        .toList());
    }

    /** The furthest row, up to so many steps away, that has every series without a gap on the way. */
    private static int reach(PanelIndex index, List<double[]> whole, int from, int step, int steps) {
        int row = from;
        for (int taken = 0; taken < steps; taken++) {
            int next = index.shifted(row, step);
            if (next < 0 || whole.stream().anyMatch(series -> Double.isNaN(series[next]))) {
                break;
            }
            row = next;
        }
        return row;
    }

    private static double[] lessPeriodEffects(Regressor series, Observations rows) {
        Regression twoWay = Regression.ordinary(
                Design.of(rows, series, List.of(Regressor.of(Term.CONSTANT, Vectors.filled(rows.count(), 1)))),
                EffectSpec.BOTH_FIXED);
        if (twoWay.ssr() == 0) {
            throw UserError.of("estimate.long-run.common-series", series.key());
        }
        return Vectors.plus(twoWay.residuals(), rows.units().spread(rows.units().means(series.values())));
    }

    List<UnitRuns.Run> units() {
        return runs.runs();
    }

    Stretch explained(UnitRuns.Run run) {
        return new Stretch(before, run.length() - after);
    }

    Observations observations() {
        return Observations.of(
                runs.source().index(),
                units().stream()
                        .flatMapToInt(run -> Arrays.stream(run.members(), before, run.length() - after))
                        .map(member -> runs.source().rows()[member])
                        .toArray());
    }

    /** @param byUnit the residuals of the explained periods */
    Residuals residuals(Job job, List<double[]> byUnit, int df) {
        Observations rows = observations();
        double[] values = Vectors.joined(byUnit);
        return new Residuals(
                rows,
                job.columns().single(job.spec().terms().dependent(), rows).values(),
                values,
                Math.sqrt(Vectors.sumOfSquares(values) / df));
    }

    static FitSummary summary(Residuals residuals, int df) {
        return FitSummary.counting(residuals.observations())
                .put(FitMeasure.RESIDUAL_DF, df)
                .put(FitMeasure.SE_REGRESSION, residuals.standardError())
                .put(FitMeasure.SSR, Vectors.sumOfSquares(residuals.values()))
                .put(FitMeasure.MEAN_DEPENDENT, Vectors.mean(residuals.actual()))
                .put(FitMeasure.SD_DEPENDENT, Math.sqrt(Vectors.sampleVariance(residuals.actual())));
    }

    /** The parameters that period effects have used up. */
    int periodParameters(ModelSpec spec) {
        return spec.effects().period() == EffectKind.FIXED
                ? observations().periods().count() - 1
                : 0;
    }
}
