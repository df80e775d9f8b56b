package org.poolbench.inference.residual;

import java.util.List;
import java.util.Optional;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.inference.Variant;
import org.poolbench.message.Citation;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.numeric.Vectors;
import org.poolbench.option.Options;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The regression of e² on the regressors. Koenker's form is its nR²; the original, ESS/(2σ⁴), needs normal errors.
 *
 * <p>Breusch and Pagan (1979), <i>Econometrica</i> 47; Koenker (1981), <i>Journal of Econometrics</i> 17.
 */
public record BreuschPagan(NullDraws draws) implements VarianceTest {
    public BreuschPagan() {
        this(NullDraws.DEFAULT);
    }

    @Override
    public Optional<Variant> variant() {
        return Optional.of(Variant.type("bp", "test.breusch-pagan.name"));
    }

    @Override
    public EquationTest with(Options given) {
        return new BreuschPagan(NullDraws.read(given));
    }

    @Override
    public Text label() {
        return Text.of("test.breusch-pagan.label");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.variance.fault")
                .named("test.breusch-pagan.name-in-prose")
                .ifFound(Remedies::toldOfVariances);
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Breusch & Pagan", 1979), new Citation("Koenker", 1981));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        VarianceRegression regression = new VarianceRegression(subject);
        double[] e = regression.fit().residuals();
        double[] squares = Vectors.times(e, e);
        double original = regression.explained(squares) / (2 * Math.pow(Vectors.mean(squares), 2));
        List<Diagnostic> rows = List.of(
                Diagnostic.of("breuschPagan", "test.breusch-pagan.studentised", regression.studentised(e)),
                Diagnostic.of(
                        "breuschPaganNormal",
                        "test.breusch-pagan.original",
                        TestStatistic.chiSquared(original, regression.slopes())));
        return judged("test.breusch-pagan.label", subject, regression.fit(), rows, regression::studentised)
                .with(List.of(Note.information("test.breusch-pagan.forms")));
    }
}
