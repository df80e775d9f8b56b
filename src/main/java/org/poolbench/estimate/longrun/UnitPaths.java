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
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.PanelIndex;
import org.poolbench.regression.Regression;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;

/**
 * Each unit's longest run in the sample, with the periods around it that lags and leads reach, and less any period
 * effects.
 *
 * @param observations the periods that are explained
 * @param before the periods at the start of each run that only supply lags, as {@code after} supply leads
 */
record UnitPaths(UnitRuns runs, Observations observations, int before, int after, List<Note> notes) {
    static UnitPaths of(Job job, int before, int after, int fewest, Predicate<UnitRuns.Run> usable) {
        List<Term> terms = job.spec().terms().dependentAndSlopes();
        List<double[]> whole =
                terms.stream().map(term -> job.columns().column(term).values()).toList();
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
        UnitRuns runs = UnitRuns.of(
                widened,
                job.columns().regressors(terms, widened).stream()
                        .map(series -> periods ? lessPeriodEffects(series, widened) : series.values())
                        .toList(),
                fewest,
                usable);
        return new UnitPaths(
                runs,
                explainedRows(runs, before, after),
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

    private static Observations explainedRows(UnitRuns runs, int before, int after) {
        return Observations.of(
                runs.source().index(),
                runs.runs().stream()
                        .flatMapToInt(run -> Arrays.stream(run.members(), before, run.length() - after))
                        .map(member -> runs.source().rows()[member])
                        .toArray());
    }

    /**
     * The estimate, with the job's notes as they stand.
     *
     * @param byUnit the residuals of the explained periods
     * @param parameters all but the period effects
     */
    Estimate estimate(Job job, List<Section> sections, List<double[]> byUnit, int parameters) {
        int df = Math.max(1, observations.count() - parameters - periodParameters(job.spec()));
        double[] values = Vectors.joined(byUnit);
        Residuals residuals = new Residuals(
                observations,
                job.columns()
                        .single(job.spec().terms().dependent(), observations)
                        .values(),
                values,
                Math.sqrt(Vectors.sumOfSquares(values) / df));
        return Estimate.of(
                job.spec(),
                sections,
                FitSummary.of(residuals, df),
                residuals,
                List.of(),
                job.notes().stream().distinct().toList());
    }

    /** The parameters that period effects have used up. */
    int periodParameters(ModelSpec spec) {
        return spec.effects().period() == EffectKind.FIXED
                ? observations.periods().count() - 1
                : 0;
    }
}
