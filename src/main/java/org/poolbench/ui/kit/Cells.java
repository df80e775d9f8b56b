package org.poolbench.ui.kit;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A list cell that shows a node made from its item. */
public final class Cells<T> extends ListCell<T> {
    private final Function<T, Node> content;
    private final Predicate<T> disabled;

    public Cells(Function<T, Node> content, Predicate<T> disabled) {
        this.content = content;
        this.disabled = disabled;
    }

    /** A cell that never makes its list scroll sideways. */
    public static <T> Cells<T> fitting(Function<T, Node> content) {
        Cells<T> cell = new Cells<>(content, item -> false);
        cell.setPrefWidth(0);
        return cell;
    }

    /** A name with a quieter remark after it. */
    public static Node remarked(String name, String remark) {
        Label label = new Label(name);
        label.setMinWidth(remark.isEmpty() ? 0 : Region.USE_PREF_SIZE);
        return Controls.row(label, Controls.styled(new Label(remark), "remark"));
    }

    /** Makes the down arrow go from a search field to the first entry of its list. */
    public static void leadInto(TextField search, ListView<?> list) {
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN && !list.getItems().isEmpty()) {
                list.requestFocus();
                list.getSelectionModel().clearAndSelect(0);
                event.consume();
            }
        });
    }

    /** Makes a double click on an item, or Enter, act on it. */
    public static <T> void onActivate(ListView<T> list, Consumer<T> action) {
        onActivate(list, 2, action);
    }

    public static <T> void onActivate(ListView<T> list, int clicks, Consumer<T> action) {
        list.getProperties().put(KeyCode.ENTER, true);
        Runnable act = () ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(action);
        list.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == clicks) {
                act.run();
            }
        });
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                act.run();
                event.consume();
            }
        });
    }

    static boolean actsOnEnter(ListView<?> list) {
        return list.getProperties().containsKey(KeyCode.ENTER);
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        setGraphic(empty || item == null ? null : content.apply(item));
        setDisable(!empty && item != null && disabled.test(item));
        setAccessibleText(
                getGraphic() != null && getGraphic().lookup(".label") instanceof Label label ? label.getText() : null);
    }
}
