package org.poolbench.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.poolbench.command.Command;
import org.poolbench.command.Commands;
import org.poolbench.command.Results;
import org.poolbench.command.post.Analyses;
import org.poolbench.document.Report;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Page;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Inputs;
import org.poolbench.workfile.Workspace;

/** The tab of a command that is no equation's view, with controls that change its options. */
public final class ResultPane extends BorderPane implements Page {
    private final WindowContext context;
    private final ReportPane report;
    private final HBox controls = Controls.row();
    private final List<Runnable> followers = new ArrayList<>();
    private Statement statement;
    private @Nullable Workspace shownFor;

    public ResultPane(WindowContext context, Statement statement) {
        this.context = context;
        this.statement = statement;
        this.report = new ReportPane(context, context.workspace().name());
        report.setTitled(true);
        setTop(Controls.styled(Controls.row(controls, Controls.spacer(), report.sharing()), "bar", "bar-box"));
        setCenter(report);
    }

    public WindowContext context() {
        return context;
    }

    public Statement statement() {
        return statement;
    }

    /** The account of an import, or what a program showed, tells of a moment that has passed. */
    public boolean canRecompute() {
        return command().onlyShows(statement);
    }

    private Command command() {
        return Commands.of(statement);
    }

    public boolean hasShown() {
        return shownFor != null;
    }

    public void addControls(Node... added) {
        controls.getChildren().addAll(added);
    }

    /** Runs the command again with one option changed, or removed if there is no value. */
    public <T> void set(Option<T> option, Optional<T> value) {
        change(statement.without(option).plus(Options.NONE.set(option, value)));
    }

    /** A failure shows in the tab, where the control that caused it can be set back. */
    public void change(Statement changed) {
        statement = changed;
        context.session()
                .run(
                        List.of(changed),
                        result -> show(changed, result.outputs().get(0).report()),
                        failure -> report.explain(UserError.explain(failure)));
    }

    public void show(Statement shown, Report result) {
        statement = shown;
        shownFor = context.workspace();
        report.show(shown, result);
        followers.forEach(Runnable::run);
    }

    /** For a control that must show the options of the command, which a button in the report may change too. */
    public void follow(Runnable follower) {
        followers.add(follower);
        follower.run();
    }

    public void recompute() {
        shownFor = context.workspace();
        report.show(statement);
    }

    @Override
    public boolean isIn(Workspace workspace) {
        if (command().kind() == Command.Kind.ANALYSES_EQUATION) {
            return workspace
                    .findEquation(statement.target())
                    .filter(equation ->
                            Analyses.of(equation).stream().anyMatch(listed -> Results.areSame(listed, statement)))
                    .isPresent();
        }
        return command().kind() == Command.Kind.RESULT
                ? Results.trusted(workspace.results()).stream().anyMatch(listed -> Results.areSame(listed, statement))
                : shownFor == null
                        || shownFor.data()
                                .map(Panel::index)
                                .equals(workspace.data().map(Panel::index));
    }

    @Override
    public void update(Workspace workspace) {
        report.followCharts();
        if (shownFor == null || !canRecompute()) {
            return;
        }

        Workspace old = shownFor;
        boolean changed = command().kind() == Command.Kind.ANALYSES_EQUATION
                // An analysis may take long, so it does not follow the sample or other equations.
                ? !Inputs.of(statement, true, old).equals(Inputs.of(statement, true, workspace))
                : !old.sample().equals(workspace.sample())
                        || ((command().readsEquations() || readsResiduals(workspace))
                                && !old.equations().equals(workspace.equations()));
        if (changed || !old.data().equals(workspace.data())) {
            recompute();
        }
    }

    private boolean readsResiduals(Workspace workspace) {
        return Names.within(statement.text() + " " + workspace.sample().text()).contains(Panel.RESIDUALS);
    }
}
