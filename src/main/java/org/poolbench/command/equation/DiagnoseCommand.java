package org.poolbench.command.equation;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.Significance;
import org.poolbench.inference.Diagnosis;
import org.poolbench.option.Option;
import org.poolbench.report.DiagnosisReport;
import org.poolbench.workfile.Equation;

/** Runs every test that applies to an equation and needs no arguments. */
public record DiagnoseCommand() implements Command {
    @Override
    public String verb() {
        return "diagnose";
    }

    @Override
    public Kind kind() {
        return Kind.TESTS_EQUATION;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Significance.LEVEL);
    }

    @Override
    public Outcome run(Call call) {
        Equation equation = call.bareEquation();
        Diagnosis diagnosis = Diagnosis.of(
                equation.subject(call.panel()).watchedBy(call.environment().progress()));
        return Outcome.of(
                call.workspace()
                        .updating(equation.tested(call.statement().on("").text())),
                DiagnosisReport.of(equation.name(), diagnosis, call.options().value(Significance.LEVEL)));
    }
}
