package org.poolbench.command.equation;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Estimators;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.report.Movement;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** Estimates an equation. There is one for each verb in {@link Estimators}. */
public record EstimateCommand(String verb) implements Command {
    /** Estimates again with the values that {@code resid} had for the equation that is replaced. */
    private static final Option<Boolean> SAME_RESIDUALS = Option.flag("sameresid");

    public static Stream<Command> all() {
        return Estimators.ALL.stream().map(Estimator::verb).distinct().map(EstimateCommand::new);
    }

    public static Statement estimating(String name, ModelSpec spec, Workspace workspace) {
        Statement statement = ModelSyntax.write(spec, workspace.sample()).on(name);
        return workspace.findEquation(name).filter(Equation::keepsResiduals).isPresent()
                ? statement.plus(Options.NONE.with(SAME_RESIDUALS, true))
                : statement;
    }

    @Override
    public Kind kind() {
        return Kind.ESTIMATES;
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(ModelSyntax.options(verb).stream(), Stream.of(SAME_RESIDUALS))
                .toList();
    }

    @Override
    public Outcome run(Call call) {
        String target = call.statement().target();
        if (!target.isEmpty() && !Names.isUsable(target)) {
            throw UserError.of("panel.name-unusable", target).at(target);
        }
        // An equation's own residuals are never what it should be estimated on again.
        Panel panel = call.workspace()
                .findEquation(target)
                .filter(old -> call.options().has(SAME_RESIDUALS)
                        || (old.equals(call.workspace().equation(""))
                                && call.panel().meansResiduals(Panel.RESIDUALS)))
                .map(old -> old.withKeptResiduals(call.panel()))
                .orElse(call.panel());
        ModelSpec spec = ModelSyntax.read(call.statement().without(SAME_RESIDUALS), call.sampleOfModel());
        Equation equation = Equation.estimate(
                target.isEmpty() ? call.workspace().nextEquationName() : target,
                panel,
                spec.with(spec.sample().narrowedFor(panel, spec.terms().dependent())),
                call.workspace().findEquation(target).map(Equation::tests).orElse(List.of()),
                call.environment().progress());
        List<Note> moved = call.workspace()
                .findEquation(target)
                .filter(old ->
                        old.isFromAnotherRelease() && old.spec().equals(equation.spec()) && !old.isOutOfDate(panel))
                .map(old -> Movement.of(old.estimate(), equation.estimate()).since(old.release()))
                .orElse(List.of());
        return Outcome.of(
                call.workspace().with(equation), Outputs.of(equation, call).withNotes(moved));
    }
}
