package org.poolbench.command.post;

import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Outcome;
import org.poolbench.command.Significance;
import org.poolbench.document.Report;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelOptions;
import org.poolbench.panel.Panel;
import org.poolbench.report.words.TermNames;
import org.poolbench.workfile.Equation;

/** An analysis about to run on an equation that it applies to. */
public record Request(Call call, Equation equation, Answers answers) {
    /** For the call of an analysis. */
    public static Request of(Analysis analysis, Call call) {
        Equation equation = call.equation();
        analysis.objection(equation.estimate()).ifPresent(reason -> {
            throw new UserError(reason);
        });
        return new Request(call, equation, Answers.read(analysis, call.statement()));
    }

    public static Subject subjectOf(Equation equation, Panel current) {
        return equation.subject(equation.withKeptResiduals(current));
    }

    public Subject subject() {
        return subjectOf(equation, call.panel()).watchedBy(call.environment().progress());
    }

    public Optional<Term> find(Input.Pick input) {
        return answers.to(input).map(Term::parse);
    }

    public Term term(Input.Pick input) {
        return find(input).orElseThrow();
    }

    public TermNames names() {
        return TermNames.of(subject());
    }

    public double level() {
        return call.options().value(Significance.LEVEL);
    }

    public Sample sample() {
        return call.options()
                .get(ModelOptions.SAMPLE)
                .map(Sample::parse)
                .orElse(call.workspace().sample());
    }

    public Outcome showing(Report report) {
        return call.showing(report);
    }
}
