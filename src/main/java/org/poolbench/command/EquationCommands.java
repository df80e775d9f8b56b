package org.poolbench.command;

import java.util.List;
import org.poolbench.inference.guide.EstimatorComparison;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.report.EffectsReport;
import org.poolbench.report.EstimateReport;
import org.poolbench.report.EstimatorsReport;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** The commands that estimate equations and show them. */
public final class EquationCommands {
    private EquationCommands() {}

    public static Statement estimating(String name, ModelSpec spec, Workspace workspace) {
        return ModelSyntax.write(spec, workspace.sample()).on(name);
    }

    static Outcome estimate(Call call) {
        String target = call.statement().target();
        if (!target.isEmpty() && !Names.isUsable(target)) {
            throw UserError.of("panel.name-unusable", target).at(target);
        }
        Panel panel = call.panel();
        ModelSpec spec = ModelSyntax.read(call.statement(), call.sample());
        Equation equation = Equation.estimate(
                target.isEmpty() ? call.workspace().nextEquationName() : target,
                panel,
                spec.with(spec.sample().narrowedFor(panel, spec.terms().dependent())),
                call.workspace().findEquation(target).map(Equation::tests).orElse(List.of()),
                call.environment().progress());
        return Outcome.of(call.workspace().with(equation), EstimateReport.of(equation.name(), equation.estimate()));
    }

    static Outcome output(Call call) {
        Equation equation = call.bareEquation();
        return call.showing(EstimateReport.of(equation.name(), equation.estimate()));
    }

    static Outcome effects(Call call) {
        Equation equation = call.bareEquation();
        return call.showing(EffectsReport.of(equation.name(), equation.estimate()));
    }

    static Outcome estimators(Call call) {
        Equation equation = call.bareEquation();
        if (!equation.spec().method().is(Trait.EXOGENOUS)) {
            throw UserError.of("command.estimators-least-squares");
        }
        return call.showing(
                EstimatorsReport.of(equation.name(), EstimatorComparison.of(equation.subject(call.panel()))));
    }
}
