package org.poolbench.inference.equation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.poolbench.design.Regressor;
import org.poolbench.inference.Finding;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Terms;
import org.poolbench.numeric.GeneralisedInverse;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.regression.Regression;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.TestStatistic;

/**
 * Hausman's χ² = d′(V₁ − V₂)⁻d on the slopes that a consistent and an efficient estimate share. The rank of V₁ − V₂
 * gives its degrees of freedom.
 *
 * <p>Hausman (1978), <i>Econometrica</i> 46.
 */
record Contrast(TestStatistic statistic, GeneralisedInverse inverse, Map<String, double[]> rows) {
    static Contrast of(CoefficientTable consistent, CoefficientTable efficient) {
        List<String> keys = consistent.rows().stream()
                .filter(row -> row.role() == Coefficient.Role.SLOPE)
                .map(Coefficient::key)
                .filter(key -> efficient.positionOf(key).isPresent())
                .toList();
        if (keys.isEmpty()) {
            throw UserError.of("test.hausman.no-shared-slopes");
        }
        int[] first = keys.stream()
                .mapToInt(key -> consistent.positionOf(key).orElseThrow())
                .toArray();
        int[] second = keys.stream()
                .mapToInt(key -> efficient.positionOf(key).orElseThrow())
                .toArray();
        double[] a = Vectors.pick(consistent.estimates(), first);
        double[] b = Vectors.pick(efficient.estimates(), second);
        double[][] larger = consistent.covariance().among(first);
        double[][] gap = new BlockRealMatrix(larger)
                .subtract(new BlockRealMatrix(efficient.covariance().among(second)))
                .getData();
        GeneralisedInverse inverse = GeneralisedInverse.of(gap, Matrices.diagonal(larger));
        if (inverse.rank() == 0) {
            throw UserError.of("test.same-model");
        }
        Map<String, double[]> rows = new LinkedHashMap<>();
        for (int j = 0; j < a.length; j++) {
            double error = gap[j][j] > 1e-11 * larger[j][j] ? Math.sqrt(gap[j][j]) : Double.NaN;
            rows.put(keys.get(j), new double[] {
                a[j], b[j], a[j] - b[j], error, Tails.twoSided((a[j] - b[j]) / error, Tails.NORMAL)
            });
        }
        return new Contrast(
                TestStatistic.chiSquared(inverse.quadraticForm(Vectors.minus(a, b)), inverse.rank()), inverse, rows);
    }

    /** With SSR/(n − K) of the efficient regression as the error variance of both. */
    static Contrast withOneVariance(Regression consistent, Regression efficient) {
        double variance = efficient.ssr() / efficient.df();
        return of(slopes(consistent, variance), slopes(efficient, variance));
    }

    private static CoefficientTable slopes(Regression fit, double variance) {
        List<Regressor> common = fit.design().common();
        List<Integer> kept = IntStream.range(0, common.size())
                .filter(j -> fit.keeps(j)
                        && common.get(j).isListed()
                        && !common.get(j).isConstant()
                        && !common.get(j).key().equals(Terms.AR.key()))
                .boxed()
                .toList();
        List<Sparse> coefficients = kept.stream().map(fit::coefficient).toList();
        return CoefficientTable.asymptotic(
                kept.stream().map(common::get).toList(),
                coefficients.stream().mapToDouble(fit::value).toArray(),
                new CovarianceRule(fit, ErrorSpec.ORDINARY, variance).matrix(coefficients));
    }

    Finding.Detail detail(Text consistent, Text efficient) {
        return new Finding.Detail(
                "comparison",
                Text.of("report.variable"),
                List.of(
                        new Finding.Detail.Field("consistent", consistent),
                        new Finding.Detail.Field("efficient", efficient),
                        Finding.Detail.Field.of("difference", "test.hausman.difference"),
                        Finding.Detail.Field.of("stdError", "report.std-error"),
                        Finding.Detail.Field.of("p", "report.probability")),
                rows);
    }

    /** Adds the warning on the covariance, and withholds the verdict from a negative statistic. */
    Finding qualify(Finding finding, String negativeKey) {
        Finding noted = inverse.isPositiveDefinite()
                ? finding
                : finding.with(List.of(Note.of(
                        Note.Code.HAUSMAN_NOT_POSITIVE_DEFINITE,
                        inverse.hasNegativeEigenvalue() ? "test.hausman.indefinite" : "test.hausman.singular")));
        return statistic.value() < 0 ? noted.undecided(Text.of(negativeKey)) : noted;
    }
}
