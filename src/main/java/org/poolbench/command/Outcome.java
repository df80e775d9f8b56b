package org.poolbench.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.poolbench.document.Report;
import org.poolbench.workfile.Workspace;

/**
 * The workspace after a command, and what the command shows.
 *
 * @param isRemark whether the output is said in passing, and leaves what an export would write as it was
 */
public record Outcome(Workspace workspace, Optional<Report> output, boolean isRemark, Optional<Checkpoint> checkpoint) {
    public static Outcome of(Workspace workspace) {
        return new Outcome(workspace, Optional.empty(), false, Optional.empty());
    }

    public static Outcome of(Workspace workspace, Report output) {
        return of(workspace).showing(output);
    }

    public static Outcome remarking(Workspace workspace, Report remark) {
        return new Outcome(workspace, Optional.of(remark), true, Optional.empty());
    }

    Outcome mapOutput(UnaryOperator<Report> change) {
        return new Outcome(workspace, output.map(change), isRemark, checkpoint);
    }

    public Outcome showing(Report report) {
        return new Outcome(workspace, Optional.of(report), false, checkpoint);
    }

    /** Says that nothing would be lost by closing: the work is in this workfile or, without one, has only just begun. */
    public Outcome safeIn(Optional<Path> workfile) {
        return new Outcome(workspace, output, isRemark, Optional.of(new Checkpoint(workspace, workfile)));
    }
}
