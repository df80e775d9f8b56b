package org.poolbench.ui.main;

import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.poolbench.message.Text;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.kit.Session;
import org.poolbench.ui.start.StartScreen;
import org.poolbench.workfile.Workspace;

/** All that the main window shows, in one language. */
public final class MainView extends BorderPane {
    private final Desk desk;
    private final StatusBar status;
    private final Bars bars;
    private final FileActions fileActions;
    private final Node toolBar;

    private @Nullable Workbench built;

    /** @param desks makes the desk, given where confirmations and outputs go */
    public MainView(BiFunction<Consumer<Text>, Consumer<Session.Output>, Desk> desks) {
        ObjectProperty<Text> confirmation = new SimpleObjectProperty<>(Text.EMPTY);
        this.desk = desks.apply(confirmation::set, output -> workbench().present(output));
        this.bars = new Bars(desk);
        this.fileActions = new FileActions(desk);
        WorkActions work = new WorkActions(desk, this::workbench);
        this.status = new StatusBar(desk, confirmation, work.sample.run());
        Menus menus = new Menus(desk, bars, fileActions, work);
        this.toolBar = menus.toolBar();
        setTop(new VBox(menus.menuBar(), toolBar));
        setBottom(status);
    }

    /** Built when data is first opened, so that the start screen comes up sooner. */
    private Workbench workbench() {
        if (built == null) {
            built = new Workbench(desk);
        }
        return built;
    }

    public Desk desk() {
        return desk;
    }

    public void open(Path file) {
        fileActions.open(file);
    }

    public void update(Workspace workspace) {
        bars.update(workspace);
        status.update(workspace);
        Controls.show(toolBar, workspace.data().isPresent());
        desk.stage().setTitle(workspace.data().isPresent() ? desk.text("window.title", workspace.name()) : "Poolbench");
        if (workspace.data().isPresent()) {
            workbench().update(workspace);
            setCenter(workbench());
        } else {
            setCenter(new StartScreen(desk, fileActions.open.run(), fileActions::open, fileActions::openSample));
        }
    }
}
