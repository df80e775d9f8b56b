package org.poolbench.inference.equation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.cli.Arguments;
import org.poolbench.design.Designs;
import org.poolbench.design.Observations;
import org.poolbench.design.RowSelection;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.expr.Term;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Nested;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.regression.Regression;

/**
 * Whether q further terms belong in the model: F = ((SSRᵣ − SSRᵤ)/q) / (SSRᵤ/(n − K)) and χ² = n·ln(SSRᵣ/SSRᵤ), from
 * the fits without and with them. Weights and variance components are held at the original fit.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, chapter 4.
 */
public record OmittedVariables() implements EquationTest {
    @Override
    public String verb() {
        return "testadd";
    }

    @Override
    public Group group() {
        return Group.COEFFICIENTS;
    }

    @Override
    public Arguments arguments() {
        return Arguments.OTHER_SERIES;
    }

    @Override
    public Text label() {
        return Text.of("test.variables.label-omitted");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.variables.help");
    }

    @Override
    public Telling telling() {
        return Telling.PLAIN.named("test.variables.name-omitted");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Wooldridge", 2010));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        List<Term> added = NestedTerms.listed(arguments);

        ModelSpec spec = subject.spec();
        ModelSpec larger = spec.with(spec.terms()
                .withCommon(Stream.concat(spec.terms().common().stream(), added.stream())
                        .toList()));
        TermColumns columns = new TermColumns(subject.panel());
        columns.takeFrom(
                subject.currentInSameRows(),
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
        Fit original = Fit.of(Designs.of(spec, columns, shared), spec);
        Regression full =
                original.refit(Designs.of(larger, columns, original.design().observations()), spec.effects());
        int lost = subject.observations().count() - original.design().count();
        return NestedTerms.finding(
                        "test.variables.label-omitted",
                        added,
                        new Nested(original.regression(), full),
                        subject,
                        Finding.Advice.of("test.variables.omitted-rejected", "test.variables.omitted-kept")
                                .ifRejectedOffer(CommonRevision.ADD.remedy(added)))
                .with(
                        lost == 0
                                ? List.of()
                                : List.of(Note.of(Note.Code.ROWS_DROPPED, "test.variables.rows-lost", lost)));
    }
}
