package org.poolbench.command.post;

import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Outcome;
import org.poolbench.command.Significance;
import org.poolbench.document.Report;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.model.ModelOptions;
import org.poolbench.panel.Panel;
import org.poolbench.workfile.Equation;

/** An analysis about to run on an equation that it applies to. */
public record Request(Call call, Equation equation, Answers answers) {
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
