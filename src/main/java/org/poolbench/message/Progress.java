package org.poolbench.message;

import java.util.concurrent.CancellationException;

/** Hears how far long work has come. Work is cancelled by interrupting its thread. */
@FunctionalInterface
public interface Progress {
    Progress UNWATCHED = fraction -> {};

    void show(double fraction);

    default void reached(double fraction) {
        checkCancelled();
        show(fraction);
    }

    static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
