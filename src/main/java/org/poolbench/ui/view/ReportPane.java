package org.poolbench.ui.view;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.poolbench.command.data.SheetCommand;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.BusySign;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Delayed;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.WindowContext;

/** Shows what a command gives, computed in the background, or the reason why it gives nothing. */
public final class ReportPane extends StackPane {
    private final WindowContext context;
    private final Latest work;
    private final ScrollPane scroll = Controls.scrolling(new Region());
    private final Sharing sharing;
    private Sharing.@Nullable Shown shown;
    private boolean titled;
    private boolean hasStaleBar;
    private Statement statement = new SheetCommand().with("");

    /** @param name what an exported file's name starts with */
    public ReportPane(WindowContext context, String name) {
        this.context = context;
        this.work = new Latest(context.background());
        this.sharing = new Sharing(
                context,
                () -> Objects.requireNonNull(shown),
                () -> name.isEmpty() ? statement.verb() : name + "-" + statement.verb());
        HBox waiting = Controls.styled(
                Controls.row(
                        new BusySign(work, work.running()), context.controls().button("window.cancel", this::cancel)),
                "waiting");
        waiting.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().addAll(scroll, Delayed.whileTrue(waiting, work.running()));
        scroll.setFocusTraversable(true);
        sharing.setDisable(true);
    }

    /** Whether a report's title is shown, which is needless where the tab already says it. */
    public void setTitled(boolean shown) {
        titled = shown;
    }

    /** Leaves out the note that an equation is out of date, for a tab with a bar that says so. */
    public void leaveStalenessToTheTab() {
        hasStaleBar = true;
    }

    public Sharing sharing() {
        return sharing;
    }

    public void show(Statement command) {
        statement = command;
        sharing.setDisable(true);
        work.run(context.session().view(command), this::display, failure -> explain(UserError.explain(failure)));
    }

    /** Shows a report that the command has already given. */
    public void show(Statement command, Report report) {
        work.cancel();
        statement = command;
        display(report);
    }

    public void hint(Text hint) {
        say(new Block.Paragraph(hint, Block.Paragraph.Tone.NOTE));
    }

    private void display(Report report) {
        shown = new Sharing.Shown(statement, () -> report);
        sharing.setDisable(false);
        context.session().noteShown(report);
        sharing.offerFormats(report);
        Stream<Block> title = titled ? Stream.of(new Block.Heading(report.title())) : Stream.empty();
        replace(new ReportView(
                context,
                Stream.concat(
                                title,
                                report.body().stream().filter(block -> !(hasStaleBar && isSaidAbove(block, report))))
                        .toList()));
    }

    /** Shows a sentence in place of a report. */
    public void explain(Text reason) {
        say(new Block.Paragraph(reason, Block.Paragraph.Tone.WARNING));
    }

    private void say(Block.Paragraph sentence) {
        work.cancel();
        sharing.setDisable(true);
        replace(new ReportView(context, List.of(sentence)));
    }

    private static boolean isSaidAbove(Block block, Report report) {
        return report.notes().stream()
                .limit(1)
                .anyMatch(note -> note.code() == Note.Code.OUT_OF_DATE && block.equals(Block.Paragraph.of(note)));
    }

    private void cancel() {
        explain(Text.of("view.cancelled"));
    }

    private void replace(Node content) {
        scroll.setContent(content);
        scroll.setVvalue(0);
    }
}
