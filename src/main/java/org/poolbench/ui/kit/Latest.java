package org.poolbench.ui.kit;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.poolbench.message.Progress;

/** Background work of which only the newest request matters, such as a preview. */
public final class Latest {
    private static final double UNKNOWN = -1;

    private final Background background;
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final DoubleProperty progress = new SimpleDoubleProperty(UNKNOWN);
    private Runnable cancel = () -> {};
    private int requests;

    public Latest(Background background) {
        this.background = background;
    }

    public <T> void run(Function<Progress, T> work, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        cancel.run();
        int request = ++requests;
        progress.set(UNKNOWN);
        running.set(true);
        AtomicInteger shownPercent = new AtomicInteger(-1);
        Progress watcher = fraction -> {
            if (shownPercent.getAndSet((int) (100 * fraction)) != (int) (100 * fraction)) {
                background.ui().execute(() -> progress.set(request == requests && fraction < 1 ? fraction : UNKNOWN));
            }
        };
        Runnable canceller = background.run(
                () -> work.apply(watcher),
                result -> finish(() -> onDone.accept(result)),
                failure -> finish(() -> onFailure.accept(failure)));
        cancel = request == requests && running.get() ? canceller : cancel;
    }

    private void finish(Runnable report) {
        cancel = () -> {};
        running.set(false);
        report.run();
    }

    public void cancel() {
        cancel.run();
        running.set(false);
    }

    public ReadOnlyBooleanProperty running() {
        return running;
    }

    /** From 0 to 1, or negative if unknown. */
    public ReadOnlyDoubleProperty progress() {
        return progress;
    }
}
