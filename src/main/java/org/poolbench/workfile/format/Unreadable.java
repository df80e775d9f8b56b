package org.poolbench.workfile.format;

import java.util.Optional;
import java.util.function.Supplier;

/** Part of a workfile is damaged, or holds something that this release does not know. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** @param what the key, word or entry that could not be read */
    Unreadable(String what) {
        super(what, null, false, false);
    }

    static void unless(boolean sound, String what) {
        if (!sound) {
            throw new Unreadable(what);
        }
    }

    /** Empty if what is read proves unreadable. */
    static <T> Optional<T> attempt(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (Unreadable e) {
            return Optional.empty();
        }
    }
}
