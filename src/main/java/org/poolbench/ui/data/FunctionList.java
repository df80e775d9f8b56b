package org.poolbench.ui.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.expr.Builtin;
import org.poolbench.message.Text;
import org.poolbench.panel.Names;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The functions of series in a list that can be searched, each as an example on the selected series, with what it gives. */
final class FunctionList extends VBox {
    /** @param example on a series; empty for a heading */
    private record Entry(UnaryOperator<String> example, String about) {
        boolean isHeading() {
            return example.apply("x").isEmpty();
        }
    }

    private final WindowContext context;
    private final ObservableList<Entry> entries = FXCollections.observableArrayList();

    /** @param insert takes an example, after a double click or Enter */
    FunctionList(WindowContext context, SeriesList series, Consumer<String> insert) {
        super(6);
        this.context = context;
        for (Builtin.Reach reach : Builtin.Reach.values()) {
            entries.add(heading(reach.label()));
            Arrays.stream(Builtin.values())
                    .filter(function -> function.reach() == reach)
                    .forEach(function -> entries.add(new Entry(function::example, context.text(function.about()))));
        }
        Supplier<String> selected = () -> series.selected().stream().findFirst().orElse("x");
        FilteredList<Entry> matches = new FilteredList<>(entries);
        TextField search = context.controls().textField("data.find-function");
        search.textProperty()
                .subscribe((old, text) -> matches.setPredicate(entry -> text.isBlank()
                        || (!entry.isHeading()
                                && Names.fold(entry.example().apply("x") + " " + entry.about())
                                        .contains(Names.fold(text.strip())))));
        ListView<Entry> list =
                Controls.identified(Controls.styled(new ListView<>(matches), "names", "functions"), "function-list");
        list.setAccessibleText(context.text("data.functions"));
        list.setPrefHeight(100);
        list.setCellFactory(view -> Cells.fitting(entry -> row(entry, selected.get(), view)));
        series.list().getSelectionModel().selectedItemProperty().subscribe(list::refresh);
        Cells.onActivate(list, entry -> insert.accept(entry.example().apply(selected.get())));
        Cells.leadInto(search, list);
        getChildren().addAll(search, Controls.growing(list));
    }

    /** Starts the list with the usual ways to choose rows. */
    FunctionList withConditions() {
        entries.addAll(
                0,
                List.of(
                        heading(Text.of("data.conditions")),
                        condition(x -> x + " > 0", "data.if-positive"),
                        condition(x -> "not " + Builtin.ISNA.example(x), "data.if-present"),
                        condition(x -> x + " > " + Builtin.MEDIAN.example(x), "data.if-upper-half"),
                        condition(
                                x -> x + " < " + Builtin.QUANTILE.of(x, "0.99").text(), "data.if-not-top")));
        return this;
    }

    private Entry heading(Text name) {
        return new Entry(series -> "", context.text(name));
    }

    private Entry condition(UnaryOperator<String> example, String key) {
        return new Entry(example, context.text(key));
    }

    private static Node row(Entry entry, String series, Region list) {
        if (entry.isHeading()) {
            return Controls.styled(new Label(entry.about()), "caption");
        }
        List<Label> lines =
                List.of(Controls.paragraph(entry.example().apply(series)), Controls.paragraph(entry.about(), "reason"));
        lines.forEach(line -> line.setPrefWidth(list.getWidth() > 0 ? list.getWidth() - 36 : 220));
        return new VBox(lines.toArray(Node[]::new));
    }
}
