package org.poolbench.ui.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.HBox;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.message.Text;
import org.poolbench.render.DelimitedRenderer;
import org.poolbench.render.Drawings;
import org.poolbench.render.ExportFormat;
import org.poolbench.render.HtmlRenderer;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The Copy and Export buttons. They act on the report that is shown, and never run its command again. */
public final class Sharing extends HBox {
    /** Beyond this many rows only plain text is copied, since no one pastes so much into Word. */
    private static final int MOST_ROWS_AS_HTML = 5000;

    /** @param report is called off the UI thread */
    public record Shown(Statement command, Supplier<Report> report) {}

    private final WindowContext context;
    private final Supplier<Shown> shown;
    private final Supplier<String> fileName;
    private final MenuButton export;

    public Sharing(WindowContext context, Supplier<Shown> shown, Supplier<String> fileName) {
        super(6);
        this.context = context;
        this.shown = shown;
        this.fileName = fileName;
        this.export = Controls.identified(new MenuButton(context.text("view.export")), "view.export");
        export.setMinWidth(USE_PREF_SIZE);
        setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        context.controls()
                                .button("view.copy", () -> copy(shown.get().report())),
                        export);
        offerFormats(false, false);
    }

    /** Image formats come first only for a report that is mainly pictures. */
    public void offerFormats(Report report) {
        long tables =
                report.blocks().stream().filter(Block.Table.class::isInstance).count();
        offerFormats(!report.pictures().isEmpty(), tables <= report.pictures().size());
    }

    private void offerFormats(boolean pictures, boolean picturesFirst) {
        export.getItems()
                .setAll(Arrays.stream(ExportFormat.values())
                        .filter(format -> format != ExportFormat.JSON && (pictures || !format.isPicture()))
                        .sorted(Comparator.comparing(format -> format.isPicture() != picturesFirst))
                        .map(format -> {
                            MenuItem item = Controls.item(
                                    context.text("view.format", format.label(), format.word()), () -> export(format));
                            item.setId("export-" + format.word());
                            return item;
                        })
                        .toList());
    }

    private void export(ExportFormat format) {
        Shown what = shown.get();
        context.chooseToSave(fileName.get(), format.label(), format.word())
                .ifPresent(file -> context.session()
                        .run(
                                interpreter -> interpreter.export(
                                        what.command(), what.report().get(), file),
                                result -> context.status().accept(Text.of("view.exported", file.toString())),
                                context::fail));
    }

    void copy(Supplier<Report> report) {
        context.background()
                .run(
                        () -> content(report.get()),
                        content -> {
                            Clipboard.getSystemClipboard().setContent(content);
                            context.status()
                                    .accept(Text.of(content.hasImage() ? "view.copied-picture" : "view.copied"));
                        },
                        context::fail);
    }

    private ClipboardContent content(Report report) {
        ClipboardContent content = new ClipboardContent();
        List<Block.Table> tables = report.blocks().stream()
                .filter(Block.Table.class::isInstance)
                .map(Block.Table.class::cast)
                .toList();
        if (tables.isEmpty() && !report.pictures().isEmpty()) {
            content.putImage(Pixels.of(Drawings.whole(report, context.translator()), 2));
            return content;
        }
        // Word does not take pictures from pasted HTML.
        Report text = new Report(
                report.title(),
                report.blocks().stream()
                        .filter(block -> !(block instanceof Block.Picture))
                        .toList(),
                report.notes(),
                report.data());
        content.putString(DelimitedRenderer.tabSeparated(text, context.translator()));
        if (tables.stream().allMatch(table -> table.rows().size() <= MOST_ROWS_AS_HTML)) {
            content.putHtml(HtmlRenderer.page(text, context.translator()));
        }
        return content;
    }
}
