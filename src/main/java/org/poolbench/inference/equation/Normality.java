package org.poolbench.inference.equation;

import java.util.List;
import java.util.Map;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.inference.series.Moments;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.result.Diagnostic;

/**
 * Jarque and Bera's test of the residuals: n/6·(S² + (K − 3)²/4), for skewness S and kurtosis K.
 *
 * <p>Jarque and Bera (1980), <i>Economics Letters</i> 6.
 */
public record Normality() implements EquationTest {
    private static final int FEWEST_FOR_NORMALITY = 30;

    @Override
    public String verb() {
        return "normtest";
    }

    @Override
    public Group group() {
        return Group.DIAGNOSTICS;
    }

    @Override
    public Text label() {
        return Text.of("test.normality.label");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.normality.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Jarque & Bera", 1980));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        boolean gls = subject.spec().isGls();
        Moments moments = Moments.of(
                gls
                        ? subject.fit().regression().transformedResiduals()
                        : subject.estimate().requireResiduals().values());
        Finding finding = Finding.of(
                        "test.normality.label",
                        Text.of("test.normality.null"),
                        List.of(Diagnostic.of("jarqueBera", "test.jarque-bera", moments.jarqueBera())),
                        Finding.Advice.of("test.normality.rejected", "test.normality.kept"))
                .with(new Finding.Detail(
                        "moments",
                        Text.EMPTY,
                        List.of(
                                Finding.Detail.Field.of("skewness", "describe.skewness"),
                                Finding.Detail.Field.of("kurtosis", "describe.kurtosis")),
                        Map.of("resid", new double[] {moments.skewness(), moments.kurtosis()})))
                .with(gls ? List.of(Note.information("test.normality.transformed")) : List.of());
        return moments.count() < FEWEST_FOR_NORMALITY
                ? finding.undecided(Text.of("test.normality.few", FEWEST_FOR_NORMALITY))
                : finding;
    }
}
