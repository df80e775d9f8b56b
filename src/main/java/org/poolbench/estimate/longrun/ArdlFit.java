package org.poolbench.estimate.longrun;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Observations;
import org.poolbench.design.UnitRuns;
import org.poolbench.estimate.Job;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.numeric.Percentiles;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/** Fits the error-correction form of an ARDL, with all, some or none of its coefficients common to the units. */
final class ArdlFit {
    /** With 20, even clustered intervals of the pooled mean group miss the truth three times as often as they should. */
    private static final int FEWEST_POOLED_PERIODS = 28;

    private final Job job;
    private final UnitPaths paths;
    private final Observations rows;
    private final List<ErrorCorrection> units;
    private final List<Coefficient> longRun;
    private final List<Coefficient> shortRun;

    ArdlFit(Job job, ArdlLags lags) {
        this.job = job;
        this.paths = lags.paths(job);
        this.rows = paths.observations();
        this.units = paths.units().stream()
                .map(run -> ErrorCorrection.of(run, lags, paths.explained(run)))
                .toList();
        this.longRun =
                job.spec().terms().slopes().stream().map(Estimated::named).toList();
        this.shortRun = Stream.concat(
                        Stream.of(new Coefficient("ec", "EC", Coefficient.Role.ADJUSTMENT, Double.NaN, Double.NaN)),
                        lags.shortRun(job.spec().terms()).stream().map(Estimated::named))
                .toList();
        job.notes().addAll(paths.notes());
    }

    Estimate fixedEffects() {
        ErrorCorrection.Fitted fit = within();
        Estimated all = fit.coefficients();
        return result(
                all.part(0, longRun.size()),
                shortRunOf(all).table(shortRun, rows, job),
                List.of(),
                List.of(fit.residuals()),
                all.values().length + units.size() - 1);
    }

    Estimate meanGroup() {
        List<ErrorCorrection.Fitted> fits = separately();
        List<Estimated> own =
                fits.stream().map(ErrorCorrection.Fitted::coefficients).toList();
        Estimated mean = mean(fits);
        noteUnstable(own.stream().map(this::shortRunOf).toList());
        // The listing would otherwise have two terms of one name if a regressor is called ec.
        List<Coefficient> names = Stream.concat(
                        longRun.stream()
                                .map(row -> new Coefficient(
                                        "longRun." + row.key(), row.label(), row.role(), Double.NaN, Double.NaN)),
                        shortRun.stream())
                .toList();
        return result(
                mean.part(0, longRun.size()),
                shortRunOf(mean).table(shortRun, rows, job),
                List.of(Estimated.byUnit(names, own, rows.units())),
                residuals(fits),
                names.size() * units.size());
    }

    Estimate pooledMeanGroup() {
        List<ErrorCorrection.Fitted> separate = separately();
        Estimated mean = mean(separate).part(0, longRun.size());
        double[] medians = IntStream.range(0, longRun.size())
                .mapToDouble(j -> new Percentiles(separate.stream()
                                .mapToDouble(fit -> fit.coefficients().values()[j])
                                .toArray())
                        .at(0.5))
                .toArray();
        PooledMeanGroup pooled = PooledMeanGroup.of(
                units,
                List.of(Arrays.copyOf(within().coefficients().values(), longRun.size()), medians, mean.values()),
                job.notes());
        List<ErrorCorrection.Fitted> fits =
                units.stream().map(unit -> unit.given(pooled.theta().values())).toList();
        List<Estimated> own =
                fits.stream().map(ErrorCorrection.Fitted::coefficients).toList();
        noteUnstable(own);
        Estimated average = mean(fits);
        // The spread between units says nothing of periods, so it cannot take Driscoll-Kraay errors.
        CoefficientTable means = job.spec().errors().kind() == CovarianceKind.DRISCOLL_KRAAY
                ? average.table(shortRun, average.ordinary(), average.df())
                : average.table(shortRun, rows, job);
        Estimated.noteOrdinaryErrors(job);
        if (UnitRuns.typicalLength(rows) < FEWEST_POOLED_PERIODS) {
            job.notes().add(Note.of(Note.Code.ROUGH_TESTS, "estimate.ardl.few-periods", FEWEST_POOLED_PERIODS));
        }
        int parameters = longRun.size() + shortRun.size() * units.size();
        Estimate estimate = result(
                pooled.theta(),
                means,
                List.of(Estimated.byUnit(shortRun, own, rows.units())),
                residuals(fits),
                parameters);
        estimate.statistics().addLikelihood(pooled.logLikelihood(), parameters + units.size(), rows.count());
        return estimate.plus(pooled.against(mean, units.size()).stream().toList(), List.of());
    }

    private ErrorCorrection.Fitted within() {
        return ErrorCorrection.within(units).free(units.size() - 1 + paths.periodParameters(job.spec()));
    }

    private List<ErrorCorrection.Fitted> separately() {
        return units.stream().map(unit -> unit.free(0)).toList();
    }

    private Estimated mean(List<ErrorCorrection.Fitted> fits) {
        return Estimated.mean(
                fits.stream().map(fit -> fit.coefficients().values()).toList(), rows.units());
    }

    private Estimated shortRunOf(Estimated all) {
        return all.part(longRun.size(), all.values().length);
    }

    private static List<double[]> residuals(List<ErrorCorrection.Fitted> fits) {
        return fits.stream().map(ErrorCorrection.Fitted::residuals).toList();
    }

    private void noteUnstable(List<Estimated> shortRuns) {
        List<String> names = IntStream.range(0, units.size())
                .filter(unit -> !Ardl.isStable(shortRuns.get(unit).values()[0]))
                .mapToObj(rows.units()::name)
                .toList();
        if (!names.isEmpty()) {
            job.notes().add(Note.information("estimate.ardl.unstable-units", Text.some(names)));
        }
    }

    private Estimate result(
            Estimated theta, CoefficientTable dynamics, List<Section> byUnit, List<double[]> errors, int parameters) {
        List<Section> sections = Stream.concat(
                        Stream.of(
                                Section.longRun(Ardl.LONG_RUN, theta.table(longRun, rows, job)),
                                Section.shortRun(dynamics)),
                        byUnit.stream())
                .toList();
        if (!Ardl.isStable(dynamics.rows().get(0).estimate())) {
            job.notes()
                    .add(Note.of(Note.Code.UNSTABLE, "estimate.ardl.unstable")
                            .offering(LongRunMethod.cointegrationTest(job.spec())));
        }
        job.notes()
                .add(Note.information("estimate.ardl.ec-note").offering(LongRunMethod.cointegrationTest(job.spec())));
        return paths.estimate(job, sections, errors, parameters);
    }
}
