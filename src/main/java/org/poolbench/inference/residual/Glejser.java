package org.poolbench.inference.residual;

import java.util.List;
import java.util.Optional;
import org.poolbench.design.Design;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.linear.LinearResult;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Term;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Exhibit;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.inference.Variant;
import org.poolbench.message.Citation;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.option.Options;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The F statistic of the regression of |e| on the regressors, whose table shows which of them the spread follows.
 *
 * <p>Glejser (1969), <i>Journal of the American Statistical Association</i> 64.
 */
public record Glejser(NullDraws draws) implements VarianceTest {
    public Glejser() {
        this(NullDraws.DEFAULT);
    }

    @Override
    public Optional<Variant> variant() {
        return Optional.of(Variant.type("glejser", "test.glejser.name"));
    }

    @Override
    public EquationTest with(Options given) {
        return new Glejser(NullDraws.read(given));
    }

    @Override
    public Text label() {
        return Text.of("test.glejser.label");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.variance.fault")
                .named("test.glejser.name-in-prose")
                .in(Telling.Place.CLASSICAL)
                .ifFound(Remedies::toldOfVariances);
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Glejser", 1969));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        VarianceRegression regression = new VarianceRegression(subject);
        Diagnostic row = Diagnostic.of(
                "glejser",
                "test.glejser.statistic",
                f(regression, regression.fit().residuals()));
        return judged("test.glejser.label", subject, regression.fit(), List.of(row), e -> f(regression, e))
                .with(new Exhibit.Coefficients(Text.of("test.glejser.table"), table(subject, regression)))
                .with(List.of(Note.information("test.glejser.table-note")));
    }

    private static double[] absolute(double[] e) {
        double[] sizes = new double[e.length];
        for (int i = 0; i < e.length; i++) {
            sizes[i] = Math.abs(e[i]);
        }
        return sizes;
    }

    private static TestStatistic f(VarianceRegression regression, double[] e) {
        double r2 = regression.r2(absolute(e));
        int df = regression.rows() - regression.slopes() - 1;
        return TestStatistic.f(r2 / regression.slopes() / (Math.max(0, 1 - r2) / df), regression.slopes(), df);
    }

    private static CoefficientTable table(Subject subject, VarianceRegression regression) {
        Design design = Design.of(
                        regression.fit().observations(),
                        new Regressor(
                                "abs(resid)", "", absolute(regression.fit().residuals())),
                        List.of(Regressor.of(Term.CONSTANT, Vectors.filled(regression.rows(), 1))))
                .plus(regression.regressors());
        return LinearResult.of(design, ModelSpec.of(new PooledLeastSquares(), subject.commonTerms()), List.of())
                .coefficients();
    }
}
