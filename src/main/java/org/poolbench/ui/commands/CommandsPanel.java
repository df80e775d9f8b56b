package org.poolbench.ui.commands;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.poolbench.message.UserError;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.ProgramText;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Workspace;

/** Every action as its command, and a line for typing more. */
public final class CommandsPanel extends VBox {
    private static final int LONGEST_SHOWN = 400;

    private final WindowContext context;
    private final CommandLineModel model = new CommandLineModel();
    private final ListView<String> log =
            Controls.identified(Controls.styled(new ListView<String>(), "names", "code"), "command-log");
    private final TextField input;
    private final Label problem = Controls.identified(Controls.paragraph("", "notice", "error"), "command-problem");
    private final TitledPane fold;
    private final ContextMenu suggestions = new ContextMenu();

    public CommandsPanel(WindowContext context) {
        this.context = context;
        this.input = Controls.styled(context.controls().textField("window.type-command"), "code");
        log.setPrefHeight(125);
        log.setAccessibleText(context.text("window.commands"));
        log.setCellFactory(list -> Cells.fitting(
                line -> new Label(line.length() > LONGEST_SHOWN ? line.substring(0, LONGEST_SHOWN) : line)));
        Cells.onActivate(log, this::setInput);
        input.setOnAction(event -> run(input.getText().strip()));
        input.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        Controls.show(problem, false);
        this.fold = context.controls()
                .folded(
                        "window.commands",
                        new VBox(
                                6,
                                log,
                                problem,
                                Controls.row(
                                        Controls.growing(input),
                                        context.controls().button("window.save-program", this::saveAsProgram))));
        fold.expandedProperty().subscribe(() -> Platform.runLater(input::requestFocus));
        Controls.styled(this, "commands").getChildren().add(fold);
    }

    public boolean isOpen() {
        return fold.isExpanded();
    }

    public void toggle() {
        fold.setExpanded(!fold.isExpanded());
    }

    public void update(Workspace workspace) {
        if (!log.getItems().equals(workspace.log())) {
            log.getItems().setAll(workspace.log());
            log.scrollTo(workspace.log().size() - 1);
        }
    }

    private void setInput(String text) {
        input.setText(text);
        input.requestFocus();
        input.end();
    }

    /** Tab completes a word that has been begun, and otherwise moves on as usual. */
    private void press(KeyEvent event) {
        if ((event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) && !suggestions.isShowing()) {
            setInput(model.recall(event.getCode() == KeyCode.UP ? -1 : 1));
            event.consume();
        } else if (event.getCode() == KeyCode.TAB
                && !event.isShiftDown()
                && CommandLineModel.wordStart(input.getText()) < input.getLength()) {
            complete();
            event.consume();
        }
    }

    private void complete() {
        String start = input.getText().substring(0, CommandLineModel.wordStart(input.getText()));
        List<String> words = CommandLineModel.completions(input.getText(), context.workspace());
        if (words.size() == 1) {
            setInput(start + words.get(0));
        } else if (!words.isEmpty()) {
            suggestions
                    .getItems()
                    .setAll(words.stream()
                            .map(word -> Controls.item(word, () -> setInput(start + word)))
                            .toList());
            suggestions.show(input, Side.TOP, 0, 0);
        }
    }

    private void run(String command) {
        if (command.isEmpty()) {
            return;
        }
        model.remember(command);
        Controls.show(problem, false);
        input.clear();
        context.runWritten(interpreter -> interpreter.run(command), failure -> {
            problem.setText(context.text(UserError.explain(failure)));
            Controls.show(problem, true);
            if (input.getText().isEmpty()) {
                setInput(command);
            }
        });
    }

    private void saveAsProgram() {
        ProgramText program = new ProgramText(
                Optional.empty(), String.join("\n", context.workspace().log()) + "\n", "");
        program.save(context, context.workspace().name());
    }
}
