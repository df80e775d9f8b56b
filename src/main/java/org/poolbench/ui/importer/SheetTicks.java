package org.poolbench.ui.importer;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.combine.DataFile;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.layout.Detection;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The sheets of a workbook, with a tick on each that is read. */
final class SheetTicks extends VBox {
    private static final int MOST_IN_VIEW = 6;
    private static final int ROW_HEIGHT = 27;

    private final WindowContext context;
    private final ImportModel model;
    private final ListView<String> list = Controls.styled(new ListView<String>(), "names");
    private final Set<String> ticked = new HashSet<>();
    private final Set<String> hidden = new HashSet<>();

    SheetTicks(WindowContext context, ImportModel model) {
        this.context = context;
        this.model = model;
        list.setCellFactory(view -> Cells.fitting(this::box));
        list.setOnKeyPressed(
                event -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .filter(sheet -> event.getCode() == KeyCode.SPACE)
                        .ifPresent(this::toggle));
        getChildren().add(context.controls().field("importer.sheets", list));
        model.onChange(this::update);
        update();
    }

    private Node box(String sheet) {
        CheckBox box = new CheckBox(hidden.contains(sheet) ? context.text("importer.hidden-sheet", sheet) : sheet);
        box.setMnemonicParsing(false);
        box.setFocusTraversable(false);
        box.setSelected(ticked.contains(sheet));
        box.setOnAction(event -> toggle(sheet));
        return box;
    }

    private void toggle(String sheet) {
        if (!ticked.remove(sheet)) {
            ticked.add(sheet);
        }
        model.chooseSheets(list.getItems().stream().filter(ticked::contains).toList());
    }

    /** The choice holds for every file, so only the sheets that all of them have are offered. */
    private void update() {
        List<DataFile> files = model.preview().files();
        List<Sheet> sheets =
                model.shownFile().map(file -> file.source().sheets()).orElse(List.of());
        List<String> names = sheets.stream()
                .map(sheet -> sheet.grid().name())
                .filter(name -> !name.isEmpty()
                        && files.stream()
                                .allMatch(file -> file.source().grids().stream()
                                        .anyMatch(grid -> grid.name().equals(name))))
                .toList();
        hidden.clear();
        sheets.stream()
                .filter(Sheet::hidden)
                .forEach(sheet -> hidden.add(sheet.grid().name()));
        ticked.clear();
        ticked.addAll(model.options()
                .get(ImportOptions.SHEETS)
                .or(() -> model.options().get(ImportOptions.SHEET).map(List::of))
                .or(() -> model.shownFile().flatMap(DataFile::detection).map(Detection::sheets))
                .orElse(List.of()));
        if (!names.equals(list.getItems())) {
            list.getItems().setAll(names);
        }
        list.refresh();
        list.setPrefHeight(ROW_HEIGHT * Math.min(names.size(), MOST_IN_VIEW + 0.5) + 4);
        list.setMinHeight(USE_PREF_SIZE);
        Controls.show(this, names.size() > 1);
    }
}
