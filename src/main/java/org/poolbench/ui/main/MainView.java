package org.poolbench.ui.main;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.poolbench.message.Text;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Session;
import org.poolbench.ui.start.StartScreen;
import org.poolbench.workfile.Workspace;

/** All that the main window shows, in one language. */
public final class MainView extends BorderPane {
    private final Desk desk;
    private final StatusBar status;
    private final Bars bars;
    private final FileActions files;
    private final Menus menus;
    private final VBox top;
    private @Nullable Workbench built;

    /**
     * @param desks makes the desk, given where confirmations and outputs go
     * @param onSettings is called when a preference has changed
     */
    public MainView(BiFunction<Consumer<Text>, Consumer<List<Session.Output>>, Desk> desks, Runnable onSettings) {
        ObjectProperty<Text> confirmation = new SimpleObjectProperty<>(Text.EMPTY);
        this.desk = desks.apply(confirmation::set, this::present);
        this.bars = new Bars(desk);
        this.files = new FileActions(desk, program -> workbench().tabs.openProgram(program));
        WorkActions work = new WorkActions(desk, this::workbench);
        this.status = new StatusBar(desk, confirmation, work.sample.run());
        this.menus = new Menus(desk, bars, files, work, new ViewActions(desk, this::workbench, onSettings));
        this.top = new VBox(menus.menuBar());
        setTop(top);
        setBottom(status);
    }

    /** Built when it is first needed, so that the start screen comes up sooner. */
    private Workbench workbench() {
        if (built == null) {
            built = new Workbench(desk);
            top.getChildren().add(menus.toolBar());
            setCenter(built);
            update();
        }
        return Objects.requireNonNull(built);
    }

    private void present(List<Session.Output> outputs) {
        workbench().tabs.present(outputs);
    }

    public Desk desk() {
        return desk;
    }

    public FileActions files() {
        return files;
    }

    /** Opens what another view, in another language, has open. */
    public void takeOver(MainView old) {
        if (old.built != null) {
            workbench().tabs.reopen(old.built.tabs);
        }
    }

    public void quit() {
        Runnable close = () -> files.confirmDiscard(desk.stage()::close);
        if (built != null && built.tabs.hasUnsavedPrograms()) {
            Modal.message(desk, "window.unsaved-title", Text.of("program.unsaved"))
                    .button("window.discard", close)
                    .closeButton("window.cancel")
                    .show();
        } else {
            close.run();
        }
    }

    public void update() {
        Workspace workspace = desk.workspace();
        bars.update(workspace);
        status.update(workspace);
        desk.stage()
                .setTitle(
                        workspace.data().isPresent()
                                ? desk.text(
                                        "window.title",
                                        workspace.name() + (desk.session().hasUnsavedWork() ? "*" : ""))
                                : "Poolbench");
        if (built != null) {
            built.update(workspace);
        } else if (workspace.data().isPresent()) {
            workbench();
        } else if (getCenter() == null) {
            setCenter(new StartScreen(desk, files.open.run(), files::open, files::openSample));
        }
    }
}
