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
import org.poolbench.ui.kit.PickDialog;
import org.poolbench.ui.kit.WindowContext;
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

    private final WindowContext context;
    private final Supplier<Workbench> workbench;

    WorkActions(WindowContext context, Supplier<Workbench> workbench) {
        this.context = context;
        this.workbench = workbench;
        this.estimate = Action.onSeries(
                        "window.estimate",
                        () -> new EstimateDialog(context, context.workspace().nextEquationName(), draft()).show())
                .shortcut("Shortcut+E");
        this.guide = Action.onSeries("window.guide", () -> GuideDialog.show(context, draft()))
                .shortcut("Shortcut+M");
        this.compare = Action.onEquations(
                "window.compare",
                () -> PickDialog.show(
                        context,
                        Text.of("report.comparison"),
                        "window.pick-equations",
                        context.workspace().equations().stream()
                                .map(Equation::name)
                                .sorted()
                                .toList(),
                        name -> name + "  ("
                                + context.text(context.workspace()
                                        .equation(name)
                                        .spec()
                                        .brief()) + ")",
                        List.of(),
                        1,
                        names -> Verb.COMPARE.with(String.join(" ", names))));
        this.generate = Action.onSeries("window.generate", () -> new GenerateDialog(context, "", List.of()).show())
                .shortcut("Shortcut+G");
        this.sample = Action.onSeries(
                "window.sample",
                () -> new SampleDialog(context, context.workspace().sample())
                        .show(chosen -> context.perform(Verb.SMPL.with(chosen.text()))));
        this.describe = Action.onSeries(
                "window.describe",
                () -> context.perform(Verb.DESCRIBE.with(selected().size() > 1 ? String.join(" ", selected()) : "")));
        this.correlations = ofSeries("window.correlations", Verb.COR, 2, "window.pick-series");
        this.missing = Action.onSeries("describe.missing-values", () -> context.perform(Verb.MISSING.with("")));
        this.unitRoots = ofSeries("window.unit-roots", Verb.UROOT, 1, "window.pick-one");
        this.newPool = Action.onData("window.new-pool", () -> PoolDialog.show(context));
        this.readPool = new Action(
                "window.read-pool",
                () -> ReadDialog.show(context, context.workspace().pools().get(0)),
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
                context.workspace().sample(),
                context.settings().convention());
    }

    private Action ofSeries(String key, Verb verb, int fewest, String promptKey) {
        return Action.onSeries(
                key,
                () -> PickDialog.show(
                        context,
                        Text.of(key),
                        promptKey,
                        context.workspace().panel().series().stream()
                                .filter(Series.Numbers.class::isInstance)
                                .map(Series::name)
                                .toList(),
                        name -> name,
                        selected(),
                        fewest,
                        names -> verb.with(String.join(" ", names))));
    }
}
