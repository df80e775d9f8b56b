package org.poolbench.ui.pool;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.command.data.SheetCommand;
import org.poolbench.command.pool.ReadCommand;
import org.poolbench.document.Block;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.Switcher;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ValueTable;
import org.poolbench.workfile.Pool;

/** Imports a file without key columns into a pool, with a preview of the result or of the arithmetic that fails. */
public final class ReadDialog {
    private final WindowContext context;
    private final Path file;
    private final Latest work;
    private final Picker<String> pool;
    private final TextField names;
    private final Switcher<Boolean> inRows;
    private final Switcher<Boolean> byDate;
    private final ValueTable preview;
    private final Label remark = Controls.identified(Controls.paragraph(""), "read-remark");
    private final BooleanProperty valid = new SimpleBooleanProperty();

    private ReadDialog(WindowContext context, Pool initial, Path file) {
        this.context = context;
        this.file = file;
        this.work = new Latest(context.background());
        this.pool = new Picker<>(name -> name, picked -> refresh());
        this.names = context.controls().textField("pool.names-prompt");
        this.inRows = new Switcher<>(
                context.translator(), List.of(false, true), rows -> rows ? "pool.in-rows" : "pool.in-columns");
        this.byDate = new Switcher<>(
                context.translator(), List.of(false, true), date -> date ? "pool.by-date" : "window.by-unit");
        this.preview = new ValueTable(context);
        pool.offer(context.workspace().pools().stream().map(Pool::name).toList(), initial.name());
        names.textProperty().addListener((property, old, text) -> refresh());
        inRows.onChange(this::refresh);
        byDate.onChange(this::refresh);
    }

    public static void show(WindowContext context, Pool pool) {
        context.chooseToOpen(List.of("txt", "csv", "dat", "xlsx", "xls"))
                .ifPresent(file -> new ReadDialog(context, pool, file).open());
    }

    private void open() {
        Controls controls = context.controls();
        preview.setPrefHeight(100);
        VBox form = new VBox(
                10,
                controls.field("pool.names", names),
                new HBox(
                        16,
                        controls.field("window.pool", pool),
                        controls.field("report.series", inRows),
                        controls.field("pool.grouped", byDate)),
                Controls.growing(preview),
                remark);
        Modal modal = new Modal(context, Text.of("importer.title", String.valueOf(file.getFileName())), form);
        modal.mainButton("importer.import", valid, () -> modal.submit(this::command, result -> {}))
                .onClosed(work::cancel)
                .show(760, 540);
        refresh();
    }

    private Statement command() {
        Options options = Options.NONE
                .with(byDate.chosen() ? ReadCommand.BY_PERIOD : ReadCommand.BY_UNIT, true)
                .withUnlessDefault(ReadCommand.TRANSPOSED, inRows.chosen(), false);
        return new ReadCommand()
                .with(
                        options,
                        Syntax.quote(file.toString()) + " " + names.getText().strip())
                .on(pool.getValue());
    }

    private void refresh() {
        valid.set(false);
        if (names.getText().isBlank()) {
            work.cancel();
            remark.setText(context.text("pool.names-hint"));
            return;
        }
        work.run(
                context.session()
                        .preview(List.of(
                                command(),
                                new SheetCommand().with(names.getText()).on(pool.getValue()))),
                reports -> {
                    valid.set(true);
                    preview.display(
                            (Block.Table) reports.get(1).blocks().get(0),
                            (row, column) -> column < 2 ? "key-cell" : "");
                    remark.setText(context.text(Text.sentences(
                            reports.get(0).notes().stream().map(Note::text).toList())));
                },
                failure -> {
                    preview.display(Block.Table.NONE, ValueTable.Marker.NONE);
                    remark.setText(context.text(UserError.explain(failure)));
                });
    }
}
