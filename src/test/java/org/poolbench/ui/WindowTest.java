package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.robot.Robot;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.Run;
import org.poolbench.ui.kit.Background;
import org.poolbench.ui.kit.FileDialogs;
import org.poolbench.ui.kit.Settings;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real window on a headless screen, with file dialogs that answer as the test says. Any uncaught exception fails. */
abstract class WindowTest {
    /** A click would miss a tab that is still sliding into place. */
    private static final String STILL_TABS =
            "data:text/css,.tab-pane{-fx-open-tab-animation:none;-fx-close-tab-animation:none}";

    /** Holds back all background work, as a busy machine would, to show a test that looks without waiting. */
    private static final long LAG_NANOS = TimeUnit.MILLISECONDS.toNanos(Long.getLong("poolbench.lag", 0));

    @TempDir
    Path folder;

    final FxRobot robot = new FxRobot();
    Path fileToOpen;

    /** What the Open dialog answers when it is not just {@link #fileToOpen}. */
    List<Path> filesToOpen = List.of();
    /** What the Save dialog answers; without it, the suggested name in {@link #folder}. */
    Optional<Path> fileToSave = Optional.empty();

    Shell shell;

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    @BeforeEach
    void start() throws IOException, TimeoutException {
        prepareHome(folder.resolve("home"));
        openWindow();
    }

    /** Leaves in the settings folder what the first window is to find there. */
    void prepareHome(Path home) throws IOException {}

    private void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        FxToolkit.setupFixture(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
            shell = new Shell(new Stage(), new Settings(folder.resolve("home")), lagging(), new FileDialogs() {
                @Override
                public Optional<Path> open(Window owner, Optional<Path> start, List<Kind> kinds) {
                    return Optional.of(fileToOpen);
                }

                @Override
                public List<Path> openSeveral(Window owner, Optional<Path> start, List<Kind> kinds) {
                    return filesToOpen.isEmpty() ? List.of(fileToOpen) : filesToOpen;
                }

                @Override
                public Optional<Path> save(Window owner, Optional<Path> start, String name, Kind kind) {
                    return Optional.of(fileToSave.orElse(folder.resolve(name)));
                }
            });
            shell.context().stage().getScene().getStylesheets().add(STILL_TABS);
            shell.show();
        });
    }

    private static Background lagging() {
        Background threads = Background.threads();
        return new Background(
                work -> threads.worker().execute(() -> {
                    LockSupport.parkNanos(LAG_NANOS);
                    work.run();
                }),
                threads.ui());
    }

    @AfterEach
    void closeWindow() throws TimeoutException {
        FxToolkit.cleanupStages();
        assertThat(uncaught).isEmpty();
    }

    /** Closes the window without a question and opens another, with the same settings folder. */
    void restart() throws TimeoutException {
        closeWindow();
        openWindow();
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
            click(query, () -> nodes(query).stream());
        }
    }

    /**
     * Finds a node and clicks it in one turn of the UI thread, so that it cannot move in between. TestFX's own click
     * glides there through up to 200 points, each of which is styled and painted, and sleeps after every step.
     */
    void click(String what, Supplier<Stream<Node>> candidates) {
        awaitLayout();
        await(what, () -> {
            Optional<Node> target = candidates
                    .get()
                    .filter(node -> node.getLayoutBounds().getWidth() > 0)
                    .findFirst()
                    .filter(node -> !node.getScene().getRoot().isNeedsLayout());
            target.ifPresent(node -> {
                Bounds bounds = node.localToScreen(node.getLayoutBounds());
                // Where the robot is to write next.
                robot.targetWindow(node);
                Robot mouse = new Robot();
                mouse.mouseMove(bounds.getCenterX(), bounds.getCenterY());
                mouse.mouseClick(MouseButton.PRIMARY);
            });
            return target.isPresent();
        });
        awaitLayout();
    }

    /** Returns when the events so far have been handled, and a pulse has laid out what they changed. */
    private void awaitLayout() {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                Platform.runLater(() -> done.complete(true));
            }
        }.start());
        assertThat(done).succeedsWithin(60, TimeUnit.SECONDS);
    }

    /** Chooses from a drop-down list, in which the choice must be in view. */
    void pick(String picker, String choice) {
        click(picker);
        click(
                choice,
                () -> Window.getWindows().stream()
                        .filter(PopupWindow.class::isInstance)
                        .flatMap(popup -> shownIn(popup.getScene().getRoot(), choice)));
    }

    /** Replaces the text of a field, as pasting would. */
    void fill(String field, String text) {
        click(field);
        TextInputControl input = (TextInputControl) node(field);
        onScreen(() -> {
            input.replaceText(0, input.getLength(), text);
            return input;
        });
    }

    /** The text in a field. */
    String textOf(String field) {
        TextInputControl input = (TextInputControl) node(field);
        return onScreen(input::getText);
    }

    /** Whether a control is shown and enabled at this moment. */
    boolean offers(String query) {
        return onScreen(() -> !nodes(query).isEmpty());
    }

    /** Runs a command from the command line of the window, which is unfolded if need be. */
    void enter(String command) {
        if (!offers("#window-type-command")) {
            click("#window-view", "#window-commands-item");
        }
        fill("#window-type-command", command);
        robot.push(KeyCode.ENTER);
    }

    List<String> log() {
        return onScreen(() -> shell.context().workspace().log());
    }

    /** Waits until the log ends with a command. */
    void seeLogged(String command) {
        try {
            await(command, () -> {
                List<String> log = shell.context().workspace().log();
                return !log.isEmpty() && log.get(log.size() - 1).equals(command);
            });
        } catch (AssertionError never) {
            throw new AssertionError("The log " + log() + " does not end with " + command, never);
        }
    }

    List<String> tabs() {
        TabPane pane = (TabPane) node(".tab-pane");
        return onScreen(() -> pane.getTabs().stream().map(Tab::getText).toList());
    }

    void selectTab(String title) {
        clickEntry(".tab-header-area", title);
    }

    /** Presses the cross of a tab. */
    void closeTab(String title) {
        click(
                "the cross of " + title,
                () -> nodes(".tab").stream()
                        .filter(tab -> shownIn(tab, title).findAny().isPresent())
                        .flatMap(tab -> shownIn(tab, ".tab-close-button")));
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

    private Stream<Node> shownIn(Node within, String query) {
        return robot.from(within).lookup(query).queryAll().stream().filter(WindowTest::isShown);
    }

    /** Clicks an entry of a list, by its text. */
    void clickEntry(String list, String text) {
        click(text, () -> nodes(list).stream().flatMap(within -> shownIn(within, text)));
    }

    void doubleClick(String list, String... texts) {
        for (String text : texts) {
            clickEntry(list, text);
            Node owner = node(list);
            // On a busy machine the robot's second click comes too late to count as a double one.
            Platform.runLater(() -> owner.fireEvent(new MouseEvent(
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
            awaitLayout();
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

    void seeNo(String part) {
        await("the end of " + part, () -> texts().stream().noneMatch(text -> text.contains(part)));
    }

    /** Waits for a cell that shows the number, rounded to no fewer than six digits. */
    void seeNumber(double number) {
        await(
                Double.toString(number),
                () -> texts().stream()
                        .filter(text -> text.matches("-?[\\d.]{7,}|-?\\d\\.\\d{4,}E[-+]?\\d+"))
                        .map(BigDecimal::new)
                        .anyMatch(shown -> Math.abs(shown.doubleValue() - number)
                                <= 0.501 * shown.ulp().doubleValue()));
    }

    /** Waits for every coefficient of a run's last equation, with its standard error. */
    void seeCoefficients(Run run) {
        Set<String> terms = run.at("coefficients").getAsJsonObject().keySet();
        assertThat(terms).isNotEmpty();
        for (String term : terms) {
            seeNumber(run.number("coefficients", term, "estimate"));
            seeNumber(run.number("coefficients", term, "stdError"));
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

    /** Opens a data file, as the Import dialog proposes. */
    void importFile(Path file) {
        fileToOpen = file;
        click("#start-open", "#importer-import");
        node("#data-sheet");
    }

    void estimateGrunfeld(String intercept) {
        click("#window-estimate");
        doubleClick("#dialog-series", "inv", "value", "capital");
        click("#intercept-" + intercept, "#dialog-estimate");
    }
}
