package org.poolbench.ui.view;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.poolbench.command.ChartCommand;
import org.poolbench.command.ChartLooks;
import org.poolbench.command.Command;
import org.poolbench.command.Commands;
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
import org.poolbench.workfile.ChartLook;
import org.poolbench.workfile.Workspace;

/** Shows what a command gives, computed in the background, or the reason why it gives nothing. */
public final class ReportPane extends StackPane {
    private final WindowContext context;
    private final Latest work;
    private final ScrollPane scroll = Controls.scrolling(new Region());
    private final Sharing sharing;
    private Sharing.@Nullable Shown shown;
    private final Map<Statement, Report> computed = new HashMap<>();
    private @Nullable Workspace computedFor;
    private boolean titled;
    private boolean hasStaleBar;
    private boolean listings;
    private final IntegerProperty listing = new SimpleIntegerProperty();
    private List<ChartLook> looks = List.of();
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

    /** Whether the reports to come are listings with charts, which then stand side by side. */
    public void setListings(boolean sideBySide) {
        listings = sideBySide;
    }

    /** Draws the charts again if their looks have changed, as after Undo. Nothing is computed. */
    public void followCharts() {
        if (shown != null
                && !sharing.isDisable()
                && !looks.equals(context.workspace().charts())) {
            double position = scroll.getVvalue();
            display(ChartLooks.applied(shown.report().get(), statement, context.workspace()));
            scroll.setVvalue(position);
        }
    }

    public Sharing sharing() {
        return sharing;
    }

    public void show(Statement command) {
        statement = command;
        sharing.setDisable(true);
        Workspace now = context.workspace();
        if (!now.equals(computedFor)) {
            computed.clear();
            computedFor = now;
        }
        Report known = computed.get(command);
        if (known != null) {
            show(command, known);
            return;
        }
        work.run(
                context.session().view(command),
                report -> {
                    remember(command, report);
                    display(report);
                },
                failure -> explain(UserError.explain(failure)));
    }

    /** Tests may take seconds, and their view is left and come back to. */
    private void remember(Statement command, Report report) {
        if (Commands.of(command).kind() == Command.Kind.TESTS_EQUATION) {
            computed.put(command, report);
        }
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
        looks = context.workspace().charts();
        sharing.setDisable(false);
        context.session().noteShown(report);
        sharing.offerFormats(report);
        Function<Block.Charts, Node[]> tools = charts -> chartTools(report, charts);
        Report said = hasStaleBar ? report.withoutNotes(Note.Code.OUT_OF_DATE) : report;
        Stream<Block> title = titled ? Stream.of(new Block.Heading(report.title())) : Stream.empty();
        replace(
                listings
                        ? new ListingsView(context, said, listing, tools)
                        : new ReportView(
                                context,
                                Stream.concat(title, said.body().stream()).toList(),
                                tools));
        scroll.setFitToHeight(listings);
    }

    private Node[] chartTools(Report report, Block.Charts charts) {
        Statement view = statement;
        // Two charts may be equal, and comparing them would build every small one.
        IdentityHashMap<Block.Charts, Integer> numbers = new IdentityHashMap<>();
        report.charts().forEach(each -> numbers.put(each, numbers.size() + 1));
        int number = numbers.getOrDefault(charts, 1);
        Button edit = context.controls()
                .button(
                        "chart.edit",
                        () -> new ChartDialog(context, charts, ChartLooks.of(view, number, context.workspace()))
                                .show(look -> ChartCommand.changing(view, number, look), this::followCharts),
                        Styles.SMALL);
        Controls.show(
                edit,
                Commands.of(view).onlyShows(view)
                        && !(charts instanceof Block.Multiples grid
                                && grid.charts().isEmpty()));
        Button copy = context.controls()
                .button(
                        "chart.copy",
                        () -> sharing.copy(
                                () -> new Report(report.title(), List.of(charts), report.notes(), report.data())),
                        Styles.SMALL);
        Stream.of(edit, copy).forEach(button -> button.setMaxWidth(Double.MAX_VALUE));
        return new Node[] {edit, copy};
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

    private void cancel() {
        explain(Text.of("view.cancelled"));
    }

    private void replace(Node content) {
        scroll.setFitToHeight(false);
        scroll.setContent(content);
        scroll.setVvalue(0);
    }
}
