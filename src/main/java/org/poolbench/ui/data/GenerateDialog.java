package org.poolbench.ui.data;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.document.Block;
import org.poolbench.expr.Sample;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.report.DataSheet;
import org.poolbench.report.SheetLayout;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.ExpressionField;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ValueTable;

/** Makes a series from an expression, with a preview that follows each change. */
public final class GenerateDialog {
    private final WindowContext context;
    private final GenerateModel model;
    private final Sample sample;
    private final Latest work;
    private final ValueTable preview;
    private final Label remark = Controls.paragraph("", "remark");
    private final BooleanProperty valid = new SimpleBooleanProperty();
    private final Modal modal;

    /** @param pool the pool whose units alone get values, or empty */
    public GenerateDialog(WindowContext context, String pool, List<String> units) {
        this.context = context;
        this.sample = context.workspace().sample().limitedTo(units);
        this.model = new GenerateModel(context.workspace().with(sample));
        this.work = new Latest(context.background());
        this.preview = Controls.identified(new ValueTable(context), "data-preview");
        this.modal = new Modal(context, Text.of("data.generate-title"), content());
        modal.mainButton(
                        "data.generate",
                        valid,
                        () -> modal.perform(() -> model.command().on(pool)))
                .onClosed(work::cancel);
        model.name.addListener((property, old, text) -> refresh());
        model.expression.addListener((property, old, text) -> refresh());
    }

    public void show() {
        refresh();
        modal.show(1080, 560);
    }

    private Region content() {
        Controls controls = context.controls();
        Panel panel = context.workspace().panel();
        List<SeriesList.Entry> entries = new ArrayList<>(SeriesList.entries(context, panel));
        entries.add(new SeriesList.Entry(panel.index().unitName(), context.text("model.unit")));
        entries.add(new SeriesList.Entry(panel.index().periodName(), context.text("model.period")));
        SeriesList series = new SeriesList(context, "generate-series").offer(entries);
        series.list().getSelectionModel().selectFirst();
        series.setPrefWidth(210);
        series.setMinWidth(210);
        ExpressionField expression = new ExpressionField(
                context, "data.expression-prompt", List.of(" + ", " - ", " * ", " / ", "^", "(", ")"));
        expression.field().textProperty().bindBidirectional(model.expression);
        series.onActivate(expression::insert);
        TextField name = new TextField();
        name.textProperty().bindBidirectional(model.name);
        FlowPane shortcuts = new FlowPane(6, 6);
        for (GenerateModel.Shortcut shortcut : GenerateModel.Shortcut.values()) {
            shortcuts
                    .getChildren()
                    .add(controls.button(
                            shortcut.key,
                            () -> series.selected().stream()
                                    .findFirst()
                                    .ifPresent(chosen -> model.apply(shortcut, chosen))));
        }
        VBox functions = controls.field(
                "data.functions", Controls.growing(new FunctionList(context, series, expression::insert)));
        functions.setPrefWidth(290);
        functions.setMinWidth(290);
        preview.setPrefHeight(100);
        VBox right = new VBox(
                10,
                controls.field("data.of-selected", shortcuts),
                controls.field("data.name", name),
                controls.field("data.expression", expression),
                Controls.growing(preview),
                remark);
        right.setPrefWidth(100);
        return new HBox(14, series, Controls.growing(right), functions);
    }

    private void refresh() {
        valid.set(false);
        if (model.expression.get().isBlank()) {
            work.cancel();
            fail(Text.of("data.generate-hint"));
            return;
        }
        Supplier<List<Series>> series = model.preview();
        Panel panel = context.workspace().panel();
        work.run(
                progress -> new AbstractMap.SimpleEntry<>(sample.rows(panel), series.get()),
                made -> show(panel, made.getKey(), made.getValue()),
                failure -> fail(UserError.explain(failure)));
    }

    private void show(Panel panel, int[] rows, List<Series> series) {
        valid.set(true);
        preview.display(
                DataSheet.of(panel.index(), rows, series, SheetLayout.BY_UNIT).table(), ValueTable.Marker.NONE);
        Series made = series.get(series.size() - 1);
        List<Text> sentences = new ArrayList<>(List.of(Text.of(
                "data.values-made",
                Arrays.stream(rows).filter(row -> !made.isMissing(row)).count(),
                rows.length)));
        if (rows.length < panel.index().rows()) {
            sentences.add(Text.of("data.only-in-sample"));
        }
        if (model.replacesSeries()) {
            sentences.add(Text.of("data.replaces", made.name()));
        }
        remark.setText(context.text(Text.sentences(sentences)));
    }

    private void fail(Text reason) {
        preview.display(Block.Table.NONE, ValueTable.Marker.NONE);
        remark.setText(context.text(reason));
    }
}
