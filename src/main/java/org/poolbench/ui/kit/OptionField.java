package org.poolbench.ui.kit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.option.Option;

/** The control for an option, drawn from the values that it offers: a tick box, a list or a text field. */
public final class OptionField<T> {
    private final Option<T> option;
    private final Region control;
    private final Controls controls;
    private final Consumer<Optional<T>> display;

    /** @param onChange hears the user's choice; empty stands for the default */
    public OptionField(Controls controls, Option<T> option, Consumer<Optional<T>> onChange) {
        this.option = option;
        this.controls = controls;
        Option.Offer<T> offer = option.offer();
        Translator translator = controls.translator();
        if (offer.values().size() == 1) {
            Optional<T> set = Optional.of(offer.values().get(0));
            CheckBox box = controls.checkBox(
                    option.labelKey().orElseThrow(),
                    false,
                    ticked -> onChange.accept(ticked == offer.ticksWhenAbsent() ? Optional.empty() : set));
            this.control = box;
            this.display = value -> box.setSelected(value.equals(set) != offer.ticksWhenAbsent());
        } else if (offer.values().isEmpty()) {
            TextField field = new TextField();
            field.textProperty().subscribe((old, text) -> onChange.accept(option.tryRead(text.strip())));
            this.control = field;
            this.display = value -> {
                if (!field.isFocused()) {
                    field.setText(value.map(option::write).orElse(""));
                }
            };
        } else {
            Picker<Optional<T>> picker = new Picker<>(
                    value -> translator.text(value.map(offer.name()).orElse(Text.of("importer.automatic"))), onChange);
            this.control = picker;
            this.display = value -> picker.offer(
                    Stream.of(
                                    Stream.of(option.standard()).filter(Optional::isEmpty),
                                    offer.values().stream().map(Optional::of),
                                    Stream.of(value.or(option::standard)))
                            .flatMap(part -> part)
                            .distinct()
                            .toList(),
                    value.or(option::standard));
        }
        Controls.identified(control, option.labelKey().orElse(option.word()));
        option.help().ifPresent(help -> Controls.explain(control, translator.text(help)));
    }

    @CanIgnoreReturnValue
    public OptionField<T> showing(Optional<T> value) {
        display.accept(value);
        return this;
    }

    /** Under its caption, for a column of controls. */
    public Node stacked() {
        return caption().<Node>map(key -> controls.field(key, control)).orElse(control);
    }

    /** After its caption, for a bar. */
    public Node inline() {
        control.setMinWidth(Region.USE_PREF_SIZE);
        return caption().<Node>map(key -> controls.inline(key, control)).orElse(control);
    }

    private Optional<String> caption() {
        return option.labelKey().filter(key -> !(control instanceof CheckBox));
    }
}
