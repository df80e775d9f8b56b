package org.poolbench.installer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Joins the jars of JavaFX's graphics module for several systems into one. The libraries for the two kinds of Mac have
 * the same names, so each pair becomes one universal library, as Apple's lipo would make it.
 */
public final class JavaFxForAll {
    private static final int UNIVERSAL_MAGIC = 0xCAFEBABE;

    /** Each part starts on a page of Apple's own processors, which has 2^14 bytes. */
    private static final int PAGE_BITS = 14;

    private JavaFxForAll() {}

    /** The arguments are the folder of the jars, and the jar to write. */
    public static void main(String[] arguments) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Path.of(arguments[1])))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, List<byte[]>> file :
                    versions(Path.of(arguments[0])).entrySet()) {
                boolean library = file.getKey().endsWith(".dylib");
                if (file.getValue().size() != (library ? 2 : 1)) {
                    throw new IllegalStateException(file.getValue().size() + " versions of " + file.getKey());
                }
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(library ? universal(file.getValue()) : file.getValue().get(0));
            }
        }
    }

    /** The distinct contents under each name. */
    private static Map<String, List<byte[]>> versions(Path folder) throws IOException {
        Map<String, List<byte[]>> files = new TreeMap<>();
        try (Stream<Path> jars = Files.list(folder)) {
            for (Path jar : jars.sorted().toList()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : Collections.list(zip.entries())) {
                        if (!entry.getName().matches(".*/|META-INF/.*|module-info.class|javafx-swt.jar")) {
                            add(
                                    zip.getInputStream(entry),
                                    files.computeIfAbsent(entry.getName(), name -> new ArrayList<>()));
                        }
                    }
                }
            }
        }
        return files;
    }

    private static void add(InputStream in, List<byte[]> known) throws IOException {
        byte[] content = in.readAllBytes();
        if (known.stream().noneMatch(other -> Arrays.equals(other, content))) {
            known.add(content);
        }
    }

    /** Each part keeps its own signature, since it is copied whole. */
    private static byte[] universal(List<byte[]> parts) {
        int page = 1 << PAGE_BITS;
        ByteBuffer whole = ByteBuffer.allocate(
                parts.stream().mapToInt(part -> part.length + page).sum() + page);
        whole.putInt(UNIVERSAL_MAGIC).putInt(parts.size());
        int end = page;
        for (byte[] part : parts) {
            int start = (end + page - 1) / page * page;
            ByteBuffer header = ByteBuffer.wrap(part).order(ByteOrder.LITTLE_ENDIAN);
            // The processor's type and subtype follow the part's own magic number.
            whole.putInt(header.getInt(4))
                    .putInt(header.getInt(8))
                    .putInt(start)
                    .putInt(part.length)
                    .putInt(PAGE_BITS);
            whole.put(start, part);
            end = start + part.length;
        }
        return Arrays.copyOf(whole.array(), end);
    }
}
