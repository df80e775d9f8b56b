package org.poolbench.command;

import java.util.Optional;
import org.poolbench.document.Report;
import org.poolbench.workfile.Workspace;

/**
 * The workspace after a command, and what the command shows.
 *
 * @param isRemark whether the output is said in passing, and leaves what an export would write as it was
 */
record Outcome(Workspace workspace, Optional<Report> output, boolean isRemark) {
    static Outcome of(Workspace workspace) {
        return new Outcome(workspace, Optional.empty(), false);
    }

    static Outcome of(Workspace workspace, Report output) {
        return new Outcome(workspace, Optional.of(output), false);
    }

    static Outcome remarking(Workspace workspace, Report remark) {
        return new Outcome(workspace, Optional.of(remark), true);
    }
}
