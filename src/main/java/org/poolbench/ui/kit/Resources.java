package org.poolbench.ui.kit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.poolbench.workfile.SafeFiles;

/** The files inside the application. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(String name) {
        try (InputStream in =
                Objects.requireNonNull(Resources.class.getResourceAsStream("/org/poolbench/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path copy(String name, Path folder) {
        Path file = folder.resolve(name.substring(name.lastIndexOf('/') + 1));
        SafeFiles.write(file, out -> out.write(bytes(name)));
        return file;
    }
}
