package org.poolbench.command.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.poolbench.command.Call;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Sample;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.report.cleaning.ChangeReports;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

/** Puts a panel with other rows in the workspace, and mends the sample and the pools that no longer fit it. */
final class RowEdits {
    private RowEdits() {}

    static Outcome outcome(Call call, Panel after, List<Note> found) {
        Workspace workspace = call.workspace();
        Panel before = call.panel();
        List<Note> notes = new ArrayList<>(found);
        notes.addAll(SeriesEdits.wholePanelNote(call));
        Sample sample = workspace.sample();
        if (Attempt.of(() -> workspace.sample().rows(after)).result().isEmpty()) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "clean.sample-reset", sample.text()));
            sample = Sample.ALL;
        }
        Set<String> units = after.index().unitName().equals(before.index().unitName())
                ? after.index().units().stream().map(Names::foldUnit).collect(Collectors.toSet())
                : Set.of();
        List<Pool> pools = new ArrayList<>();
        for (Pool pool : workspace.pools()) {
            List<String> left = pool.units().stream()
                    .filter(unit -> units.contains(Names.foldUnit(unit)))
                    .toList();
            if (left.isEmpty() && !pool.units().isEmpty()) {
                notes.add(Note.of(Note.Code.UNRELIABLE, "clean.pool-removed", pool.name()));
            } else {
                pools.add(new Pool(pool.name(), left));
            }
        }
        if (!after.equals(before) && !workspace.equations().isEmpty()) {
            notes.add(Note.information("clean.equations-out-of-date"));
        }
        return Outcome.remarking(
                workspace.with(after).with(sample).withPools(List.copyOf(pools)),
                ChangeReports.ofRows(call.command().tab().name(), before, after, notes));
    }
}
