package org.poolbench.estimate.longrun;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.poolbench.design.Clusters;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.design.RowStructure;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.Sandwich;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Covariance;
import org.poolbench.result.Section;

/**
 * Coefficients with what their covariance can be found from.
 *
 * @param ordinary the covariance that the method's own assumptions give
 * @param influence by coefficient, then by observation
 * @param df that of t with the ordinary covariance
 */
record Estimated(double[] values, double[][] ordinary, double[][] influence, double df) {
    /** From the regression of the residuals on the derivatives of the fit, which are columns. */
    static Estimated linearised(
            double[] values, double[][] derivatives, double[] residuals, double variance, double df) {
        LeastSquares fit = LeastSquares.fit(derivatives, residuals);
        if (fit.rank() < values.length) {
            throw UserError.of("runs.degenerate");
        }
        // Levels can be far from zero, and cross products would then lose too many digits.
        double[][] inverse = Arrays.stream(
                        MatrixUtils.createRealIdentityMatrix(values.length).getData())
                .map(unit -> fit.unwhiten(fit.whiten(unit)))
                .toArray(double[][]::new);
        return new Estimated(
                values,
                Arrays.stream(inverse).map(row -> Vectors.scaled(row, variance)).toArray(double[][]::new),
                influence(inverse, derivatives, residuals),
                df);
    }

    static double[][] influence(double[][] bread, double[][] derivatives, double[] residuals) {
        return Arrays.stream(bread)
                .map(row -> Vectors.times(Vectors.combine(derivatives, row, residuals.length), residuals))
                .toArray(double[][]::new);
    }

    /** The mean of the units' coefficients, which are then the sample. */
    static Estimated mean(List<double[]> byUnit, Grouping units) {
        double[][] rows = byUnit.toArray(double[][]::new);
        double[][] own = IntStream.range(0, rows[0].length)
                .mapToObj(j -> Vectors.across(rows, j))
                .toArray(double[][]::new);
        double[] shares = Arrays.stream(units.sizes())
                .map(size -> 1 / (size * rows.length))
                .toArray();
        double[][] influence = Arrays.stream(own)
                .map(one -> units.spread(Vectors.times(Vectors.centred(one), shares)))
                .toArray(double[][]::new);
        return new Estimated(
                Arrays.stream(own).mapToDouble(Vectors::mean).toArray(),
                sandwich(influence, true).covariance(units),
                influence,
                rows.length - 1);
    }

    static double[][] inverse(double[][] moments) {
        return Cholesky.of(moments)
                .orElseThrow(() -> UserError.of("runs.degenerate"))
                .inverse();
    }

    private static Sandwich sandwich(double[][] influence, boolean corrected) {
        return new Sandwich(groups -> Arrays.stream(influence).map(groups::sums).toArray(double[][]::new), corrected);
    }

    Estimated part(int from, int to) {
        return new Estimated(
                Arrays.copyOfRange(values, from, to),
                Matrices.pick(ordinary, IntStream.range(from, to).toArray()),
                Arrays.copyOfRange(influence, from, to),
                df);
    }

    Estimated withOrdinary(double[][] covariance, double degrees) {
        return new Estimated(values, covariance, influence, degrees);
    }

    /** With the standard errors that the job asks for. A bootstrap starts from the clustered ones. */
    CoefficientTable table(List<Coefficient> names, Observations rows, Job job) {
        ErrorSpec errors = job.spec().errors();
        if (!errors.isRobust()) {
            return table(names, ordinary, df);
        }
        List<Clusters> clusters = Clusters.of(errors, rows, RowStructure.of(job.spec(), job.columns(), rows));
        int count = clusters.stream().mapToInt(Clusters::count).min().orElseThrow();
        if (errors.kind() == CovarianceKind.DRISCOLL_KRAAY) {
            CovarianceRule.driscollKraayWarning(count).ifPresent(job.notes()::add);
            return table(
                    names,
                    acrossBoth(rows, errors.lagFor(count)),
                    Math.min(count, rows.units().count()) - 1);
        }
        clusters.forEach(set -> set.requireWholeUnits(rows));
        return table(names, sandwich(influence, errors.corrected()).covariance(clusters, job.notes()), count - 1);
    }

    /**
     * Driscoll and Kraay's covariance alone misses most of a persistent error, so the one clustered by unit is added.
     *
     * <p>Chen and Vogelsang (2024), <i>Journal of Econometrics</i> 244.
     */
    private double[][] acrossBoth(Observations rows, int lag) {
        double share = Math.min(1, (lag + 1.0) / rows.periods().count());
        return new BlockRealMatrix(CovarianceRule.driscollKraay(rows, influence, lag))
                .scalarMultiply(1 / (1 - share + share * share / 3))
                .add(new BlockRealMatrix(sandwich(influence, true).covariance(rows.units())))
                .getData();
    }

    CoefficientTable table(List<Coefficient> names, double[][] covariance, double degrees) {
        return new CoefficientTable(
                IntStream.range(0, values.length)
                        .mapToObj(j -> new Coefficient(
                                names.get(j).key(),
                                names.get(j).label(),
                                names.get(j).role(),
                                values[j],
                                Math.sqrt(covariance[j][j])))
                        .toList(),
                Covariance.of(covariance),
                degrees);
    }

    static void noteOrdinaryErrors(Job job) {
        if (!job.spec().errors().isRobust()) {
            job.notes()
                    .add(Note.of(Note.Code.ROUGH_TESTS, "estimate.long-run.ordinary")
                            .offering(CommonRevision.CLUSTER.remedy()));
        }
    }

    /** A row of a table, before it has numbers. */
    static Coefficient named(Term term) {
        return new Coefficient(
                term.key(),
                term.label(),
                term.isConstant() ? Coefficient.Role.CONSTANT : Coefficient.Role.SLOPE,
                Double.NaN,
                Double.NaN);
    }

    /** Each unit's own coefficients, for the listing beside the effects. */
    static Section byUnit(List<Coefficient> names, List<Estimated> own, Grouping units) {
        BiFunction<Integer, Boolean, double[]> column = (j, error) -> own.stream()
                .mapToDouble(one -> error ? Math.sqrt(one.ordinary()[j][j]) : one.values()[j])
                .toArray();
        return Section.byUnit(
                "unitCoefficients",
                Text.of("estimate.mean-group.by-unit"),
                names.stream()
                        .map(name -> new Regressor(name.key(), name.label(), new double[0]))
                        .toList(),
                units,
                IntStream.range(0, names.size())
                        .mapToObj(j -> column.apply(j, false))
                        .toArray(double[][]::new),
                IntStream.range(0, names.size())
                        .mapToObj(j -> column.apply(j, true))
                        .toArray(double[][]::new),
                own.stream().mapToDouble(Estimated::df).min().orElseThrow());
    }
}
