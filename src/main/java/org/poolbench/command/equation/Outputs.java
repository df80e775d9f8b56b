package org.poolbench.command.equation;

import org.poolbench.command.Call;
import org.poolbench.command.Significance;
import org.poolbench.document.Report;
import org.poolbench.model.Trait;
import org.poolbench.report.EstimateReport;
import org.poolbench.report.policy.PolicyOutput;
import org.poolbench.report.policy.PolicyStudy;
import org.poolbench.workfile.Equation;

/** The output of an equation, with the charts that its method adds. */
final class Outputs {
    private Outputs() {}

    static Report of(Equation equation, Call call) {
        Report plain = EstimateReport.of(equation.name(), equation.estimate());
        return equation.spec().method().is(Trait.TREATMENT)
                ? new PolicyOutput(PolicyStudy.of(
                                equation.subject(call.panel()),
                                Significance.USUAL,
                                call.environment().translator()))
                        .addedTo(plain)
                : plain;
    }
}
