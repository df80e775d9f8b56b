package org.poolbench.inference.residual;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.poolbench.design.Regressor;
import org.poolbench.inference.Subject;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.TestStatistic;

/** The pooled regression of some function of the residuals on a constant and the regressors as entered. */
final class VarianceRegression {
    /** The numbers that the columns may hold together, about 240 MB. */
    private static final long MOST_CELLS = 30_000_000;

    private final ResidualFit fit;
    private final Basis basis = new Basis();

    VarianceRegression(Subject subject) {
        this.fit = ResidualFit.of(subject, subject.spec().effects());
        add(Vectors.filled(rows(), 1));
        regressors().forEach(regressor -> add(regressor.values()));
        if (slopes() == 0) {
            throw UserError.of("test.needs-slopes");
        }
    }

    ResidualFit fit() {
        return fit;
    }

    /** Each once, whether its coefficient is common or specific. */
    List<Regressor> regressors() {
        Map<String, Regressor> byKey = new LinkedHashMap<>();
        Stream.of(fit.design().common(), fit.design().byUnit(), fit.design().byPeriod())
                .flatMap(List::stream)
                .filter(regressor -> !regressor.isConstant())
                .forEach(regressor -> byKey.putIfAbsent(regressor.key(), regressor));
        return List.copyOf(byKey.values());
    }

    /** A column that the earlier ones explain is left out. */
    private void add(double[] column) {
        Progress.checkCancelled();
        if (basis.offer(column, Vectors.norm(column)) && basis.rank() >= rows()) {
            throw UserError.of("test.too-few-rows", rows());
        }
    }

    void addProducts() {
        List<double[]> columns = regressors().stream()
                .map(Regressor::values)
                .filter(Vectors::varies)
                .toList();
        // Centring spans the same columns, and keeps a square such as that of the year from passing for a line.
        List<double[]> centred = columns.stream().map(Vectors::centred).toList();
        for (int i = 0; i < columns.size(); i++) {
            for (int j = 0; j <= i; j++) {
                if ((long) basis.rank() * rows() > MOST_CELLS) {
                    throw UserError.of("test.white.too-large", columns.size(), rows());
                }
                // Two dummies of one set have no row in common, which is quicker to see than to project out.
                if (Vectors.varies(Vectors.times(columns.get(i), columns.get(j)))) {
                    add(Vectors.times(centred.get(i), centred.get(j)));
                }
            }
        }
    }

    int rows() {
        return fit.residuals().length;
    }

    int slopes() {
        return basis.rank() - 1;
    }

    /** The explained sum of squares. */
    double explained(double[] dependent) {
        return Vectors.sumOfSquares(basis.coordinates(Vectors.centred(dependent)));
    }

    /** Zero where there is nothing to explain. */
    double r2(double[] dependent) {
        double variation = Vectors.variation(dependent);
        return Vectors.varies(dependent, variation) ? explained(dependent) / variation : 0;
    }

    /** nR² of the squared residuals. */
    TestStatistic studentised(double[] e) {
        return TestStatistic.chiSquared(rows() * r2(Vectors.times(e, e)), slopes());
    }
}
