package org.poolbench.workfile;

import java.util.Optional;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.syntax.Statement;

/** What a test or a listed result showed, and the release that computed it. It stands for as long as its inputs do. */
public record KeptReport(Statement statement, String release, Inputs inputs, Content content) {
    private static final int MOST_CELLS = 20_000;

    public sealed interface Content {}

    public record Known(Report report) implements Content {}

    /** In a form that this release does not know, and saves again as it came. */
    public record Foreign(byte[] bytes) implements Content {}

    /** Charts and long listings would be as large as the data, and are made again from it. */
    public static boolean canHold(Report report) {
        return report.blocks().stream()
                .allMatch(block -> block instanceof Block.Table table
                        ? (long) table.rows().size() * table.columns() <= MOST_CELLS
                        : !(block instanceof Block.Picture) || block instanceof Block.Diagram);
    }

    public boolean holdsIn(Workspace workspace) {
        return inputs.equals(Inputs.of(statement, inputs.readsEquations(), workspace));
    }

    public Optional<Report> report() {
        return content instanceof Known known ? Optional.of(known.report()) : Optional.empty();
    }
}
