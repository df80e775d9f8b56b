package org.poolbench.ui.equation;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.poolbench.command.Significance;
import org.poolbench.command.post.Explain;
import org.poolbench.document.Block;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.ui.kit.BusySign;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Delayed;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ReportView;
import org.poolbench.workfile.Equation;

/** An equation's coefficients in sentences, to stand beside its table. */
final class ReadingsPane extends BorderPane {
    private final WindowContext context;
    private final Latest work;
    private final ScrollPane scroll = Controls.scrolling(new Region());
    private final Button copy;
    private List<Block> sentences = List.of();

    ReadingsPane(WindowContext context) {
        this.context = context;
        this.work = new Latest(context.background());
        this.copy =
                Controls.identified(context.controls().button("view.copy", this::copy, Styles.SMALL), "copy-readings");
        Controls.styled(Controls.identified(this, "readings"), "readings");
        setTop(Controls.styled(
                Controls.row(
                        context.controls().label("equation.in-words", "caption"),
                        Delayed.whileTrue(new BusySign(work, work.running()), work.running()),
                        Controls.spacer(),
                        copy),
                "bar"));
        setCenter(scroll);
    }

    /** With the warnings that qualify the sentences, which under a long table are out of sight. */
    void show(Equation equation) {
        display(List.of(), false);
        work.run(
                context.session().view(Significance.at(Levels.preferred(context), new Explain().on(equation.name()))),
                report -> display(report.withoutNotes(Note.Code.OUT_OF_DATE).body(), true),
                failure -> display(
                        List.of(new Block.Paragraph(UserError.explain(failure), Block.Paragraph.Tone.NOTE)), false));
    }

    private void display(List<Block> blocks, boolean read) {
        sentences = blocks;
        copy.setDisable(!read);
        scroll.setContent(new ReportView(context, blocks));
    }

    private void copy() {
        String text = sentences.stream()
                .filter(Block.Paragraph.class::isInstance)
                .map(block -> context.text(((Block.Paragraph) block).text()))
                .collect(Collectors.joining("\n"));
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        context.status().accept(Text.of("equation.words-copied"));
    }
}
