package org.poolbench.estimate.heterogeneous;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;

/** Least squares for each unit by itself, on those units whose rows determine every coefficient. */
record UnitRegressions(List<Regressor> terms, Observations observations, double[] actual, List<Own> fits) {

    record Own(int unit, double[] coefficients, double[] stdErrors, double[] residuals, int df) {}

    /** @param controls further columns, whose coefficients are not wanted and which may repeat the terms */
    static UnitRegressions of(Design design, List<double[]> controls, List<Note> notes) {
        Grouping units = design.observations().units();
        List<double[]> columns = Stream.concat(design.common().stream().map(Regressor::values), controls.stream())
                .toList();
        List<Attempt<Own>> attempts = IntStream.range(0, units.count())
                .mapToObj(unit -> Attempt.of(() -> fit(design, columns, unit)))
                .toList();
        List<Own> fits =
                attempts.stream().flatMap(attempt -> attempt.result().stream()).toList();
        Optional<Text> firstReason =
                attempts.stream().flatMap(attempt -> attempt.refusal().stream()).findFirst();
        if (fits.size() < 2) {
            throw UserError.of("estimate.mean-group.too-few", firstReason.orElse(Text.of("estimate.mean-group.widen")));
        }
        firstReason.ifPresent(reason -> notes.add(Note.of(
                Note.Code.ROWS_DROPPED,
                "estimate.mean-group.left-out",
                Text.some(IntStream.range(0, units.count())
                        .filter(unit -> attempts.get(unit).result().isEmpty())
                        .mapToObj(units::name)
                        .toList()),
                reason)));
        Design kept = design.keep(fits.stream()
                .flatMapToInt(own -> Arrays.stream(units.members(own.unit())))
                .toArray());
        return new UnitRegressions(design.common(), kept.observations(), kept.y(), fits);
    }

    private static Own fit(Design design, List<double[]> columns, int unit) {
        Progress.checkCancelled();
        Grouping units = design.observations().units();
        double[][] x = columns.stream().map(column -> units.part(unit, column)).toArray(double[][]::new);
        double[] y = units.part(unit, design.y());
        LeastSquares solution = LeastSquares.fit(x, y);
        int df = y.length - solution.rank();
        if (df <= 0) {
            throw UserError.of("estimate.mean-group.short", units.name(unit), y.length, x.length);
        }
        double[] stdErrors = new double[design.common().size()];
        for (int j = 0; j < stdErrors.length; j++) {
            if (!solution.isKept(j)) {
                throw UserError.of(
                        "estimate.mean-group.collinear",
                        units.name(unit),
                        design.common().get(j).key());
            }
            double[] picker = new double[x.length];
            picker[j] = 1;
            stdErrors[j] = Math.sqrt(solution.ssr() / df) * Vectors.norm(solution.whiten(picker));
        }
        double[] coefficients = solution.coefficients();
        return new Own(unit, coefficients, stdErrors, Vectors.minus(y, Vectors.combine(x, coefficients, y.length)), df);
    }

    /** By term, then by unit. */
    double[][] coefficients() {
        return byTerm(Own::coefficients);
    }

    private double[][] byTerm(Function<Own, double[]> part) {
        double[][] byUnit = fits.stream().map(part).toArray(double[][]::new);
        return IntStream.range(0, terms.size())
                .mapToObj(term -> Vectors.across(byUnit, term))
                .toArray(double[][]::new);
    }

    int df() {
        return fits.stream().mapToInt(Own::df).sum();
    }

    Residuals residuals() {
        double[] values = fits.stream()
                .flatMapToDouble(own -> Arrays.stream(own.residuals()))
                .toArray();
        return new Residuals(observations, actual, values, Math.sqrt(Vectors.sumOfSquares(values) / df()));
    }

    /** Its t tests have the degrees of freedom of the shortest unit, which errs on the safe side for the others. */
    Section section() {
        return Section.byUnit(
                "unitCoefficients",
                Text.of("estimate.mean-group.by-unit"),
                terms,
                observations.units(),
                coefficients(),
                byTerm(Own::stdErrors),
                fits.stream().mapToInt(Own::df).min().orElseThrow());
    }
}
