package org.poolbench.ui.commands;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.poolbench.command.script.ProgramError;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.ui.help.HelpDialog;
import org.poolbench.ui.help.HelpTopics;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Page;
import org.poolbench.ui.kit.ProgramText;
import org.poolbench.ui.kit.Settings;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Workspace;

/** The program editor, with Run and Stop. A failed or stopped program leaves the workfile as it was. */
public final class ProgramPane extends BorderPane implements Page {
    private static final String UNTITLED = "untitled";

    private final WindowContext context;
    private final TextArea editor = Controls.identified(Controls.styled(new TextArea(), "code"), "program-text");
    private final Label problem = Controls.identified(Controls.paragraph("", "notice", "error"), "program-problem");
    private final ObjectProperty<ProgramText> program;
    private final Button stop;
    private Runnable cancelRun = () -> {};

    public ProgramPane(WindowContext context, ProgramText initial) {
        this.context = context;
        this.program = new SimpleObjectProperty<>(initial);
        Controls controls = context.controls();
        editor.setText(initial.text().replace("\r\n", "\n"));
        editor.setAccessibleText(context.text("program.program"));
        editor.textProperty()
                .addListener((property, old, text) -> program.set(
                        new ProgramText(program().file(), text, program().saved())));
        editor.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.F5) {
                run();
            }
        });
        Button run = controls.button("program.run", this::run, Styles.ACCENT);
        this.stop = controls.button("program.stop", this::stop);
        run.disableProperty().bind(context.session().work().running());

        context.session().work().running().subscribe(running -> stop.setDisable(stop.isDisable() || !running));
        Label place = Controls.styled(new Label(), "remark");
        place.textProperty().bind(editor.caretPositionProperty().map(caret -> {
            String before = editor.getText().substring(0, Math.min(caret.intValue(), editor.getLength()));
            return context.text(
                    "program.place",
                    before.chars().filter(c -> c == '\n').count() + 1,
                    before.length() - before.lastIndexOf('\n'));
        }));
        Controls.show(problem, false);
        BorderPane.setMargin(problem, new Insets(6, 14, 6, 14));
        setTop(Controls.styled(
                Controls.row(
                        run,
                        stop,
                        controls.button("program.save", this::save),
                        HelpDialog.button(context, () -> HelpTopics.PROGRAMS),
                        Controls.spacer(),
                        place),
                "bar"));
        setCenter(editor);
        setBottom(problem);
    }

    public ProgramText program() {
        return program.get();
    }

    /** Keeps the tab's title in step, and asks before it closes on unsaved text. */
    public void manage(Tab tab) {
        tab.textProperty().bind(program.map(text -> file().getFileName() + (text.isChanged() ? "*" : "")));
        tab.setOnCloseRequest(event -> {
            if (program().isChanged()) {
                event.consume();
                Modal.message(context, "window.unsaved-title", Text.of("program.unsaved"))
                        .button(
                                "window.discard",
                                () -> tab.getTabPane().getTabs().remove(tab))
                        .closeButton("window.cancel")
                        .show();
            }
        });
    }

    /** An unsaved program looks for its files in the folder last used. */
    private Path file() {
        return program()
                .file()
                .orElseGet(() -> Path.of(context.settings().get(Settings.FOLDER).orElse(""), UNTITLED + ".prg"));
    }

    private void save() {
        program.set(program().save(context, UNTITLED));
    }

    private void run() {
        if (context.session().work().running().get()) {
            return;
        }
        Controls.show(problem, false);
        Path file = file();
        String text = editor.getText();
        cancelRun = context.runWritten(interpreter -> interpreter.runProgram(file, text), failure -> {
            say(UserError.explain(failure));
            if (failure instanceof ProgramError error) {
                int lineStart = text.lines()
                        .limit(error.line() - 1L)
                        .mapToInt(line -> line.length() + 1)
                        .sum();
                int lineEnd = text.indexOf('\n', lineStart);
                editor.requestFocus();
                editor.selectRange(lineEnd < 0 ? text.length() : lineEnd, lineStart + error.column() - 1);
            }
        });
        stop.setDisable(!context.session().work().running().get());
    }

    private void stop() {
        cancelRun.run();
        say(Text.of("program.stopped"));
    }

    private void say(Text message) {
        problem.setText(context.text(message));
        Controls.show(problem, true);
    }

    @Override
    public boolean isIn(Workspace workspace) {
        return true;
    }

    @Override
    public void update(Workspace workspace) {}
}
