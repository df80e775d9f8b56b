package org.poolbench.ui.view;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.poolbench.command.Verb;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.report.Block;
import org.poolbench.report.Report;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Delayed;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.kit.Latest;

/** Shows what a command gives, computed in the background, or the reason why it gives nothing. */
public final class ReportPane extends StackPane {
    private final Desk desk;
    private final Latest work;
    private final ScrollPane scroll = Controls.scrolling(new Region());
    private final Sharing sharing;
    private Statement statement = Verb.SHEET.with("");

    /** @param name what an exported file's name starts with */
    public ReportPane(Desk desk, String name) {
        this.desk = desk;
        this.work = new Latest(desk.background());
        this.sharing = new Sharing(
                desk, () -> statement, () -> name.isEmpty() ? statement.verb() : name + "-" + statement.verb());
        HBox waiting = Controls.styled(
                Controls.row(new ProgressIndicator(), desk.controls().button("window.cancel", this::cancel)),
                "waiting");
        waiting.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().addAll(scroll, Delayed.whileTrue(waiting, work.running()));
        scroll.setFocusTraversable(true);
    }

    public Sharing sharing() {
        return sharing;
    }

    public void show(Statement command) {
        statement = command;
        sharing.setDisable(true);
        work.run(desk.session().view(command), this::display, failure -> explain(UserError.explain(failure)));
    }

    private void display(Report report) {
        sharing.setDisable(false);
        sharing.offerPictures(!report.pictures().isEmpty());
        replace(new ReportView(desk, report.body()));
    }

    /** Shows a sentence in place of a report. */
    public void explain(Text reason) {
        work.cancel();
        sharing.setDisable(true);
        replace(new ReportView(desk, List.of(new Block.Paragraph(reason, Block.Paragraph.Tone.WARNING))));
    }

    private void cancel() {
        explain(Text.of("view.cancelled"));
    }

    private void replace(Node content) {
        scroll.setContent(content);
        scroll.setVvalue(0);
    }
}
