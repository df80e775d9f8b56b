package org.poolbench.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.NoSuchElementException;
import java.util.Optional;

/** The files inside the application. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(String name) {
        return find(name).orElseThrow(() -> new NoSuchElementException(name));
    }

    static Optional<byte[]> find(String name) {
        try (InputStream in = Resources.class.getResourceAsStream("/org/poolbench/" + name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
