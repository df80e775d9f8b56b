package org.poolbench.ui.main;

import java.util.function.Supplier;
import org.poolbench.command.Verb;
import org.poolbench.ui.data.GenerateDialog;
import org.poolbench.ui.data.SampleDialog;
import org.poolbench.ui.estimation.EstimateDialog;
import org.poolbench.ui.estimation.GuideDialog;
import org.poolbench.ui.kit.Desk;

/** The actions on open data. */
final class WorkActions {
    final Action estimate;
    final Action guide;
    final Action generate;
    final Action sample;

    WorkActions(Desk desk, Supplier<Workbench> workbench) {
        this.estimate = Action.onData(
                        "window.estimate",
                        () -> new EstimateDialog(
                                        desk,
                                        desk.workspace().nextEquationName(),
                                        workbench.get().draft())
                                .show())
                .shortcut("Shortcut+E");
        this.guide = Action.onData(
                "window.guide", () -> GuideDialog.show(desk, workbench.get().draft()));
        this.generate = Action.onData("window.generate", () -> new GenerateDialog(desk).show())
                .shortcut("Shortcut+G");
        this.sample = Action.onData(
                "window.sample",
                () -> new SampleDialog(desk, desk.workspace().sample())
                        .show(chosen -> desk.run(Verb.SMPL.with(chosen.text()), () -> {})));
    }
}
