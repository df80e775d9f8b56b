package org.poolbench.ui.main;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;
import org.poolbench.command.Significance;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.message.Choice;
import org.poolbench.message.Language;
import org.poolbench.message.Text;
import org.poolbench.message.Version;
import org.poolbench.model.Convention;
import org.poolbench.option.Option;
import org.poolbench.ui.help.FaultLogDialog;
import org.poolbench.ui.help.HelpDialog;
import org.poolbench.ui.help.HelpTopics;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.Session;
import org.poolbench.ui.kit.Settings;
import org.poolbench.ui.kit.Tone;
import org.poolbench.ui.kit.WindowContext;

/** Undo, the preferences, and help. */
final class ViewActions {
    final Action undo;
    final Action redo;
    final Action preferences;
    final Action commands;
    final Action tutorial;
    final Action topics;
    final Action faultLog;
    final Action about;
    final List<Action> themes;
    final List<Action> languages;

    private final WindowContext context;
    private final Runnable onSettings;

    ViewActions(WindowContext context, Supplier<Workbench> workbench, Runnable onSettings) {
        this.context = context;
        this.onSettings = onSettings;
        Session session = context.session();
        this.undo = new Action("window.undo", session::undo, workspace -> session.canUndo(), Optional.empty())
                .shortcut("Shortcut+Z");
        this.redo = new Action("window.redo", session::redo, workspace -> session.canRedo(), Optional.empty())
                .shortcut("Shortcut+Y");
        this.preferences = Action.always("window.preferences", this::showPreferences);
        this.commands = Action.always(
                        "window.commands", () -> workbench.get().commands.toggle())
                .shortcut("Shortcut+K");
        this.tutorial = Action.always("help.tutorial-title", () -> HelpDialog.show(context, HelpTopics.TUTORIAL));
        this.topics = Action.always("window.help-topics", () -> HelpDialog.show(context, PooledLeastSquares.POOLED))
                .shortcut("F1");
        this.faultLog = Action.always("window.fault-log", () -> FaultLogDialog.show(context));
        this.about = Action.always(
                "window.about",
                () -> Modal.message(context, "window.about", Text.of("window.about-text", Version.current()))
                        .closeButton("window.ok")
                        .show());
        this.themes = choices(Settings.THEME, Tone.values());
        this.languages = choices(Settings.LANGUAGE, Language.values());
    }

    private <C extends Choice> List<Action> choices(Option<C> option, C[] values) {
        return Arrays.stream(values)
                .map(value -> Action.always(value.wording().key(), () -> {
                    context.settings().set(option, value);
                    onSettings.run();
                }))
                .toList();
    }

    private void showPreferences() {
        Controls controls = context.controls();
        Settings settings = context.settings();
        Picker<Language> language = controls.picker(Language.values(), settings.language(), picked -> {});
        Picker<Tone> theme =
                controls.picker(Tone.values(), settings.get(Settings.THEME).orElse(Tone.LIGHT), picked -> {});
        Picker<Convention> convention = controls.picker(Convention.values(), settings.convention(), picked -> {});
        Picker<Double> level = Levels.picker(Levels.preferred(context), picked -> {});
        VBox form = new VBox(
                10,
                controls.field("window.language", language),
                controls.field("window.theme", theme),
                controls.field("dialog.convention", convention),
                controls.field("equation.level", level));
        form.setPrefWidth(320);
        Modal modal = new Modal(context, Text.of("window.preferences"), form);
        modal.mainButton("window.ok", () -> {
                    modal.close();
                    if (language.getValue() != settings.language()) {
                        settings.set(Settings.LANGUAGE, language.getValue());
                    }
                    settings.set(Settings.THEME, theme.getValue());
                    settings.set(Settings.CONVENTION, convention.getValue());
                    settings.set(Significance.LEVEL, level.getValue());
                    onSettings.run();
                })
                .show();
    }
}
