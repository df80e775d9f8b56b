package org.poolbench.ui.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.poolbench.message.Translator;

/** A row of linked buttons of which one is always chosen. */
public final class Switcher<T> extends HBox {
    private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();
    private final ObjectProperty<T> chosen;

    public Switcher(Translator translator, List<T> choices, Function<T, String> key) {
        this.chosen = new SimpleObjectProperty<>(choices.get(0));
        Controls.styled(this, "switcher");
        for (T choice : choices) {
            ToggleButton button =
                    Controls.identified(new ToggleButton(translator.text(key.apply(choice))), key.apply(choice));
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> choose(choice));
            buttons.put(choice, button);
            getChildren().add(button);
        }
        Controls.styled(getChildren().get(0), "first");
        Controls.styled(getChildren().get(choices.size() - 1), "last");
        choose(choices.get(0));
    }

    public void choose(T choice) {
        buttons.forEach((other, button) -> button.setSelected(other.equals(choice)));
        chosen.set(choice);
    }

    public T chosen() {
        return chosen.get();
    }

    public void onChange(Runnable action) {
        chosen.addListener((property, old, now) -> action.run());
    }
}
