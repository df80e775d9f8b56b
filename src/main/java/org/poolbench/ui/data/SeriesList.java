package org.poolbench.ui.data;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.VBox;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The columns of a panel, in a list that can be searched. */
public final class SeriesList extends VBox {
    /** @param name what stands for it in an expression */
    public record Entry(String name, String remark) {}

    private final ListView<Entry> list = Controls.styled(new ListView<Entry>(), "names");
    private final TextField search;
    private final ObservableList<Entry> entries = FXCollections.observableArrayList();

    public SeriesList(WindowContext context, String id) {
        super(6);
        this.search = context.controls().textField("data.search");
        FilteredList<Entry> matches = new FilteredList<>(entries);
        search.textProperty()
                .addListener((property, old, text) -> matches.setPredicate(
                        entry -> Names.fold(entry.name() + " " + entry.remark()).contains(Names.fold(text.strip()))));
        list.setId(id);
        list.setItems(matches);
        list.setAccessibleText(context.text("report.series"));
        list.setPrefHeight(100);
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.setCellFactory(view -> Cells.fitting(entry -> Cells.remarked(entry.name(), entry.remark())));
        list.setOnDragDetected(event -> {
            if (!selected().isEmpty()) {
                list.startDragAndDrop(TransferMode.COPY)
                        .setContent(Map.of(DataFormat.PLAIN_TEXT, String.join(" ", selected())));
            }
        });
        Cells.leadInto(search, list);
        getChildren().addAll(search, Controls.growing(list));
    }

    public static List<Entry> entries(WindowContext context, Panel panel) {
        return panel.series().stream()
                .map(series -> new Entry(
                        series.name(),
                        series instanceof Series.Words && series.label().isEmpty()
                                ? context.text("data.text-series")
                                : series.label()))
                .toList();
    }

    public SeriesList offer(List<Entry> offered) {
        if (!offered.equals(entries)) {
            entries.setAll(offered);
        }
        return this;
    }

    public List<String> selected() {
        return list.getSelectionModel().getSelectedItems().stream()
                .map(Entry::name)
                .toList();
    }

    public void select(List<String> names) {
        search.clear();
        list.getSelectionModel().clearSelection();
        names.forEach(name -> entries.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .forEach(list.getSelectionModel()::select));
    }

    public ListView<Entry> list() {
        return list;
    }

    /** By a double click or Enter in the list, or by Enter after a search, which takes the best match. */
    public void onActivate(Consumer<String> action) {
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            String sought = search.getText().strip();
            if (event.getCode() == KeyCode.ENTER && !sought.isEmpty()) {
                list.getItems().stream()
                        .map(Entry::name)
                        .min(Comparator.comparing(name -> !name.equalsIgnoreCase(sought)))
                        .ifPresent(name -> {
                            search.clear();
                            action.accept(name);
                        });
                event.consume();
            }
        });
        Cells.onActivate(list, entry -> action.accept(entry.name()));
    }
}
