package org.poolbench.command.equation;

import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.inference.guide.EstimatorComparison;
import org.poolbench.message.UserError;
import org.poolbench.model.Trait;
import org.poolbench.report.EstimatorsReport;
import org.poolbench.workfile.Equation;

/** An equation's terms under each of the basic estimators, side by side. */
public record EstimatorsCommand() implements Command {

    @Override
    public String verb() {
        return "estimators";
    }

    @Override
    public Kind kind() {
        return Kind.SHOWS_EQUATION;
    }

    @Override
    public Outcome run(Call call) {
        Equation equation = call.bareEquation();
        if (!equation.spec().method().is(Trait.EXOGENOUS)) {
            throw UserError.of("command.estimators-least-squares");
        }
        return call.showing(
                EstimatorsReport.of(equation.name(), EstimatorComparison.of(equation.subject(call.panel()))));
    }
}
