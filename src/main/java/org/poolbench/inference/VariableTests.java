package org.poolbench.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Designs;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.design.RowSelection;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.Spelling;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/** Omitted and redundant variables, and variance inflation. Weights and variance components are held at the original fit. */
final class VariableTests {
    private static final double HIGH_INFLATION = 10;

    private VariableTests() {}

    static Finding omitted(Subject subject, List<Term> added) {
        requireTerms(added);
        ModelSpec spec = subject.spec();
        ModelSpec larger = spec.with(spec.terms()
                .withCommon(Stream.concat(spec.terms().common().stream(), added.stream())
                        .toList()));
        TermColumns columns = new TermColumns(subject.panel());
        columns.takeFrom(
                subject.current(),
                larger.fittedTerms()
                        .regressors()
                        .filter(term ->
                                spec.fittedTerms().regressors().noneMatch(term::isSameAs) && !term.isSameAs(Terms.AR))
                        .toList());
        int[] usable = RowSelection.of(subject.panel(), larger.withBalanced(false), columns)
                .observations()
                .rows();
        Observations shared = Observations.of(
                subject.panel().index(),
                Arrays.stream(subject.observations().rows())
                        .filter(row -> Arrays.binarySearch(usable, row) >= 0)
                        .toArray());
        Fit original = Fit.of(Designs.of(spec.fittedTerms(), columns, shared), spec);
        Regression full = original.refit(
                Designs.of(larger.fittedTerms(), columns, original.design().observations()), spec.effects());
        int lost = subject.observations().count() - original.design().count();
        return finding(
                        "test.name-omitted",
                        added,
                        new Nested(original.regression(), full),
                        spec.errors(),
                        Finding.Advice.of("test.omitted-rejected", "test.omitted-kept"))
                .with(lost == 0 ? List.of() : List.of(Note.of(Note.Code.ROWS_DROPPED, "test.rows-lost", lost)));
    }

    static Finding redundant(Subject subject, List<Term> dropped) {
        requireTerms(dropped);
        ModelSpec spec = subject.spec();
        for (Term term : dropped) {
            if (spec.terms().common().stream().noneMatch(term::isSameAs)) {
                throw UserError.of(
                                "test.not-a-regressor",
                                term.key(),
                                Spelling.suggestion(
                                        term.key(),
                                        spec.terms().slopes().stream()
                                                .map(Term::key)
                                                .toList()))
                        .at(term.text());
            }
        }
        ModelSpec smaller = spec.with(spec.terms()
                .withCommon(spec.terms().common().stream()
                        .filter(term -> dropped.stream().noneMatch(term::isSameAs))
                        .toList()));
        Fit original = subject.fit();
        Nested nested = new Nested(
                original.refit(subject.design(smaller.fittedTerms()), spec.effects()), original.regression());
        return finding(
                "test.name-redundant",
                dropped,
                nested,
                spec.errors(),
                Finding.Advice.of("test.redundant-rejected", "test.redundant-kept"));
    }

    private static void requireTerms(List<Term> terms) {
        if (terms.isEmpty()) {
            throw UserError.of("test.terms-needed");
        }
    }

    private static Finding finding(
            String titleKey, List<Term> terms, Nested nested, ErrorSpec errors, Finding.Advice advice) {
        List<Diagnostic> rows = new ArrayList<>(List.of(
                Diagnostic.of("f", "test.f", nested.f()),
                Diagnostic.of("chi2", "test.likelihood-ratio", nested.likelihoodRatio())));
        if (errors.isRobust()) {
            Set<String> kept = nested.restricted().design().common().stream()
                    .map(Regressor::key)
                    .collect(Collectors.toSet());
            TestStatistic wald = Nested.wald(nested.full(), errors, regressor -> !kept.contains(regressor.key()));
            rows.add(
                    0,
                    Diagnostic.of(
                            "robustF",
                            "test.robust-f",
                            TestStatistic.f(
                                    wald.value() / wald.df(),
                                    wald.df(),
                                    new CovarianceRule(nested.full(), errors, 1).df())));
        }
        return Finding.of(
                titleKey,
                Text.of(
                        "test.zero-null",
                        Text.some(terms.stream().map(Term::key).toList())),
                rows,
                advice);
    }

    /** Each slope's variance over what it would be if that regressor stood alone with the intercept or the effects. */
    static Finding inflation(Subject subject) {
        Regression fit = subject.fit().regression();
        List<Regressor> common = fit.design().common();
        Basis constant = new Basis();
        IntStream.range(0, common.size())
                .filter(j -> common.get(j).isConstant() && fit.keeps(j))
                .forEach(j -> constant.offer(fit.transformed(j), 0));
        CovarianceRule unit = new CovarianceRule(fit, ErrorSpec.ORDINARY, 1);
        Map<String, double[]> factors = new LinkedHashMap<>();
        for (int j = 0; j < common.size(); j++) {
            if (fit.keeps(j) && !common.get(j).isConstant()) {
                factors.put(common.get(j).key(), new double[] {
                    unit.matrix(List.of(fit.coefficient(j)))[0][0]
                            * Vectors.sumOfSquares(constant.residual(fit.transformed(j)))
                });
            }
        }
        List<String> high = factors.entrySet().stream()
                .filter(entry -> entry.getValue()[0] > HIGH_INFLATION)
                .map(Map.Entry::getKey)
                .toList();
        return Finding.of("test.name-vif", Text.EMPTY, List.of(), new Finding.Advice(Text.EMPTY, Text.EMPTY))
                .undecided(high.isEmpty() ? Text.of("test.vif-low") : Text.of("test.vif-high", Text.some(high)))
                .with(new Finding.Detail(
                        "vif",
                        Text.of("report.variable"),
                        List.of(Finding.Detail.Field.of("vif", "test.vif")),
                        factors));
    }
}
