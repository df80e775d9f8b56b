package org.poolbench.command.equation;

import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.report.ResidualReports;
import org.poolbench.workfile.Equation;

/** How the residuals of an equation's units move together. */
public enum ResidualMatrixCommand implements Command {
    COVARIANCES,
    CORRELATIONS;

    @Override
    public String verb() {
        return this == COVARIANCES ? "residcov" : "residcor";
    }

    @Override
    public Kind kind() {
        return Kind.SHOWS_EQUATION;
    }

    @Override
    public Outcome run(Call call) {
        Equation equation = call.bareEquation();
        return call.showing(new ResidualReports(equation.name(), equation.estimate()).matrix(this == CORRELATIONS));
    }
}
