package org.poolbench.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.Shell;
import org.poolbench.ui.kit.NativeFileDialogs;
import org.poolbench.ui.kit.Settings;

/** Drives the real window in a new process, and prints the seconds from each step to its drawn result. */
public final class Clicks {
    /** A user takes at least this long to find a file in the system's dialog, and half as long to read each screen. */
    private static final long CHOOSING_NANOS = 3_000_000_000L;

    private final Shell shell;

    private Clicks(Shell shell) {
        this.shell = shell;
    }

    /** The argument is a workbook, or a panel of about 2,000 rows. */
    public static void main(String[] arguments) {
        Application.launch(Probe.class, arguments);
    }

    public static final class Probe extends Application {
        @Override
        public void start(Stage stage) {
            Shell shell = new Shell(stage, Settings.ofUser(), new NativeFileDialogs());
            shell.show();
            shell.rehearse();
            new Thread(() -> {
                        try {
                            new Clicks(shell).use(getParameters().getRaw().get(0));
                        } catch (RuntimeException e) {
                            System.out.println(e);
                            Runtime.getRuntime().halt(1);
                        }
                        Runtime.getRuntime().halt(0);
                    })
                    .start();
        }
    }

    private void use(String file) {
        pause(CHOOSING_NANOS);
        time("Import dialog", () -> shell.open(file));
        if (file.endsWith(".xlsx")) {
            return;
        }
        time("Import", () -> fire("#importer-import"));
        time("Estimate dialog", () -> fire("#window-estimate"));
        settle(() -> fire("#window-cancel"));
        command("Estimate", "ls(cx=f) y c x1 x2 x3");
        for (String view : List.of("effects", "residuals", "tests")) {
            time("View of " + view, () -> fire("#equation-" + view));
        }
        time("Hausman test", () -> fire("#test-ranhaus"));
        time("Test of variances", () -> fire("#test-hettest"));
        command("Random effects", "ls(cx=r) y c x1 x2 x3");
        command("Compare", "compare");
        command("Describe", "describe");
        command("Line graph", "line y");
        command("Scatter", "scat x1 y");
        command("Which model?", "choose y c x1 x2 x3");
        time("Write-up dialog", () -> fire("#writeup-menu"));
    }

    private void command(String title, String text) {
        time(title, () -> shell.context().perform(Statement.parse(text)));
    }

    private static void fire(String selector) {
        Window.getWindows().stream()
                .flatMap(window -> window.getScene().getRoot().lookupAll(selector).stream())
                .filter(ButtonBase.class::isInstance)
                .map(ButtonBase.class::cast)
                .filter(button -> !button.isDisabled())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new IllegalStateException("No button " + selector))
                .fire();
    }

    private static void time(String title, Runnable click) {
        pause(CHOOSING_NANOS / 2);
        long start = System.nanoTime();
        settle(click);
        System.out.println(title + "\t" + (System.nanoTime() - start) / 1e9);
    }

    private static void pause(long nanos) {
        LockSupport.parkNanos(nanos);
    }

    /** Until nothing is being computed for three pulses: the second waits for the first one to be drawn, and the third follows it. */
    private static void settle(Runnable click) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                click.run();
            } catch (RuntimeException e) {
                done.completeExceptionally(e);
            }
            new AnimationTimer() {
                private int quiet;

                @Override
                public void handle(long now) {
                    quiet = isWorking() ? 0 : quiet + 1;
                    if (quiet == 3) {
                        stop();
                        done.complete(true);
                    }
                }
            }.start();
        });
        done.join();
    }

    private static boolean isWorking() {
        Thread[] threads = new Thread[2 * Thread.activeCount()];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .anyMatch(thread -> thread.getName().equals("poolbench-work")
                        || (thread.getName().equals("poolbench-painter")
                                && thread.getState() == Thread.State.RUNNABLE));
    }
}
