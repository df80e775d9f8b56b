package org.poolbench.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.poolbench.message.Choice;
import org.poolbench.message.Translator;

/** Makes the common controls, in the user's language. A control's id is its message key, with dashes for dots. */
public record Controls(Translator translator) {
    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static <N extends Node> N identified(N node, String key) {
        node.setId(key.replace('.', '-'));
        return node;
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static <N extends Node> N shownWhen(N node, ObservableValue<Boolean> shown) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(shown);
        return node;
    }

    public static <N extends Node> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Gives a control a tooltip, and a screen reader the same words. */
    static void explain(Node control, String help) {
        Tooltip tip = new Tooltip(help);
        tip.setWrapText(true);
        tip.setMaxWidth(380);
        tip.setShowDuration(Duration.INDEFINITE);
        Tooltip.install(control, tip);
        control.setAccessibleHelp(help);
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(8, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Label paragraph(String text, String... styleClasses) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return styled(label, styleClasses);
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        // The skin keeps a picture of the content, and paints all of it again when any part changes.
        pane.skinProperty().addListener(skin -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        return pane;
    }

    /** JavaFX would take an underscore in the user's own words for a keyboard mnemonic. */
    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public MenuItem menuItem(String key, Runnable action) {
        MenuItem item = item(translator.text(key), action);
        item.setId(key.replace('.', '-') + "-item");
        return item;
    }

    public Label label(String key, String... styleClasses) {
        Label label = styled(new Label(translator.text(key)), styleClasses);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public Button button(String key, Runnable action, String... styleClasses) {
        Button button = styled(identified(new Button(translator.text(key)), key), styleClasses);
        button.setOnAction(event -> action.run());
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    /** A button that shows a sign, and tells its meaning in a tooltip and to a screen reader. */
    public Button signButton(String sign, String key, Runnable action) {
        Button button = button(key, action, "sign");
        button.setText(sign);
        button.setAccessibleText(translator.text(key));
        button.setTooltip(new Tooltip(translator.text(key)));
        return button;
    }

    public CheckBox checkBox(String key, boolean selected, Consumer<Boolean> onChange) {
        CheckBox box = identified(new CheckBox(translator.text(key)), key);
        box.setSelected(selected);
        box.setWrapText(true);
        box.setOnAction(event -> onChange.accept(box.isSelected()));
        return box;
    }

    public TextField textField(String promptKey) {
        TextField field = identified(new TextField(), promptKey);
        field.setPromptText(translator.text(promptKey));
        field.setAccessibleText(translator.text(promptKey));
        return field;
    }

    /** A control under its caption. */
    public VBox field(String key, Region control) {
        control.setMaxWidth(Double.MAX_VALUE);
        control.setMinWidth(0);
        return new VBox(3, caption(key, control), control);
    }

    /** A control after its caption. */
    public HBox inline(String key, Region control) {
        return row(caption(key, control), control);
    }

    private Label caption(String key, Node control) {
        Label caption = label(key, "caption");
        caption.setLabelFor(control);
        if (control.getId() == null) {
            identified(control, key);
        }
        return caption;
    }

    /** Content that is hidden until its heading is clicked. */
    public TitledPane folded(String key, Node content) {
        TitledPane pane = styled(identified(new TitledPane(translator.text(key), content), key), "folded");
        pane.setExpanded(false);
        pane.setAnimated(false);
        return pane;
    }

    public <C extends Choice> Picker<C> picker(C[] choices, C value, Consumer<C> onPick) {
        Picker<C> picker = new Picker<>(choice -> translator.text(choice.label()), onPick);
        picker.offer(List.of(choices), value);
        return picker;
    }
}
