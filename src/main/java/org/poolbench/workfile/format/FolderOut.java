package org.poolbench.workfile.format;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.poolbench.message.Progress;

/** Writes the entries of one folder in a workfile's zip. Each method returns the name that it was given. */
final class FolderOut {
    private final ZipOutputStream zip;
    private final String prefix;
    private final Set<String> written = new HashSet<>();

    /** @param prefix empty, or ending in a slash */
    FolderOut(ZipOutputStream zip, String prefix) {
        this.zip = zip;
        this.prefix = prefix;
    }

    FolderOut in(String folder) {
        return new FolderOut(zip, prefix + folder);
    }

    /** The first numbered name that is free, such as series/3.f64. */
    String numbered(String stem, String extension) {
        return IntStream.iterate(written.size() + 1, number -> number + 1)
                .mapToObj(number -> stem + number + extension)
                .filter(name -> !written.contains(name))
                .findFirst()
                .orElseThrow();
    }

    @CanIgnoreReturnValue
    String json(String name, JsonElement json) {
        return bytes(name, JsonOut.utf8(json));
    }

    @CanIgnoreReturnValue
    String data(String name, double[] values) {
        return bytes(name, littleEndian(values));
    }

    /** Computed numbers hardly shrink, so no time is spent on trying. */
    @CanIgnoreReturnValue
    String computed(String name, double[] values) {
        return put(name, littleEndian(values), Deflater.NO_COMPRESSION);
    }

    @CanIgnoreReturnValue
    String wholes(String name, int[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes(name, bytes.array());
    }

    @CanIgnoreReturnValue
    String bytes(String name, byte[] content) {
        return put(name, content, Deflater.BEST_SPEED);
    }

    private static byte[] littleEndian(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    private String put(String name, byte[] content, int compression) {
        Progress.checkCancelled();
        try {
            zip.setLevel(compression);
            zip.putNextEntry(new ZipEntry(prefix + name));
            zip.write(content);
            zip.closeEntry();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        written.add(name);
        return name;
    }
}
