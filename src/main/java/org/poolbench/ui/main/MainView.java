package org.poolbench.ui.main;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.poolbench.command.Output;
import org.poolbench.message.Text;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.ProgramText;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.search.SearchBox;
import org.poolbench.ui.start.SampleData;
import org.poolbench.ui.start.StartScreen;
import org.poolbench.ui.tutorial.Tutorial;
import org.poolbench.workfile.Workspace;

/** All that the main window shows, in one language. */
public final class MainView extends StackPane {
    private final WindowContext context;
    private final StatusBar status;
    private final Bars bars;
    private final FileActions files;
    private final Menus menus;
    private final BorderPane frame = new BorderPane();
    private final VBox top;
    private final VBox tutorialPlace = new VBox();
    private @Nullable Workbench built;
    private @Nullable Tutorial tutorial;

    /**
     * @param contexts makes the context, given where confirmations and outputs go
     * @param onSettings is called when a preference has changed
     */
    public MainView(BiFunction<Consumer<Text>, Consumer<List<Output>>, WindowContext> contexts, Runnable onSettings) {
        ObjectProperty<Text> confirmation = new SimpleObjectProperty<>(Text.EMPTY);
        this.context = contexts.apply(confirmation::set, this::present);
        this.bars = new Bars(context);
        this.files = new FileActions(context, this::openProgram);
        WorkActions work = new WorkActions(context, this::workbench);
        this.status = new StatusBar(context, confirmation, work.sample.run());
        this.menus = new Menus(context, bars, files, work, new ViewActions(context, this, onSettings));
        this.top = new VBox(menus.menuBar(), tutorialPlace);
        frame.setTop(top);
        frame.setBottom(status);
        frame.setMinSize(0, 0);
        getChildren().add(frame);
    }

    /** Built when it is first needed, so that the start screen comes up sooner. */
    private Workbench workbench() {
        if (built == null) {
            built = new Workbench(context);
            top.getChildren().add(1, menus.toolBar());
            frame.setCenter(built);
            update();
        }
        return Objects.requireNonNull(built);
    }

    private void present(List<Output> outputs) {
        workbench().tabs.present(outputs);
    }

    public void estimate() {
        menus.work().estimate.run().run();
    }

    void toggleCommands() {
        workbench().commands.toggle();
    }

    boolean showsCommands() {
        return built != null && built.commands.isOpen();
    }

    void search() {
        SearchBox.show(context, this, () -> Catalogue.of(context, menus));
    }

    void startTutorial() {
        tutorial().start();
    }

    private Tutorial tutorial() {
        if (tutorial == null) {
            tutorial = new Tutorial(context, tutorialPlace, () -> files.openSample(SampleData.FATALITIES));
        }
        return tutorial;
    }

    public WindowContext context() {
        return context;
    }

    public FileActions files() {
        return files;
    }

    /** Opens what another view, in another language, has open. */
    public void takeOver(MainView old) {
        if (old.built != null) {
            workbench().tabs.reopen(old.built.tabs);
        }
        if (old.tutorial != null && old.tutorial.isRunning()) {
            tutorial().takeOver(old.tutorial);
        }
    }

    public void openProgram(ProgramText program) {
        workbench().tabs.openProgram(program);
    }

    public List<ProgramText> unsavedPrograms() {
        return built == null ? List.of() : built.tabs.unsavedPrograms();
    }

    public void quit() {
        Runnable close = () -> files.confirmDiscard(context.stage()::close);
        if (!unsavedPrograms().isEmpty()) {
            Modal.message(context, "window.unsaved-title", Text.of("program.unsaved"))
                    .button("window.discard", close)
                    .closeButton("window.cancel")
                    .show();
        } else {
            close.run();
        }
    }

    public void update() {
        Workspace workspace = context.workspace();
        bars.update(workspace);
        status.update(workspace);
        context.stage()
                .setTitle(
                        workspace.data().isPresent()
                                ? context.text(
                                        "window.title",
                                        workspace.name() + (context.session().hasUnsavedWork() ? "*" : ""))
                                : "Poolbench");
        if (built != null) {
            built.update(workspace);
        } else if (workspace.data().isPresent()) {
            workbench();
        } else if (frame.getCenter() == null) {
            frame.setCenter(
                    new StartScreen(context, files.open.run(), files::open, files::openSample, this::startTutorial));
        }
    }
}
