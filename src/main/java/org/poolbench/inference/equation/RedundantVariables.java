package org.poolbench.inference.equation;

import java.util.List;
import org.poolbench.cli.Arguments;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.expr.Term;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Nested;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Spelling;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.ModelSpec;

/**
 * Whether q regressors can go: F = ((SSRᵣ − SSRᵤ)/q) / (SSRᵤ/(n − K)) and χ² = n·ln(SSRᵣ/SSRᵤ), from the fits without
 * and with them. Weights and variance components are held at the original fit.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, chapter 4.
 */
public record RedundantVariables() implements EquationTest {
    @Override
    public String verb() {
        return "testdrop";
    }

    @Override
    public Group group() {
        return Group.COEFFICIENTS;
    }

    @Override
    public Arguments arguments() {
        return Arguments.REGRESSORS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES, Requirement.COMMON_SLOPES);
    }

    @Override
    public Text label() {
        return Text.of("test.variables.label-redundant");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.variables.help");
    }

    @Override
    public Telling telling() {
        return Telling.PLAIN.named("test.variables.name-redundant");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Wooldridge", 2010));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        List<Term> dropped = NestedTerms.listed(arguments);

        ModelSpec spec = subject.spec();
        for (Term term : dropped) {
            if (spec.terms().common().stream().noneMatch(term::isSameAs)) {
                throw UserError.of(
                                "test.variables.not-a-regressor",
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
        Nested nested = new Nested(original.refit(subject.design(smaller), spec.effects()), original.regression());
        return NestedTerms.finding(
                "test.variables.label-redundant",
                dropped,
                nested,
                subject,
                Finding.Advice.of("test.variables.redundant-rejected", "test.variables.redundant-kept")
                        .otherwiseOffer(CommonRevision.DROP.remedy(dropped)));
    }
}
