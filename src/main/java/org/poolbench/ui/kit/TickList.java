package org.poolbench.ui.kit;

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

/** A searchable list of names to tick. All and None act on the names that the search shows. */
public final class TickList extends VBox {
    private final ListView<Integer> list = Controls.styled(new ListView<Integer>(), "names");

    public TickList(
            WindowContext context,
            String promptKey,
            List<String> names,
            IntPredicate isTicked,
            BiConsumer<Integer, Boolean> tick,
            Runnable onChange) {
        super(6);
        Controls controls = context.controls();
        TextField search = controls.textField(promptKey);
        Runnable filter = () -> list.getItems()
                .setAll(Arrays.stream(new UnitChoice(search.getText(), OptionalInt.empty(), false).matches(names))
                        .boxed()
                        .toList());
        search.textProperty().addListener((property, old, text) -> filter.run());
        Consumer<Boolean> tickShown = on -> {
            list.getItems().forEach(index -> tick.accept(index, on));
            list.refresh();
            onChange.run();
        };
        list.setPrefHeight(100);
        list.setAccessibleText(context.text(promptKey));
        list.setCellFactory(view -> Cells.fitting(index -> {
            CheckBox box = new CheckBox(names.get(index));
            box.setMnemonicParsing(false);
            box.setFocusTraversable(false);
            box.setSelected(isTicked.test(index));
            box.setOnAction(event -> {
                tick.accept(index, box.isSelected());
                onChange.run();
            });
            return box;
        }));
        list.setOnKeyPressed(event -> {
            Integer index = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && index != null) {
                tick.accept(index, !isTicked.test(index));
                list.refresh();
                onChange.run();
            }
        });
        Cells.leadInto(search, list);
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
