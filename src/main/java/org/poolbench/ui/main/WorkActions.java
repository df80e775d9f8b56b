package org.poolbench.ui.main;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Command;
import org.poolbench.command.Commands;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.data.SampleCommand;
import org.poolbench.estimate.Estimator;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Options;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.data.CleanDialog;
import org.poolbench.ui.data.GenerateDialog;
import org.poolbench.ui.data.RowFilterDialog;
import org.poolbench.ui.data.SampleDialog;
import org.poolbench.ui.estimation.EstimateDialog;
import org.poolbench.ui.estimation.GuideDialog;
import org.poolbench.ui.kit.PickDialog;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.pool.PoolDialog;
import org.poolbench.ui.pool.ReadDialog;
import org.poolbench.workfile.Equation;

/** The actions on open data. Those that need series take the ones selected in the sidebar, or ask. */
final class WorkActions {
    private static final int MOST_TICKED = 6;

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
                Action.onSeries("window.estimate", () -> estimate(start())).shortcut("Shortcut+E");
        this.guide = Action.onSeries("window.guide", this::guide).shortcut("Shortcut+M");
        this.generate = Action.onSeries("window.generate", () -> new GenerateDialog(context, "", List.of()).show())
                .shortcut("Shortcut+G");
        this.sample = Action.onSeries(
                "window.sample",
                () -> new SampleDialog(context, context.workspace().sample())
                        .show(chosen -> context.perform(new SampleCommand().with(chosen.text()))));
        this.newPool = Action.onData("window.new-pool", () -> PoolDialog.show(context));
        this.readPool = Action.onData(
                        "window.read-pool",
                        () -> ReadDialog.show(
                                context, context.workspace().pools().get(0)))
                .needing(workspace -> !workspace.pools().isEmpty(), "window.needs-pool");
    }

    private List<String> selected() {
        return workbench.get().sidebar.selectedSeries();
    }

    private StartingPoint start() {
        return StartingPoint.of(
                context.workspace(),
                currentEquation(),
                severalSelected(),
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
        return opening(command).typedAs(command.verb());
    }

    private Action opening(Command command) {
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
            return Action.onEquations(entry.labelKey(), () -> pickEquations(asked, onNames));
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

    /** The latest are ticked, as many as fit a page side by side. */
    private void pickEquations(MenuEntry.SomeEquations asked, Function<List<String>, Statement> onNames) {
        List<String> names =
                context.workspace().equations().stream().map(Equation::name).toList();
        PickDialog.show(
                context,
                Text.of(asked.titleKey()),
                asked.promptKey(),
                names.stream().sorted().toList(),
                name -> name + "  ("
                        + context.text(context.workspace().equation(name).spec().brief()) + ")",
                names.stream()
                        .skip(Math.max(0, names.size() - MOST_TICKED))
                        .sorted()
                        .toList(),
                count -> count > 0,
                onNames);
    }

    /** Opens the Estimate dialog with the estimator chosen. */
    Action estimating(Estimator estimator) {
        return estimating(estimator.label(), spec -> StartingPoint.switched(spec, estimator))
                .typedAs(estimator.verb());
    }

    Action estimating(Preset preset) {
        return estimating(
                preset.label(),
                spec -> preset.applyTo(spec, context.workspace().panel().index()));
    }

    private Action estimating(Text label, UnaryOperator<ModelSpec> setUp) {
        return Action.named(label, () -> estimate(start().map(setUp)))
                .needingSeries()
                .asking();
    }

    Optional<Equation> currentEquation() {
        return context.workspace().equations().isEmpty()
                ? Optional.empty()
                : Optional.of(workbench.get().tabs.currentEquation());
    }

    private void estimate(StartingPoint start) {
        new EstimateDialog(context, context.workspace().nextEquationName(), start.spec())
                .offeringEmpty(start.empty())
                .show();
    }

    private void guide() {
        StartingPoint start = start().map(StartingPoint::plain);
        GuideDialog.show(context, start.spec(), start.empty());
    }

    /** One series is nearly always selected, and says nothing of what the user wants. */
    private List<String> severalSelected() {
        return selected().size() > 1 ? selected() : List.of();
    }
}
