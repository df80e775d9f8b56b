package org.poolbench.command.equation;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.estimate.Revisions;
import org.poolbench.expr.Term;
import org.poolbench.message.Attempt;
import org.poolbench.message.Spelling;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Revision;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;

/** Estimates a changed copy of an equation under the next free name, and keeps the original. */
public record ReviseCommand() implements Command {
    @Override
    public String verb() {
        return Revision.VERB;
    }

    @Override
    public Kind kind() {
        return Kind.ESTIMATES;
    }

    @Override
    public List<Option<?>> options() {
        return Revisions.ALL.stream().<Option<?>>map(ReviseCommand::flag).toList();
    }

    private static Option<Boolean> flag(Revision revision) {
        return Option.flag(revision.word());
    }

    @Override
    public Outcome run(Call call) {
        Equation old = call.equation();
        Equation equation = Equation.estimate(
                call.workspace().nextEquationName(),
                old.withKeptResiduals(call.panel()),
                revised(old, call.statement()),
                List.of(),
                call.environment().progress());
        return Outcome.of(call.workspace().with(equation), Outputs.of(equation, call));
    }

    @Override
    public Statement viewOf(Call call) {
        return new OutputCommand().on(call.workspace().nextEquationName());
    }

    @Override
    public boolean suits(Equation equation, Statement statement) {
        return Attempt.of(() -> revised(equation, statement)).result().isPresent();
    }

    private ModelSpec revised(Equation old, Statement statement) {
        Options options = read(statement);
        List<Revision> asked = Revisions.ALL.stream()
                .filter(revision -> options.has(flag(revision)))
                .toList();
        List<Term> terms = Term.parseList(statement.arguments());
        if (asked.isEmpty() || asked.stream().filter(Revision::takesTerms).count() != (terms.isEmpty() ? 0 : 1)) {
            throw UserError.of(
                    "revise.form",
                    Text.list(Revisions.ALL.stream()
                            .map(revision -> Text.literal(revision.word()))
                            .toList()));
        }
        if (asked.contains(CommonRevision.DROP)) {
            terms.forEach(term -> requireSlope(old, term));
        }
        ModelSpec spec = old.spec();
        for (Revision revision : asked) {
            spec = revision.applyTo(spec, terms);
        }
        if (spec.equals(old.spec())) {
            throw UserError.of("revise.no-change", old.name());
        }
        spec.conflict().ifPresent(reason -> {
            throw new UserError(reason);
        });
        return spec;
    }

    private static void requireSlope(Equation equation, Term term) {
        List<Term> slopes = equation.spec().terms().slopes();
        if (slopes.stream().noneMatch(term::isSameAs)) {
            throw UserError.of(
                            "test.variables.not-a-regressor",
                            term.text(),
                            Spelling.suggestion(
                                    term.key(), slopes.stream().map(Term::key).toList()))
                    .at(term.text());
        }
    }
}
