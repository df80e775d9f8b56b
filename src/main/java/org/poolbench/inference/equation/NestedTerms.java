package org.poolbench.inference.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.poolbench.design.Regressor;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Nested;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ErrorSpec;
import org.poolbench.regression.CovarianceRule;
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

    static Finding finding(String titleKey, List<Term> terms, Nested nested, ErrorSpec errors, Finding.Advice advice) {
        List<Diagnostic> rows = new ArrayList<>(List.of(
                Diagnostic.of("f", "test.f", nested.f()),
                Diagnostic.of("chi2", "test.variables.likelihood-ratio", nested.likelihoodRatio())));
        if (errors.isRobust()) {
            Set<String> kept = nested.restricted().design().common().stream()
                    .map(Regressor::key)
                    .collect(Collectors.toSet());
            TestStatistic wald = Nested.wald(nested.full(), errors, regressor -> !kept.contains(regressor.key()));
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
        return Finding.of(
                titleKey,
                Text.of(
                        "test.variables.zero-null",
                        Text.some(terms.stream().map(Term::key).toList())),
                rows,
                advice);
    }
}
