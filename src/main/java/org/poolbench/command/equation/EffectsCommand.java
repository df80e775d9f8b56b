package org.poolbench.command.equation;

import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.report.EffectsReport;
import org.poolbench.workfile.Equation;

/** An equation's fixed or random effects, and whatever else it has for each unit. */
public record EffectsCommand() implements Command {

    @Override
    public String verb() {
        return "effects";
    }

    @Override
    public Kind kind() {
        return Kind.SHOWS_EQUATION;
    }

    @Override
    public Outcome run(Call call) {
        Equation equation = call.bareEquation();
        return call.showing(EffectsReport.of(equation.name(), equation.estimate()));
    }
}
