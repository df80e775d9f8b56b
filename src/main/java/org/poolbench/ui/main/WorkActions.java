package org.poolbench.ui.main;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.poolbench.command.Verb;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Series;
import org.poolbench.ui.data.GenerateDialog;
import org.poolbench.ui.data.SampleDialog;
import org.poolbench.ui.estimation.EstimateDialog;
import org.poolbench.ui.estimation.EstimateModel;
import org.poolbench.ui.estimation.GuideDialog;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.kit.PickDialog;
import org.poolbench.ui.pool.PoolDialog;
import org.poolbench.ui.pool.ReadDialog;
import org.poolbench.workfile.Equation;

/** The actions on open data. Those that need series take the ones selected in the sidebar, or ask. */
final class WorkActions {
    final Action estimate;
    final Action guide;
    final Action compare;
    final Action generate;
    final Action sample;
    final Action describe;
    final Action correlations;
    final Action missing;
    final Action unitRoots;
    final Action newPool;
    final Action readPool;
    final List<Action> graphs;

    private final Desk desk;
    private final Supplier<Workbench> workbench;

    WorkActions(Desk desk, Supplier<Workbench> workbench) {
        this.desk = desk;
        this.workbench = workbench;
        this.estimate = Action.onSeries(
                        "window.estimate",
                        () -> new EstimateDialog(desk, desk.workspace().nextEquationName(), draft()).show())
                .shortcut("Shortcut+E");
        this.guide = Action.onSeries("window.guide", () -> GuideDialog.show(desk, draft()))
                .shortcut("Shortcut+M");
        this.compare = Action.onEquations(
                "window.compare",
                () -> PickDialog.show(
                        desk,
                        Text.of("report.comparison"),
                        "window.pick-equations",
                        desk.workspace().equations().stream()
                                .map(Equation::name)
                                .sorted()
                                .toList(),
                        name -> name + "  ("
                                + desk.text(
                                        desk.workspace().equation(name).spec().brief()) + ")",
                        List.of(),
                        1,
                        names -> Verb.COMPARE.with(String.join(" ", names))));
        this.generate = Action.onSeries("window.generate", () -> new GenerateDialog(desk, "", List.of()).show())
                .shortcut("Shortcut+G");
        this.sample = Action.onSeries(
                "window.sample",
                () -> new SampleDialog(desk, desk.workspace().sample())
                        .show(chosen -> desk.perform(Verb.SMPL.with(chosen.text()))));
        this.describe = Action.onSeries(
                "window.describe",
                () -> desk.perform(Verb.DESCRIBE.with(selected().size() > 1 ? String.join(" ", selected()) : "")));
        this.correlations = ofSeries("window.correlations", Verb.COR, 2, "window.pick-series");
        this.missing = Action.onSeries("describe.missing-values", () -> desk.perform(Verb.MISSING.with("")));
        this.unitRoots = ofSeries("window.unit-roots", Verb.UROOT, 1, "window.pick-one");
        this.newPool = Action.onData("window.new-pool", () -> PoolDialog.show(desk));
        this.readPool = new Action(
                "window.read-pool",
                () -> ReadDialog.show(desk, desk.workspace().pools().get(0)),
                workspace -> !workspace.pools().isEmpty(),
                Optional.empty());
        this.graphs = List.of(
                ofSeries("window.lines", Verb.LINE, 1, "window.pick-series"),
                ofSeries("window.box-plot", Verb.BOXPLOT, 1, "window.pick-series"),
                ofSeries("window.histogram", Verb.HIST, 1, "window.pick-series"),
                ofSeries("window.scatter", Verb.SCAT, 2, "window.pick-pair"));
    }

    private List<String> selected() {
        return workbench.get().sidebar.selectedSeries();
    }

    private ModelSpec draft() {
        return EstimateModel.draft(
                selected().size() > 1 ? selected() : List.of(),
                desk.workspace().sample(),
                desk.settings().convention());
    }

    private Action ofSeries(String key, Verb verb, int fewest, String promptKey) {
        return Action.onSeries(
                key,
                () -> PickDialog.show(
                        desk,
                        Text.of(key),
                        promptKey,
                        desk.workspace().panel().series().stream()
                                .filter(Series.Numbers.class::isInstance)
                                .map(Series::name)
                                .toList(),
                        name -> name,
                        selected(),
                        fewest,
                        names -> verb.with(String.join(" ", names))));
    }
}
