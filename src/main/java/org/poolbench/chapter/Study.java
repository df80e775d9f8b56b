package org.poolbench.chapter;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.poolbench.document.paper.Part;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Term;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Subject;
import org.poolbench.message.Citation;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;
import org.poolbench.workfile.Equation;

/**
 * What a chapter is written from.
 *
 * @param main the equation that the prose is about; one of {@code equations}
 * @param focus the regressor that the study is about, if the equation has any
 * @param data as it is now, with its labels
 * @param log the commands that led here, which tell how series were made
 * @param tests those that the user ran on the main equation
 * @param seriesTests asked for only if the chapter has their section, since choosing them takes tests
 */
public record Study(
        List<Equation> equations,
        Equation main,
        Optional<Term> focus,
        Panel data,
        List<String> log,
        double level,
        List<AskedTest> tests,
        List<Analysed> analyses,
        Supplier<List<Analysed>> seriesTests,
        Progress progress) {
    public record AskedTest(EquationTest test, String arguments) {}

    /** @param parts may refuse */
    public record Analysed(ChapterSection section, Text title, List<Citation> sources, Supplier<List<Part>> parts) {}

    /** The regressors that a study may be about, with any lag of the dependent variable last. */
    public static List<Term> candidatesForFocus(ModelSpec spec) {
        Set<String> outcome = spec.terms().dependent().seriesNames();
        return spec.terms().slopes().stream()
                .filter(term -> !Dummies.isExpand(term))
                .sorted(Comparator.comparing(term -> outcome.containsAll(term.seriesNames())))
                .toList();
    }

    Subject subject() {
        return main.subject(data);
    }

    Estimate estimate() {
        return main.estimate();
    }

    ModelSpec spec() {
        return main.spec();
    }
}
