package org.poolbench.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.Version;
import org.poolbench.report.Movement;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Inputs;
import org.poolbench.workfile.KeptReport;
import org.poolbench.workfile.Workspace;

/** Keeps what tests and listed results show, so that a workfile opens with the numbers that it was saved with. */
final class KeptReports {
    private static final int MOST_KEPT = 200;

    private KeptReports() {}

    /** Keeps the output of a command that has just run, and warns if another release had given other numbers. */
    static Outcome keep(Call call, Outcome outcome) {
        Report report = outcome.output().orElseThrow();
        Statement statement = call.addressed();
        Workspace workspace = outcome.workspace();
        List<KeptReport> kept = new ArrayList<>(workspace.reports());
        kept.removeIf(old -> old.statement().equals(statement)
                || (call.command().kind() == Command.Kind.RESULT && Results.areSame(old.statement(), statement))
                || !old.holdsIn(workspace));
        if (KeptReport.canHold(report)) {
            kept.add(new KeptReport(
                    statement,
                    Version.current(),
                    Inputs.of(statement, call.command().readsEquations(), workspace),
                    new KeptReport.Known(report)));
        }
        List<Note> moved = find(call)
                .filter(KeptReports::isFromAnotherRelease)
                .flatMap(old -> old.report()
                        .map(before ->
                                new Movement(before.data().get(), report.data().get()).since(old.release())))
                .orElse(List.of());
        return Outcome.of(
                workspace.withReports(List.copyOf(kept.subList(Math.max(0, kept.size() - MOST_KEPT), kept.size()))),
                report.withNotes(moved));
    }

    /** What the command showed before, if that still stands. */
    static Optional<Report> shownBefore(Call call) {
        return find(call)
                .flatMap(kept -> kept.report().map(report -> {
                    List<Block> blocks = new ArrayList<>(report.blocks());
                    blocks.removeIf(block -> block instanceof Block.Offer offer && !isHarmless(offer));
                    if (isFromAnotherRelease(kept)) {
                        blocks.add(new Block.Offer(
                                Text.of("report.compute-again", kept.release()),
                                kept.statement().text()));
                    }
                    return new Report(report.title(), blocks, report.notes(), report.data());
                }));
    }

    private static Optional<KeptReport> find(Call call) {
        Statement statement = call.addressed();
        return call.workspace().reports().stream()
                .filter(kept -> kept.statement().equals(statement) && kept.holdsIn(call.workspace()))
                .findFirst();
    }

    private static boolean isFromAnotherRelease(KeptReport kept) {
        return !kept.release().equals(Version.current());
    }

    /** A workfile from elsewhere could put any command behind a button. */
    private static boolean isHarmless(Block.Offer offer) {
        return !Results.trusted(List.of(offer.command())).isEmpty()
                || Attempt.of(() ->
                                Commands.of(Statement.parse(offer.command())).kind())
                        .result()
                        .equals(Optional.of(Command.Kind.ESTIMATES));
    }
}
