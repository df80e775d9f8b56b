package org.poolbench.ui.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that reports only the user's own picks. A choice that cannot apply is disabled and says why. */
public final class Picker<T> extends ComboBox<T> {
    /** A narrow column may cut a longer name short. */
    private static final int LONG_NAME = 30;

    private Function<T, Optional<String>> objection = choice -> Optional.empty();
    private boolean updating;

    public Picker(Function<T, String> name, Consumer<T> onPick) {
        setVisibleRowCount(14);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T choice) {
                return choice == null ? "" : name.apply(choice);
            }

            @Override
            public T fromString(String text) {
                return getValue();
            }
        });
        // A list is measured long before it opens, if it ever does, and its own cells of plain text are quicker to
        // style.
        addEventHandler(ON_SHOWING, event -> renewCells());
        tooltipProperty()
                .bind(valueProperty().map(name).map(text -> text.length() > LONG_NAME ? new Tooltip(text) : null));
        valueProperty().addListener((property, old, picked) -> {
            if (updating || picked == null) {
                return;
            }
            if (objection.apply(picked).isEmpty()) {
                onPick.accept(picked);
            } else {
                // The arrow keys step onto disabled choices too; go on to the next that applies.
                int step = getItems().indexOf(picked) > getItems().indexOf(old) ? 1 : -1;
                int next = getItems().indexOf(picked) + step;
                Platform.runLater(() -> setValue(
                        next >= 0 && next < getItems().size() ? getItems().get(next) : old));
            }
        });
    }

    private void renewCells() {
        setCellFactory(list -> new Cells<>(
                choice -> entry(getConverter().toString(choice), objection.apply(choice)),
                choice -> objection.apply(choice).isPresent()));
    }

    private static Node entry(String name, Optional<String> reason) {
        VBox entry = new VBox(new Label(name));
        reason.map(text -> Controls.paragraph(text, "reason")).ifPresent(label -> {
            label.setPrefWidth(330);
            entry.getChildren().add(label);
        });
        return Controls.styled(entry, "choice");
    }

    public void offer(List<T> choices, T value) {
        updating = true;
        if (!choices.equals(getItems())) {
            getItems().setAll(choices);
        }
        setValue(value);
        updating = false;
    }

    /** Sets the reason for which each choice cannot apply. It is asked when the list opens. */
    public void objectWith(Function<T, Optional<String>> reason) {
        this.objection = reason;
    }
}
