package org.poolbench.estimate.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.design.Regressor;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The first-stage F of the excluded instruments for each endogenous regressor, and Sargan's χ² = m·e′Pe/e′e, where P
 * projects on the instruments and m is n less the absorbed parameters.
 *
 * <p>Sargan (1958), <i>Econometrica</i> 26; Staiger and Stock (1997), the same journal, 65, for the rule that an F
 * below 10 is weak.
 */
final class InstrumentTests {
    private static final double WEAK = 10;

    private InstrumentTests() {}

    static List<Diagnostic> of(Regression fit, Basis instruments, boolean withFirstStage, List<Note> notes) {
        List<Regressor> common = fit.design().common();
        int df = fit.design().count() - fit.parameters().absorbed().rank();
        Basis exogenous = new Basis();
        List<Integer> endogenous = new ArrayList<>();
        IntStream.range(0, common.size()).filter(fit::keeps).forEach(j -> {
            double[] x = fit.transformed(j);
            if (Vectors.norm(instruments.residual(x)) > 1e-8 * Vectors.norm(x)) {
                endogenous.add(j);
            } else {
                exogenous.offer(x, Vectors.norm(x));
            }
        });
        List<Diagnostic> tests = new ArrayList<>();
        int excluded = instruments.rank() - exogenous.rank();
        for (int j : withFirstStage ? endogenous : List.<Integer>of()) {
            double full = Vectors.sumOfSquares(instruments.residual(fit.transformed(j)));
            double f = (Vectors.sumOfSquares(exogenous.residual(fit.transformed(j))) - full)
                    / excluded
                    / (full / (df - instruments.rank()));
            String key = common.get(j).key();
            tests.add(new Diagnostic(
                    "firstStage[" + key + "]",
                    Text.of("estimate.two-stage.first-stage", key),
                    TestStatistic.f(f, excluded, df - instruments.rank())));
            if (f < WEAK) {
                notes.add(Note.of(Note.Code.WEAK_INSTRUMENTS, "estimate.two-stage.weak-instruments", key));
            }
        }
        int surplus = excluded - endogenous.size();
        if (surplus > 0 && fit.ssr() > 0) {
            tests.add(Diagnostic.of(
                    "sargan",
                    "estimate.two-stage.sargan",
                    TestStatistic.chiSquared(
                            df * Vectors.sumOfSquares(instruments.coordinates(fit.transformedResiduals())) / fit.ssr(),
                            surplus)));
            notes.add(Note.information("estimate.two-stage.overidentification-note"));
        }
        if (endogenous.isEmpty()) {
            notes.add(Note.information("estimate.two-stage.nothing-instrumented"));
        }
        return tests;
    }
}
