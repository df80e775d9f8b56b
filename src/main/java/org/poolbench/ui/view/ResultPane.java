package org.poolbench.ui.view;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.Report;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Desk;

/** The tab of a command that is no equation's view, with controls that change its options. */
public final class ResultPane extends BorderPane {
    private final Desk desk;
    private final ReportPane report;
    private final HBox controls = Controls.row();
    private final String title;
    private Statement statement;

    public ResultPane(Desk desk, Statement statement, Report result) {
        this.desk = desk;
        this.statement = statement;
        this.title = desk.text(result.title());
        this.report = new ReportPane(desk, desk.workspace().name());
        setTop(Controls.styled(Controls.row(controls, Controls.spacer(), report.sharing()), "bar", "bar-box"));
        setCenter(report);
        report.show(statement, result);
    }

    public String title() {
        return title;
    }

    public Statement statement() {
        return statement;
    }

    public void addControls(Node... added) {
        controls.getChildren().addAll(added);
    }

    /** Shows the command again with one option changed, or removed if there is no value. */
    public <T> void set(Option<T> option, Optional<T> value) {
        show(statement.without(option).plus(Options.NONE.set(option, value)));
    }

    public void show(Statement changed) {
        statement = changed;
        report.show(statement);
    }

    public Desk desk() {
        return desk;
    }
}
