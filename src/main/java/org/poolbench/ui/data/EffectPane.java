package org.poolbench.ui.data;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.message.Attempt;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.BusySign;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Delayed;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ReportView;

/** Shows what a command would do to the data, without doing it. */
final class EffectPane extends StackPane {
    private final WindowContext context;
    private final Latest work;
    private final ScrollPane scroll = Controls.scrolling(new Region());
    private final BooleanProperty works = new SimpleBooleanProperty();

    EffectPane(WindowContext context) {
        this.context = context;
        this.work = new Latest(context.background());
        BusySign busy = new BusySign(work, work.running());
        busy.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        scroll.setPrefSize(100, 100);
        Controls.identified(Controls.styled(this, "effect"), "effect")
                .getChildren()
                .addAll(scroll, Delayed.whileTrue(busy, work.running()));
    }

    /** Whether the command that is shown would succeed. */
    ReadOnlyBooleanProperty works() {
        return works;
    }

    /** @param command may be refused, and the reason is then shown */
    void show(Supplier<Statement> command) {
        works.set(false);
        Attempt<Function<Progress, List<Report>>> trial =
                Attempt.of(() -> context.session().preview(List.of(command.get())));
        work.run(
                progress -> trial.orThrow().apply(progress).get(0).body(),
                blocks -> {
                    scroll.setContent(new ReportView(context, blocks));
                    works.set(true);
                },
                failure -> scroll.setContent(new ReportView(
                        context, List.of(new Block.Paragraph(UserError.explain(failure), Block.Paragraph.Tone.NOTE)))));
    }

    void cancel() {
        work.cancel();
    }

    /** Runs the command. Its effect has been seen here, so a remark needs no tab. */
    void apply(Modal modal, Supplier<Statement> command) {
        modal.submit(
                command,
                result -> result.outputs().forEach(output -> {
                    if (output.isRemark()) {
                        context.status()
                                .accept(Text.of("clean.applied", output.report().title()));
                    } else {
                        context.presenter().accept(List.of(output));
                    }
                }));
    }
}
