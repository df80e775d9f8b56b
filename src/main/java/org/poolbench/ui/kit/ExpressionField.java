package org.poolbench.ui.kit;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** A text field for an expression, with buttons that type its operators. */
public final class ExpressionField extends VBox {

    private final TextField field;
    private int caret = -1;

    public ExpressionField(WindowContext context, String promptKey, List<String> operators) {
        super(6);
        this.field = context.controls().textField(promptKey);
        field.caretPositionProperty()
                .addListener((property, old, position) -> caret = field.isFocused() ? position.intValue() : caret);
        FlowPane keys = new FlowPane(4, 4);
        operators.forEach(text -> keys.getChildren().add(key(text, () -> insert(text))));
        keys.getChildren().add(key(context.text("data.clear"), field::clear));
        getChildren().addAll(field, keys);
    }

    private static Button key(String text, Runnable action) {
        Button key = Controls.styled(new Button(text.strip()), "key");
        key.setFocusTraversable(false);
        key.setOnAction(event -> action.run());
        return key;
    }

    public TextField field() {
        return field;
    }

    public void replace(String text) {
        field.clear();
        insert(text);
    }

    public void insert(String text) {
        int at = caret < 0 ? field.getLength() : Math.min(caret, field.getLength());
        field.insertText(at, text);
        field.requestFocus();
        field.positionCaret(at + text.length());
        caret = at + text.length();
    }
}
