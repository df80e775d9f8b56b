package org.poolbench.command;

import java.util.Optional;
import org.poolbench.report.Report;
import org.poolbench.workfile.Workspace;

/** The workspace after a command, and what the command shows. */
record Outcome(Workspace workspace, Optional<Report> output) {
    static Outcome of(Workspace workspace) {
        return new Outcome(workspace, Optional.empty());
    }

    static Outcome of(Workspace workspace, Report output) {
        return new Outcome(workspace, Optional.of(output));
    }
}
