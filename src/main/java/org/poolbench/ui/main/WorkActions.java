package org.poolbench.ui.main;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Command;
import org.poolbench.command.Commands;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.data.SampleCommand;
import org.poolbench.command.post.Analyses;
import org.poolbench.estimate.Estimators;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Options;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.data.CleanDialog;
import org.poolbench.ui.data.GenerateDialog;
import org.poolbench.ui.data.RowFilterDialog;
import org.poolbench.ui.data.SampleDialog;
import org.poolbench.ui.equation.AnalysisDialog;
import org.poolbench.ui.equation.TestStarter;
import org.poolbench.ui.estimation.Drafts;
import org.poolbench.ui.estimation.EstimateDialog;
import org.poolbench.ui.estimation.EstimateModel;
import org.poolbench.ui.estimation.GuideDialog;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.PickDialog;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.pool.PoolDialog;
import org.poolbench.ui.pool.ReadDialog;
import org.poolbench.workfile.Equation;

/** The actions on open data. Those that need series take the ones selected in the sidebar, or ask. */
final class WorkActions {
    final Action estimate;
    final Action guide;
    final Action generate;
    final Action sample;
    final Action newPool;
    final Action readPool;

    private final WindowContext context;
    private final Supplier<Workbench> workbench;

    WorkActions(WindowContext context, Supplier<Workbench> workbench) {
        this.context = context;
        this.workbench = workbench;
        this.estimate =
                Action.onSeries("window.estimate", () -> estimate(draft())).shortcut("Shortcut+E");
        this.guide = Action.onSeries("window.guide", () -> GuideDialog.show(context, draft()))
                .shortcut("Shortcut+M");
        this.generate = Action.onSeries("window.generate", () -> new GenerateDialog(context, "", List.of()).show())
                .shortcut("Shortcut+G");
        this.sample = Action.onSeries(
                "window.sample",
                () -> new SampleDialog(context, context.workspace().sample())
                        .show(chosen -> context.perform(new SampleCommand().with(chosen.text()))));
        this.newPool = Action.onData("window.new-pool", () -> PoolDialog.show(context));
        this.readPool = new Action(
                "window.read-pool",
                () -> ReadDialog.show(context, context.workspace().pools().get(0)),
                workspace -> !workspace.pools().isEmpty(),
                Optional.empty());
    }

    private List<String> selected() {
        return workbench.get().sidebar.selectedSeries();
    }

    private ModelSpec draft() {
        return EstimateModel.draft(
                severalSelected(),
                context.workspace().sample(),
                context.settings().convention());
    }

    /** The commands that declare this place in the menus. */
    List<Action> in(MenuEntry.Place place) {
        return Commands.ALL.stream()
                .filter(command ->
                        command.menu().filter(entry -> entry.place() == place).isPresent())
                .map(this::of)
                .toList();
    }

    Action of(Command command) {
        MenuEntry entry = command.menu().orElseThrow();
        Function<List<String>, Statement> onNames = names -> command.with(String.join(" ", names));
        if (command instanceof Cleaning cleaning) {
            return Action.onSeries(
                    entry.labelKey(),
                    () -> new CleanDialog(context, cleaning, new Cleaning.Chosen(Options.NONE, List.of(selected())))
                            .show());
        }
        if (entry.asks() instanceof MenuEntry.Condition) {
            return Action.onSeries(entry.labelKey(), () -> RowFilterDialog.show(context));
        }
        if (entry.asks() instanceof MenuEntry.SomeEquations asked) {
            return Action.onEquations(
                    entry.labelKey(),
                    () -> PickDialog.show(
                            context,
                            Text.of(asked.titleKey()),
                            asked.promptKey(),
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
                            count -> count > 0,
                            onNames));
        }
        if (entry.asks() instanceof MenuEntry.SomeSeries asked) {
            return Action.onSeries(
                    entry.labelKey(),
                    () -> PickDialog.show(
                            context,
                            Text.of(entry.labelKey()),
                            asked.promptKey(),
                            context.workspace().panel().series().stream()
                                    .filter(Series.Numbers.class::isInstance)
                                    .map(Series::name)
                                    .toList(),
                            name -> name,
                            selected(),
                            count -> count >= asked.fewest() && count <= asked.most(),
                            onNames));
        }
        return Action.onSeries(
                entry.labelKey(),
                () -> context.perform(
                        onNames.apply(entry.asks() instanceof MenuEntry.Selection ? severalSelected() : List.of())));
    }

    /** One item for each estimator, which opens the Estimate dialog with it chosen. */
    List<MenuItem> methods() {
        return Estimators.ALL.stream()
                .map(estimator -> Controls.item(
                        context.text(estimator.label()) + "…", () -> estimate(Drafts.switched(draft(), estimator))))
                .toList();
    }

    Optional<Equation> currentEquation() {
        return context.workspace().equations().isEmpty()
                ? Optional.empty()
                : Optional.of(workbench.get().tabs.currentEquation());
    }

    List<MenuItem> tests(Equation equation) {
        return TestStarter.menu(context, equation);
    }

    List<MenuItem> analyses(Equation equation) {
        return Analyses.ALL.stream()
                .map(analysis -> {
                    MenuItem item = Controls.item(
                            AnalysisDialog.caption(context, analysis),
                            () -> new AnalysisDialog(context, equation, analysis).show());
                    item.setDisable(analysis.objection(equation.estimate()).isPresent());
                    return item;
                })
                .toList();
    }

    private void estimate(ModelSpec draft) {
        new EstimateDialog(context, context.workspace().nextEquationName(), draft).show();
    }

    /** One series is nearly always selected, and says nothing of what the user wants. */
    private List<String> severalSelected() {
        return selected().size() > 1 ? selected() : List.of();
    }
}
