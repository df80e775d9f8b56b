package org.poolbench.ui.main;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.layout.VBox;
import org.poolbench.command.Significance;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.message.Choice;
import org.poolbench.message.Language;
import org.poolbench.message.OperatingSystem;
import org.poolbench.message.Text;
import org.poolbench.message.Version;
import org.poolbench.model.Convention;
import org.poolbench.option.Option;
import org.poolbench.ui.help.FaultLogDialog;
import org.poolbench.ui.help.HelpDialog;
import org.poolbench.ui.help.HelpTopics;
import org.poolbench.ui.help.ManualDialog;
import org.poolbench.ui.help.ManualPage;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Languages;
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
    final Action search;

    private final WindowContext context;
    private final Runnable onSettings;

    ViewActions(WindowContext context, MainView main, Runnable onSettings) {
        this.context = context;
        this.onSettings = onSettings;
        Session session = context.session();
        this.undo = Action.always("window.undo", session::undo)
                .needing(workspace -> session.canUndo(), "window.nothing-to-undo")
                .shortcut("Shortcut+Z");
        this.redo = Action.always("window.redo", session::redo)
                .needing(workspace -> session.canRedo(), "window.nothing-to-redo")
                .shortcut(OperatingSystem.current() == OperatingSystem.MAC ? "Shortcut+Shift+Z" : "Shortcut+Y");
        this.preferences =
                Action.always("window.preferences", this::showPreferences).shortcut("Shortcut+Comma");
        this.commands = Action.always("window.commands", main::toggleCommands)
                .tickedWhen(main::showsCommands)
                .shortcut("Shortcut+L");
        this.search = Action.always("window.search", main::search).shortcut("Shortcut+K");
        this.tutorial = Action.always("help.tutorial-title", main::startTutorial);
        this.topics = Action.always("window.help-topics", () -> HelpDialog.show(context, PooledLeastSquares.POOLED))
                .shortcut("F1");
        this.faultLog = Action.always("window.fault-log", () -> FaultLogDialog.show(context));
        this.about = Action.always(
                "window.about",
                () -> Modal.message(context, "window.about", Text.of("window.about-text", Version.current()))
                        .closeButton("window.ok")
                        .show());
    }

    List<Action> themes() {
        return choices(
                Settings.THEME,
                Tone.values(),
                context.settings().get(Settings.THEME).orElse(Tone.LIGHT));
    }

    List<Action> languages() {
        return choices(Settings.LANGUAGE, Language.values(), context.settings().language());
    }

    private <C extends Choice> List<Action> choices(Option<C> option, C[] values, C chosen) {
        return Arrays.stream(values)
                .map(value -> Action.named(value.label(), () -> {
                            context.settings().set(option, value);
                            onSettings.run();
                        })
                        .tickedWhen(() -> value.equals(chosen)))
                .toList();
    }

    List<Action> manual() {
        BiFunction<String, ManualPage, Action> page =
                (key, first) -> Action.always(key, () -> ManualDialog.show(context, first));
        return List.of(
                page.apply("help.guide", ManualPage.GUIDE),
                page.apply("help.which-method", ManualPage.WHICH_METHOD),
                page.apply("help.stata", ManualPage.FROM_STATA),
                page.apply("help.bibliography", ManualPage.BIBLIOGRAPHY));
    }

    List<Action> helpPages() {
        return HelpTopics.all().stream()
                .map(topic -> Action.named(topic.title(), () -> HelpDialog.show(context, topic))
                        .labelled(Text.of("search.help-page", topic.title())))
                .toList();
    }

    private void showPreferences() {
        Controls controls = context.controls();
        Settings settings = context.settings();
        Picker<Language> language = Languages.picker(context, settings.language(), picked -> {});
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
