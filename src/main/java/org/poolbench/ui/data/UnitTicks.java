package org.poolbench.ui.data;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.poolbench.report.UnitChoice;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Desk;

/** A searchable list of units to tick. All and None act on the units that the search shows. */
public final class UnitTicks extends VBox {
    private final ListView<Integer> list = Controls.styled(new ListView<Integer>(), "names");

    public UnitTicks(
            Desk desk,
            List<String> units,
            IntPredicate isTicked,
            BiConsumer<Integer, Boolean> tick,
            Runnable onChange) {
        super(6);
        Controls controls = desk.controls();
        TextField search = controls.textField("view.find-unit");
        Runnable filter = () -> list.getItems()
                .setAll(Arrays.stream(new UnitChoice(search.getText(), OptionalInt.empty(), false).matches(units))
                        .boxed()
                        .toList());
        search.textProperty().addListener((property, old, text) -> filter.run());
        Consumer<Boolean> tickShown = on -> {
            list.getItems().forEach(unit -> tick.accept(unit, on));
            list.refresh();
            onChange.run();
        };
        list.setPrefHeight(100);
        list.setAccessibleText(desk.text("statistic.cross-sections"));
        list.setCellFactory(view -> Cells.fitting(unit -> {
            CheckBox box = new CheckBox(units.get(unit));
            box.setMnemonicParsing(false);
            box.setFocusTraversable(false);
            box.setSelected(isTicked.test(unit));
            box.setOnAction(event -> {
                tick.accept(unit, box.isSelected());
                onChange.run();
            });
            return box;
        }));
        list.setOnKeyPressed(event -> {
            Integer unit = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && unit != null) {
                tick.accept(unit, !isTicked.test(unit));
                list.refresh();
                onChange.run();
            }
        });
        filter.run();
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.growing(search),
                                controls.button("data.all", () -> tickShown.accept(true)),
                                controls.button("data.none", () -> tickShown.accept(false))),
                        Controls.growing(list));
    }
}
