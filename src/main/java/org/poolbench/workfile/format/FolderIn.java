package org.poolbench.workfile.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.poolbench.message.Progress;

/**
 * The entries of one folder in a workfile's zip.
 *
 * @param prefix empty, or ending in a slash
 */
record FolderIn(ZipFile zip, String prefix) {
    private static final int MOST_BYTES = 1 << 30;

    FolderIn in(String folder) {
        return new FolderIn(zip, prefix + folder);
    }

    List<String> names() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }

    JsonIn json(String name) {
        return JsonIn.parse(name, bytes(name));
    }

    double[] doubles(String name, int count) {
        DoubleBuffer stored = exactly(name, (long) Double.BYTES * count).asDoubleBuffer();
        double[] values = new double[count];
        stored.get(values);
        return values;
    }

    int[] wholes(String name, int count) {
        IntBuffer stored = exactly(name, (long) Integer.BYTES * count).asIntBuffer();
        int[] values = new int[count];
        stored.get(values);
        return values;
    }

    private ByteBuffer exactly(String name, long size) {
        Unreadable.unless(entry(name).getSize() == size, name);
        return ByteBuffer.wrap(bytes(name)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Java does not check a zip entry's checksum by itself, and a flipped bit would be a wrong number. */
    byte[] bytes(String name) {
        Progress.checkCancelled();
        ZipEntry entry = entry(name);
        Unreadable.unless(entry.getSize() >= 0 && entry.getSize() <= MOST_BYTES, name);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            Unreadable.unless(
                    bytes.length == entry.getSize() && in.getChecksum().getValue() == entry.getCrc(), name);
            return bytes;
        } catch (IOException e) {
            throw new Unreadable(name);
        }
    }

    private ZipEntry entry(String name) {
        return Optional.ofNullable(zip.getEntry(prefix + name)).orElseThrow(() -> new Unreadable(name));
    }
}
