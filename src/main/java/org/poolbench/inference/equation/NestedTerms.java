package org.poolbench.inference.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.poolbench.design.Regressor;
import org.poolbench.design.UnitMeans;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Nested;
import org.poolbench.inference.Subject;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.VarianceMethod;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/** What the tests of omitted and of redundant variables share. */
final class NestedTerms {
    private NestedTerms() {}

    static List<Term> listed(String arguments) {
        List<Term> terms = Term.parseList(arguments);
        if (terms.isEmpty()) {
            throw UserError.of("test.variables.terms-needed");
        }
        return terms;
    }

    static Finding finding(String titleKey, List<Term> terms, Nested nested, Subject subject, Finding.Advice advice) {
        ModelSpec spec = subject.spec();
        Set<String> kept = nested.restricted().design().common().stream()
                .map(Regressor::key)
                .collect(Collectors.toSet());
        List<String> tested = nested.full().design().common().stream()
                .map(Regressor::key)
                .filter(key -> !kept.contains(key))
                .toList();
        List<Diagnostic> rows = new ArrayList<>(List.of(
                Diagnostic.of("f", "test.f", nested.f()),
                Diagnostic.of("chi2", "test.variables.likelihood-ratio", nested.likelihoodRatio())));
        Optional<TestStatistic> bootstrapped = spec.errors().isBootstrap()
                ? fromOwnCovariance(subject.estimate().coefficients(), tested)
                : Optional.empty();
        if (spec.errors().isRobust()) {
            ErrorSpec errors = subject.refitErrors();
            TestStatistic wald = bootstrapped.orElseGet(
                    () -> Nested.wald(nested.full(), errors, regressor -> !kept.contains(regressor.key())));
            rows.add(
                    0,
                    Diagnostic.of(
                            "robustF",
                            "test.variables.robust-f",
                            TestStatistic.f(
                                    wald.value() / wald.df(),
                                    wald.df(),
                                    new CovarianceRule(nested.full(), errors, 1).df())));
        }
        Finding finding = Finding.of(
                        titleKey,
                        Text.of(
                                "test.variables.zero-null",
                                Text.some(terms.stream().map(Term::key).toList())),
                        rows,
                        advice)
                .with(bootstrapped.isPresent() ? List.of() : subject.withoutBootstrap())
                .notingIf(
                        spec.gls().mundlak()
                                && tested.stream().map(UnitMeans::keyFor).anyMatch(tested::contains),
                        Note.information("test.variables.with-means"))
                .notingIf(
                        spec.effects().has(EffectKind.RANDOM)
                                && spec.gls().varianceMethod() == VarianceMethod.MAXIMUM_LIKELIHOOD,
                        Note.information("test.variables.components-held"))
                .notingIf(spec.gls().isPraisWinsten(), Note.information("test.variables.rho-held"));
        return RobustErrors.qualify(finding, subject.estimate());
    }

    /** The Wald χ² from the equation's own table, if that has all the coefficients. */
    private static Optional<TestStatistic> fromOwnCovariance(CoefficientTable table, List<String> keys) {
        int[] positions = keys.stream()
                .flatMapToInt(key -> table.positionOf(key).stream())
                .toArray();
        return positions.length < keys.size()
                ? Optional.empty()
                : Optional.of(TestStatistic.chiSquared(table.waldOfZero(positions), positions.length))
                        .filter(wald -> Double.isFinite(wald.value()));
    }
}
