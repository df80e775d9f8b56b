package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.ui.kit.FileDialogs;
import org.poolbench.ui.kit.Settings;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** A real window on a headless screen, with file dialogs that answer as the test says. Any uncaught exception fails. */
abstract class WindowTest {
    @TempDir
    Path folder;

    final FxRobot robot = new FxRobot();
    Path fileToOpen;
    Shell shell;

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    @BeforeEach
    void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        FxToolkit.setupFixture(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
            shell = new Shell(new Stage(), new Settings(folder.resolve("home")), new FileDialogs() {
                @Override
                public Optional<Path> open(Window owner, Optional<Path> start, List<Kind> kinds) {
                    return Optional.of(fileToOpen);
                }

                @Override
                public Optional<Path> save(Window owner, Optional<Path> start, String name, Kind kind) {
                    return Optional.of(folder.resolve(name));
                }
            });
            shell.show();
        });
    }

    @AfterEach
    void closeWindow() throws TimeoutException {
        FxToolkit.cleanupStages();
        assertThat(uncaught).isEmpty();
    }

    <T> T onScreen(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
    }

    void await(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> onScreen(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("Never saw " + what + " among " + onScreen(this::texts) + ", with " + uncaught, e);
        }
    }

    /** What matches in the topmost window that has it, shown and enabled. */
    List<Node> nodes(String query) {
        List<Window> windows = new ArrayList<>(Window.getWindows());
        Collections.reverse(windows);
        List<Node> found = new ArrayList<>();
        for (Window window : windows) {
            robot.from(window.getScene().getRoot()).lookup(query).queryAll().stream()
                    .filter(node -> isShown(node) && !node.isDisabled())
                    .forEach(found::add);
            if (!found.isEmpty() || window instanceof Stage) {
                break;
            }
        }
        return found;
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    Node node(String query) {
        await(
                query,
                () -> nodes(query).stream()
                        .anyMatch(node -> node.getLayoutBounds().getWidth() > 0));
        return onScreen(() -> nodes(query).get(0));
    }

    void click(String... queries) {
        for (String query : queries) {
            robot.clickOn(node(query), Motion.DIRECT);
        }
    }

    /** Scrolls a control into view. */
    void reveal(String query) {
        Node target = node(query);
        robot.interact(() -> {
            ScrollPane pane = (ScrollPane) Stream.iterate(target, Objects::nonNull, Node::getParent)
                    .filter(ScrollPane.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            pane.setVvalue(
                    pane.getContent().sceneToLocal(target.localToScene(0, 0)).getY()
                            / pane.getContent().getLayoutBounds().getHeight());
        });
    }

    /** An entry of a list, by its text. */
    Node entry(String list, String text) {
        Node within = node(list);
        await(text, () -> robot.from(within).lookup(text).queryAll().stream().anyMatch(WindowTest::isShown));
        return onScreen(() -> robot.from(within).lookup(text).queryAll().stream()
                .filter(WindowTest::isShown)
                .findFirst()
                .orElseThrow());
    }

    void doubleClick(String list, String... texts) {
        for (String text : texts) {
            Node target = entry(list, text);
            Node owner = onScreen(() -> Stream.iterate(target, Node::getParent)
                    .filter(node -> node instanceof ListView<?> || node instanceof TableView<?>)
                    .findFirst()
                    .orElseThrow());
            robot.clickOn(target, Motion.DIRECT);
            // On a busy machine the robot's second click comes too late to count as a double one.
            robot.interact(() -> owner.fireEvent(new MouseEvent(
                    MouseEvent.MOUSE_CLICKED,
                    0,
                    0,
                    0,
                    0,
                    MouseButton.PRIMARY,
                    2,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    true,
                    false,
                    true,
                    null)));
        }
    }

    /** The text of every label and cell that is shown. */
    List<String> texts() {
        return Window.getWindows().stream()
                .flatMap(window -> robot
                        .from(window.getScene().getRoot())
                        .lookup((Node node) -> node instanceof Labeled && isShown(node))
                        .queryAll()
                        .stream())
                .map(node -> ((Labeled) node).getText())
                .filter(text -> text != null && !text.isEmpty())
                .toList();
    }

    void see(String... parts) {
        for (String part : parts) {
            await(part, () -> texts().stream().anyMatch(text -> text.contains(part)));
        }
    }

    Path export(String format, String name) {
        click("#view-export", "#export-" + format);
        Path file = folder.resolve(name + "." + format);
        see("Exported to " + file);
        return file;
    }

    void openGrunfeld() {
        click("#sample-grunfeld");
        see("10 cross-sections × 20 periods");
    }

    void estimateGrunfeld(String intercept) {
        click("#window-estimate");
        doubleClick("#dialog-series", "inv", "value", "capital");
        click("#intercept-" + intercept, "#dialog-estimate");
    }
}
