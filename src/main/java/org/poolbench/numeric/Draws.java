package org.poolbench.numeric;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.message.Progress;

/** Repeats a random experiment on every processor. Each draw has its own generator, so the results do not depend on their number. */
public final class Draws {
    private Draws() {}

    /** The results in order. Progress is reported, and an interrupt is heeded, on the calling thread. */
    public static <T> List<T> of(int count, long seed, Progress progress, Function<SplittableRandom, T> draw) {
        SplittableRandom parent = new SplittableRandom(seed);
        List<SplittableRandom> generators =
                Stream.generate(parent::split).limit(count).toList();
        return numbered(count, progress, i -> draw.apply(generators.get(i)));
    }

    /** The same, for draws that make their own generator from their number. */
    public static <T> List<T> numbered(int count, Progress progress, IntFunction<T> draw) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        Thread caller = Thread.currentThread();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    try {
                        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                            if (Thread.currentThread().equals(caller)) {
                                progress.reached((double) i / count);
                            }
                            results.set(i, draw.apply(i));
                        }
                    } finally {
                        // A worker that fails or is cancelled leaves nothing for the others to start.
                        next.set(count);
                    }
                });
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
