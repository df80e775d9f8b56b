package org.poolbench.inference.residual;

import java.util.List;
import java.util.Optional;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.inference.Variant;
import org.poolbench.message.Citation;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.result.Diagnostic;

/**
 * nR² of e² on the regressors, their squares and their cross-products. Their rank gives the degrees of freedom.
 *
 * <p>White (1980), <i>Econometrica</i> 48.
 */
public record White(NullDraws draws) implements VarianceTest {
    public White() {
        this(NullDraws.DEFAULT);
    }

    @Override
    public Optional<Variant> variant() {
        return Optional.of(Variant.type("white", "test.white.name"));
    }

    @Override
    public EquationTest with(Options given) {
        return new White(NullDraws.read(given));
    }

    @Override
    public Text label() {
        return Text.of("test.white.label");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.variance.fault")
                .named("test.white.name-in-prose")
                .ifFound(Remedies::toldOfVariances);
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("White", 1980));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        VarianceRegression regression = new VarianceRegression(subject);
        regression.addProducts();
        Diagnostic row = Diagnostic.of(
                "white",
                "test.white.statistic",
                regression.studentised(regression.fit().residuals()));
        return judged("test.white.label", subject, regression.fit(), List.of(row), regression::studentised);
    }
}
