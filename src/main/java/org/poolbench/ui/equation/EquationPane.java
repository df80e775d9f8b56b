package org.poolbench.ui.equation;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.command.Output;
import org.poolbench.command.equation.EffectsCommand;
import org.poolbench.command.equation.EstimateCommand;
import org.poolbench.command.equation.EstimatorsCommand;
import org.poolbench.command.equation.MakeResidualsCommand;
import org.poolbench.command.equation.OutputCommand;
import org.poolbench.estimate.Estimators;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.report.Movement;
import org.poolbench.ui.estimation.EstimateDialog;
import org.poolbench.ui.help.HelpDialog;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Page;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.Switcher;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ReportPane;
import org.poolbench.ui.view.UnitPager;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** An equation's views, with the controls of the one that is chosen. */
public final class EquationPane extends BorderPane implements Page {
    enum View {
        OUTPUT("equation.output"),
        EFFECTS("equation.effects"),
        RESIDUALS("equation.residuals"),
        TESTS("equation.tests"),
        ANALYSES("post.analysis.view"),
        ESTIMATORS("equation.estimators");

        private final String key;

        View(String key) {
            this.key = key;
        }
    }

    private final WindowContext context;
    private final Switcher<View> views;
    private final ReportPane report;
    private final Picker<CovarianceKind> errors;
    private final Picker<ResidualView> residualView;
    private final UnitPager pager;
    private final HBox outputControls;
    private final HBox residualControls;
    private final TestsPane tests;
    private final StandingBar standing;
    private final ReadingsPane readings;
    private final CheckBox inWords;
    private Equation equation;
    private Panel data;

    public EquationPane(WindowContext context, Equation equation) {
        this.context = context;
        this.equation = equation;
        this.data = context.workspace().panel();
        Controls controls = context.controls();
        this.views = new Switcher<>(context.translator(), List.of(View.values()), view -> view.key);
        this.report = new ReportPane(context, equation.name());
        report.leaveStalenessToTheTab();
        this.tests = new TestsPane(context, equation, report);
        this.errors = controls.picker(
                CovarianceKind.values(), equation.spec().errors().kind(), this::changeErrors);
        errors.objectWith(kind -> withErrors(kind).conflict().map(context::text));
        this.readings = new ReadingsPane(context);
        this.inWords = controls.checkBox("equation.show-words", true, on -> showReadings());
        this.outputControls = Controls.styled(
                Controls.row(controls.inline("equation.standard-errors", errors), Controls.spacer(), inWords),
                "sub-bar");
        this.residualView = controls.picker(ResidualView.values(), ResidualView.BY_UNIT, picked -> refresh());
        this.pager = new UnitPager(
                context, () -> this.equation.estimate().observations().units().names(), true, paging -> refresh());
        this.standing = new StandingBar(context, this::reEstimate);
        standing.follow(equation, data);
        this.residualControls = Controls.styled(
                Controls.row(
                        controls.inline("equation.show", residualView),
                        pager,
                        Controls.spacer(),
                        controls.button("equation.keep-residuals", this::keepResiduals)),
                "sub-bar");
        HBox bar = Controls.styled(
                Controls.row(
                        views,
                        Controls.spacer(),
                        HelpDialog.button(
                                context,
                                () -> views.chosen() == View.TESTS
                                        ? tests.topic()
                                        : Estimators.of(this.equation.spec()).help(this.equation.spec())),
                        controls.button(
                                "equation.edit",
                                () -> new EstimateDialog(context, name(), this.equation.spec()).show()),
                        report.sharing()),
                "bar");
        setTop(Controls.styled(new VBox(bar, outputControls, residualControls, standing), "bar-box"));
        views.onChange(() -> {
            if (views.chosen() == View.TESTS) {
                // The last view would stay while the tests run, and its charts be painted again for the narrower space.
                report.hint(Text.EMPTY);
            }
            refresh();
        });
        refresh();
    }

    public String name() {
        return equation.name();
    }

    @Override
    public boolean isIn(Workspace workspace) {
        return workspace
                .findEquation(name())
                .filter(found -> found.name().equals(name()))
                .isPresent();
    }

    @Override
    public void update(Workspace workspace) {
        Equation current = workspace.equation(name());
        if (!current.estimate().equals(equation.estimate())
                || !workspace.panel().equals(data)) {
            standing.follow(current, workspace.panel());
        }
        boolean changed = !current.estimate().equals(equation.estimate())
                || current.isOutOfDate(workspace.panel()) != equation.isOutOfDate(data)
                // A test may add terms, and a reading uses labels, which come from the data as it is now.
                || ((views.chosen() == View.TESTS || views.chosen() == View.OUTPUT)
                        && !workspace.panel().equals(data))
                || (views.chosen() == View.ANALYSES && !current.tests().equals(equation.tests()));
        equation = current;
        data = workspace.panel();
        tests.update(current);
        report.followCharts();
        if (changed) {
            refresh();
        }
    }

    public void reEstimate() {
        Equation before = equation;
        estimate(before.spec(), () -> {
            // The user may have turned to another tab meanwhile, and this one would catch up over the answer.
            update(context.workspace());
            standing.tell(Movement.of(before.estimate(), equation.estimate()));
        });
    }

    public void showOutput(Output output) {
        views.choose(View.OUTPUT);
        // Only the command that estimated knows of this note; the view is drawn again without it.
        output.report().notes().stream()
                .filter(note -> note.code() == Note.Code.NUMBERS_MOVED)
                .forEach(standing::tell);
    }

    public void showTest(Output test) {
        views.choose(View.TESTS);
        tests.show(test.statement().on(equation.name()), test.report());
    }

    private void refresh() {
        errors.offer(errors.getItems(), equation.spec().errors().kind());
        Controls.show(outputControls, views.chosen() == View.OUTPUT);
        Controls.show(residualControls, views.chosen() == View.RESIDUALS);
        Controls.show(pager, residualView.getValue().isPaged());
        showReadings();
        tests.setCenter(null);
        setCenter(views.chosen() == View.TESTS ? tests : report);
        report.setTitled(views.chosen() == View.TESTS);
        report.setListings(views.chosen() == View.EFFECTS);
        switch (views.chosen()) {
            case TESTS -> tests.activate();
            case ANALYSES -> {
                // Its list stands in place of a report, so there is nothing to copy or export.
                report.hint(Text.EMPTY);
                setCenter(Controls.scrolling(new AnalysesPane(context, equation)));
            }
            case OUTPUT -> report.show(new OutputCommand().on(equation.name()));
            case EFFECTS -> report.show(new EffectsCommand().on(equation.name()));
            case ESTIMATORS -> report.show(new EstimatorsCommand().on(equation.name()));
            case RESIDUALS ->
                report.show(residualView.getValue().command(pager.options()).on(equation.name()));
        }
    }

    private void showReadings() {
        boolean wanted = views.chosen() == View.OUTPUT && inWords.isSelected();
        setRight(wanted ? readings : null);
        if (wanted) {
            readings.show(equation);
        }
    }

    /** Only the Estimate dialog can ask which series to cluster on. */
    private void changeErrors(CovarianceKind kind) {
        if (kind == CovarianceKind.SERIES_CLUSTER) {
            Platform.runLater(() -> {
                errors.offer(errors.getItems(), equation.spec().errors().kind());
                new EstimateDialog(context, name(), withErrors(kind)).show();
            });
        } else {
            estimate(withErrors(kind), () -> {});
        }
    }

    private ModelSpec withErrors(CovarianceKind kind) {
        return equation.spec().with(equation.spec().errors().with(kind, data.index()));
    }

    private void estimate(ModelSpec spec, Runnable then) {
        context.session()
                .run(
                        List.of(EstimateCommand.estimating(equation.name(), spec, context.workspace())),
                        result -> then.run(),
                        failure -> {
                            refresh();
                            context.fail(failure);
                        });
    }

    private void keepResiduals() {
        String name =
                Names.unused("resid_" + equation.name(), context.workspace().panel()::has);
        context.run(
                new MakeResidualsCommand().with(name).on(equation.name()),
                () -> context.status().accept(Text.of("equation.residuals-kept", name)));
    }
}
