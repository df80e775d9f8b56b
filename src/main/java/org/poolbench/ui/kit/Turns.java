package org.poolbench.ui.kit;

import java.util.ArrayDeque;
import java.util.Deque;

/** Background jobs that run one after another. Cancelling one leaves the others in line. */
final class Turns {
    private final Latest work;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private Runnable current = () -> {};

    Turns(Latest work) {
        this.work = work;
    }

    /** Starts a job now or in its turn, and returns what cancels this job alone. One that starts work calls {@link #next} after it. */
    Runnable add(Runnable job) {
        if (work.running().get()) {
            waiting.add(job);
        } else {
            start(job);
        }
        return () -> {
            if (!waiting.remove(job) && current.equals(job)) {
                cancelRunning();
            }
        };
    }

    private void start(Runnable job) {
        current = job;
        job.run();
    }

    void next() {
        while (!waiting.isEmpty() && !work.running().get()) {
            start(waiting.remove());
        }
    }

    void cancelRunning() {
        work.cancel();
        next();
    }
}
