package org.poolbench.importing.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.poolbench.importing.Limits;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.RefusedFile;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;

/**
 * Unpacks an archive, and the archives in it, into a temporary folder that lasts until it is closed. The copies are
 * numbered, so no name in an archive ever becomes a path.
 */
final class Unpacking implements Closeable {
    private static final String GZIP = "\u001F\u008B";
    private static final Set<ZipMethod> METHODS =
            EnumSet.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2);

    private final Path folder = Files.createTempDirectory("poolbench-unpacked-");
    private final List<Path> copies = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final LongConsumer checkSize;
    private long unpacked;
    private int entries;

    /** @param checkSize hears how many bytes have come out so far, whatever the archives declare */
    Unpacking(LongConsumer checkSize) throws IOException {
        this.checkSize = checkSize;
    }

    /** The files that may hold data. */
    List<Member> members() {
        return members;
    }

    /** The names of all files that zips hold, unpacked or not. */
    List<String> names() {
        return names;
    }

    void unpack(Path archive, String name) throws IOException {
        open(new Member(name, archive), 0, false);
    }

    private void open(Member file, int depth, boolean inZip) throws IOException {
        String head = head(file.copy());
        boolean isZip = head.startsWith("PK\u0003\u0004") || head.startsWith("PK\u0005\u0006");
        if (head.startsWith(GZIP)) {
            checkDepth(depth);
            Path copy = copied(() -> new GZIPInputStream(Files.newInputStream(file.copy()), 1 << 16));
            open(new Member(file.name().replaceFirst("(?i)\\.gz$", ""), copy), depth + 1, inZip);
        } else if (isZip && ZipKind.of(file.copy()) == ZipKind.ARCHIVE) {
            checkDepth(depth);
            unzip(file.copy(), depth == 0 ? "" : file.name().replaceFirst("(?i)\\.zip$", "") + "/", depth + 1);
        } else {
            if (isZip) {
                weigh(file.copy());
            }
            members.add(file);
            if (inZip) {
                names.add(file.name());
            }
        }
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
    }

    private static void checkDepth(int depth) {
        if (depth >= Limits.ARCHIVE_DEPTH) {
            throw UserError.of("import.format.nested-too-deep", Limits.ARCHIVE_DEPTH);
        }
    }

    private void unzip(Path file, String prefix, int depth) throws IOException {
        try (ZipFile zip = opened(file)) {
            List<ZipArchiveEntry> listed = Collections.list(zip.getEntries());
            entries += listed.size();
            if (entries > Limits.ARCHIVE_ENTRIES) {
                throw UserError.of("import.format.too-many-entries", Limits.ARCHIVE_ENTRIES);
            }
            DamagedFile.unless(
                    ZipKind.of(listed.stream().map(ZipArchiveEntry::getName)) == ZipKind.ARCHIVE,
                    "A document can be listed");
            Function<ZipArchiveEntry, String> naming = EntryNames.of(listed);
            listed.sort(Comparator.comparing(naming));
            for (ZipArchiveEntry entry : listed) {
                String name = prefix + naming.apply(entry);
                if (name.endsWith("/") || Member.isLitter(name)) {
                    continue;
                }
                if (Member.mayBeData(name)) {
                    open(new Member(name, copied(zip, entry)), depth, true);
                } else {
                    names.add(name);
                }
            }
        }
    }

    /** A workbook is a zip itself, and what it unpacks to counts too. */
    private void weigh(Path workbook) throws IOException {
        try (ZipFile zip = opened(workbook)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                transfer(() -> zip.getInputStream(entry), OutputStream.nullOutputStream());
            }
        }
    }

    private static ZipFile opened(Path file) {
        return parsed(() -> ZipFile.builder()
                .setPath(file)
                .setCharset(StandardCharsets.ISO_8859_1)
                .get());
    }

    private Path copied(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new RefusedFile(RefusedFile.Reason.PASSWORD);
        }
        if (!METHODS.contains(ZipMethod.getMethodByCode(entry.getMethod()))) {
            throw UserError.of("import.format.unknown-compression");
        }
        CRC32 checksum = new CRC32();
        Path copy = copied(() -> new CheckedInputStream(zip.getInputStream(entry), checksum));
        DamagedFile.unless(checksum.getValue() == entry.getCrc(), "A file matches its checksum");
        return copy;
    }

    private Path copied(Parsing<InputStream> content) throws IOException {
        Path copy = folder.resolve(Integer.toString(copies.size()));
        copies.add(copy);
        try (OutputStream out = Files.newOutputStream(copy)) {
            transfer(content, out);
        } catch (IOException e) {
            Progress.checkCancelled();
            throw UserError.of("import.format.cannot-unpack", String.valueOf(folder.getParent()));
        }
        return copy;
    }

    private void transfer(Parsing<InputStream> content, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = parsed(content)) {
            for (int count; (count = parsed(() -> in.read(buffer))) >= 0; ) {
                Progress.checkCancelled();
                unpacked += count;
                checkSize.accept(unpacked);
                out.write(buffer, 0, count);
            }
        }
    }

    @FunctionalInterface
    private interface Parsing<T> {
        T run() throws IOException;
    }

    /** Keeps what the libraries find wrong with an archive apart from a disk that is full. */
    private static <T> T parsed(Parsing<T> step) {
        try {
            return step.run();
        } catch (IOException | IllegalArgumentException e) {
            throw new DamagedFile(e);
        }
    }

    /** A copy that a virus scanner still holds must not fail the import. */
    @Override
    public void close() {
        Stream.concat(copies.stream(), Stream.of(folder)).map(Path::toFile).forEach(file -> {
            if (!file.delete()) {
                file.deleteOnExit();
            }
        });
    }
}
