package org.poolbench.ui.kit;

import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Runs work off the UI thread and hands its result back on it. */
public record Background(Executor worker, Executor ui) {
    public static Background threads() {
        return new Background(
                work -> {
                    Thread thread = new Thread(work, "poolbench-work");
                    thread.setDaemon(true);
                    thread.start();
                },
                Platform::runLater);
    }

    /** Everything on the calling thread, for view models without a window. */
    public static Background immediate() {
        return new Background(Runnable::run, Runnable::run);
    }

    /** Returns what cancels the work: it is interrupted, and neither callback is called. */
    public <T> Runnable run(Supplier<T> work, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        AtomicBoolean cancelled = new AtomicBoolean();
        FutureTask<Runnable> task = new FutureTask<>(() -> {
            Runnable report = attempt(work, onDone, onFailure);
            ui.execute(() -> {
                if (!cancelled.get()) {
                    report.run();
                }
            });
            return report;
        });
        worker.execute(task);
        return () -> {
            cancelled.set(true);
            task.cancel(true);
        };
    }

    private static <T> Runnable attempt(Supplier<T> work, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        try {
            T result = work.get();
            return () -> onDone.accept(result);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
            return () -> onFailure.accept(failure);
        }
    }
}
