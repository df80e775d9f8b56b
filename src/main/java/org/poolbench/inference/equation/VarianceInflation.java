package org.poolbench.inference.equation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Regressor;
import org.poolbench.expr.Term;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.ErrorSpec;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.regression.Regression;

/**
 * Each slope's variance over what it would be if that regressor stood alone with the intercept or the effects, which is
 * 1/(1 − R²) of its regression on the others.
 *
 * <p>Marquardt (1970), <i>Technometrics</i> 12.
 */
public record VarianceInflation() implements EquationTest {
    private static final int MOST_OFFERED = 4;
    private static final double HIGH_INFLATION = 10;

    @Override
    public String verb() {
        return "vif";
    }

    @Override
    public Group group() {
        return Group.DIAGNOSTICS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES, Requirement.COMMON_SLOPES);
    }

    @Override
    public Question question() {
        return Question.REGRESSORS;
    }

    @Override
    public Text label() {
        return Text.of("test.vif.label");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.vif.help");
    }

    @Override
    public Telling telling() {
        return Telling.PLAIN
                .in(Telling.Place.CLASSICAL)
                .meaning((subject, finding, level) -> finding.exhibits().stream()
                        .filter(Finding.Detail.class::isInstance)
                        .flatMap(detail -> ((Finding.Detail) detail).rows().values().stream())
                        .map(factor -> factor[0])
                        .max(Double::compare)
                        .map(largest -> Text.of(
                                largest > HIGH_INFLATION ? "test.vif.told-high" : "test.vif.told-low", largest)));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Marquardt", 1970));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        Regression fit = subject.fit().regression();
        List<Regressor> common = fit.design().common();
        Basis constant = new Basis();
        IntStream.range(0, common.size())
                .filter(j -> common.get(j).isConstant() && fit.keeps(j))
                .forEach(j -> constant.offer(fit.transformed(j), 0));
        CovarianceRule unitVariance = new CovarianceRule(fit, ErrorSpec.ORDINARY, 1);
        Map<String, double[]> factors = new LinkedHashMap<>();
        for (int j = 0; j < common.size(); j++) {
            if (fit.keeps(j) && !common.get(j).isConstant()) {
                factors.put(common.get(j).key(), new double[] {
                    unitVariance.matrix(List.of(fit.coefficient(j)))[0][0]
                            * Vectors.sumOfSquares(constant.residual(fit.transformed(j)))
                });
            }
        }
        List<String> high = factors.entrySet().stream()
                .filter(entry -> entry.getValue()[0] > HIGH_INFLATION)
                .map(Map.Entry::getKey)
                .toList();
        return Finding.of("test.vif.label", Text.EMPTY, List.of(), new Finding.Advice(Text.EMPTY, Text.EMPTY))
                .undecided(
                        high.isEmpty() ? Text.of("test.vif.low") : Text.of("test.vif.high", Text.some(high)),
                        remedies(subject, high))
                .with(new Finding.Detail(
                        "vif",
                        Text.of("report.variable"),
                        List.of(Finding.Detail.Field.of("vif", "test.vif.vif")),
                        factors));
    }

    /** One of them is dropped at a time, since that may be enough. */
    private static Remedy[] remedies(Subject subject, List<String> high) {
        List<Term> terms = subject.spec().terms().slopes().stream()
                .filter(term -> high.contains(term.key()))
                .toList();
        return Stream.concat(
                        Stream.of(new Remedy(
                                        Text.of("revise.test-jointly"),
                                        new RedundantVariables().command() + " " + Term.write(terms)))
                                .filter(test -> terms.size() > 1),
                        terms.stream().limit(MOST_OFFERED).map(term -> CommonRevision.DROP.remedy(List.of(term))))
                .toArray(Remedy[]::new);
    }
}
