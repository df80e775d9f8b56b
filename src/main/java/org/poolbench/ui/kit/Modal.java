package org.poolbench.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.EventTarget;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.syntax.Statement;

/** A dialog: content above a row of buttons. It stays open while its command runs, and shows a failure in place. */
public final class Modal {
    private final WindowContext context;
    private final Stage stage = new Stage();
    private final HBox buttons = Controls.styled(Controls.row(), "dialog-buttons");
    private final Label problem = Controls.identified(Controls.paragraph("", "notice", "error"), "problem");
    private final BooleanProperty waiting = new SimpleBooleanProperty();
    private boolean hasAlternative;
    private boolean acting;
    private Runnable whenDone = () -> {};
    private Runnable cancelCommand = () -> {};

    public Modal(WindowContext context, Text title, Region content) {
        this.context = context;
        Controls.show(problem, false);
        problem.setPrefWidth(100);
        content.setMinHeight(0);
        Node progress = Controls.shownWhen(new BusySign(context.session().work(), waiting), waiting);
        buttons.getChildren().addAll(Controls.spacer(), progress);
        Scene scene =
                Look.scene(Controls.styled(new VBox(10, Controls.growing(content), problem, buttons), "dialog"), stage);
        scene.getRoot().setStyle(context.stage().getScene().getRoot().getStyle());
        stage.initOwner(Window.getWindows().stream()
                .filter(window -> window instanceof Stage dialog && dialog.getModality() != Modality.NONE)
                .reduce((first, later) -> later)
                .orElse(context.stage()));
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle(context.text(title).replace("…", ""));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            if (waiting.get()) {
                waiting.set(false);
                cancelCommand.run();
            }
            if (!acting) {
                whenDone.run();
            }
        });
    }

    public static Modal message(WindowContext context, String titleKey, Text message) {
        Label text = Controls.identified(Controls.paragraph(context.text(message)), "message");
        text.setPrefWidth(460);
        return new Modal(context, Text.of(titleKey), new VBox(text));
    }

    /** Lets the window behind be used while this one is open. */
    public Modal alongside() {
        stage.initModality(Modality.NONE);
        return this;
    }

    /** Puts controls at the left end of the row of buttons. */
    public Modal aside(Node... nodes) {
        buttons.getChildren().addAll(0, List.of(nodes));
        return this;
    }

    /** A button that closes the dialog and then acts. */
    public Modal button(String key, Runnable action) {
        hasAlternative = true;
        buttons.getChildren().add(context.controls().button(key, () -> closeAnd(action)));
        return this;
    }

    public void closeAnd(Runnable action) {
        acting = true;
        close();
        try {
            action.run();
        } finally {
            whenDone.run();
        }
    }

    /** What to do once the dialog has closed and the action of its button, if any, has returned. */
    public Modal onDone(Runnable action) {
        whenDone = action;
        return this;
    }

    /** The button that Escape presses. */
    public Modal closeButton(String key) {
        Button button = context.controls().button(key, this::close);
        button.setCancelButton(true);
        // A list keeps Escape to itself, to cancel an edit that these lists never start.
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && (event.getTarget() instanceof ListView<?> || event.getTarget() instanceof TableView<?>)) {
                close();
            }
        });
        return endWith(button);
    }

    /** Enter presses the button in focus, which must not be an alternative that discards work. */
    private Modal endWith(Button button) {
        buttons.getChildren().add(button);
        if (hasAlternative) {
            button.requestFocus();
        }
        return this;
    }

    /** Adds Cancel, and the button that Enter presses. */
    public Modal mainButton(String key, ObservableValue<Boolean> ready, Runnable action) {
        Button button = context.controls().button(key, action);
        button.setDefaultButton(true);
        button.disableProperty()
                .bind(BooleanExpression.booleanExpression(ready).not().or(waiting));
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && wastesEnter(event.getTarget())) {
                event.consume();
                button.fire();
            }
        });
        closeButton("window.cancel");
        return endWith(button);
    }

    /** A tick box would undo what Space has just done, and most lists would do nothing. */
    private static boolean wastesEnter(EventTarget focused) {
        return focused instanceof CheckBox
                || focused instanceof RadioButton
                || focused instanceof TableView<?>
                || (focused instanceof ListView<?> list && !Cells.actsOnEnter(list));
    }

    public Modal mainButton(String key, Runnable action) {
        return mainButton(key, new SimpleBooleanProperty(true), action);
    }

    /** Runs a command; if it succeeds, closes and shows what it gives. */
    public void perform(Supplier<Statement> command) {
        submit(command, result -> context.presenter().accept(result.outputs()));
    }

    /** Runs a command, and closes if it succeeds. Making it may fail too. */
    public void submit(Supplier<Statement> command, Consumer<Session.Result> then) {
        submitAll(() -> List.of(command.get()), then);
    }

    public void submitAll(Supplier<List<Statement>> commands, Consumer<Session.Result> then) {
        clearProblem();
        try {
            List<Statement> statements = commands.get();
            waiting.set(true);
            cancelCommand = context.session()
                    .run(
                            statements,
                            result -> {
                                waiting.set(false);
                                close();
                                then.accept(result);
                            },
                            this::fail);
        } catch (UserError error) {
            fail(error);
        }
    }

    public void fail(Throwable failure) {
        waiting.set(false);
        problem.setText(context.text(UserError.explain(failure)));
        Controls.show(problem, true);
        if (!stage.isResizable()) {
            stage.sizeToScene();
        }
    }

    public void clearProblem() {
        Controls.show(problem, false);
    }

    public Modal onClosed(Runnable action) {
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> action.run());
        return this;
    }

    /** Shows the dialog at the size of its content. */
    public void show() {
        stage.setResizable(false);
        if (context.stage().isShowing()) {
            Look.showHoldingSize(stage, () -> {});
        }
    }

    /** Shows the dialog at a size that the user can change. */
    public void show(double width, double height) {
        Stage owner = context.stage();
        if (!owner.isShowing()) {
            Look.layOutUnseen(stage, width, height);
            return;
        }
        Look.show(
                stage,
                new Rectangle2D(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight()),
                width,
                height + 30);
    }

    public void close() {
        stage.close();
    }
}
