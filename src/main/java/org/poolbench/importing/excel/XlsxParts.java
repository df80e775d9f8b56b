package org.poolbench.importing.excel;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.poolbench.importing.Limits;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.WatchedStream;
import org.poolbench.message.Progress;

/** The parts in a workbook's zip archive, and the relationships that lead from one to another (ECMA-376, part 2). */
final class XlsxParts {
    /** @param kind the last word of its type, which the Strict and Transitional dialects share */
    record Link(String id, String kind, String part) {}

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final LongConsumer onBytes;
    private long unpacked;

    XlsxParts(ZipFile zip, Progress progress) {
        this.zip = zip;
        long declared = 0;
        for (ZipEntry entry : listed(zip)) {
            entries.put(resolve("", entry.getName()), entry);
            declared += entry.getSize();
            Limits.checkUnpacked(declared);
        }
        this.onBytes = WatchedStream.towards(Math.max(1, declared), progress).andThen(bytes -> {
            unpacked += bytes;
            Limits.checkUnpacked(unpacked);
        });
    }

    private static List<? extends ZipEntry> listed(ZipFile zip) {
        try {
            return zip.stream().toList();
        } catch (IllegalArgumentException malformedName) {
            throw new DamagedFile(malformedName);
        }
    }

    boolean has(String part) {
        return entries.containsKey(part);
    }

    /** The links from a part, or from the archive itself if the name is empty. */
    List<Link> links(String part) throws IOException {
        String listing = resolve(part, "_rels/" + part.substring(part.lastIndexOf('/') + 1) + ".rels");
        return !has(listing)
                ? List.of()
                : read(listing, xml -> {
                    List<Link> links = new ArrayList<>();
                    while (xml.nextChild(1, "Relationship")) {
                        String type = xml.attribute("Type", "");
                        links.add(new Link(
                                xml.attribute("Id", ""),
                                type.substring(type.lastIndexOf('/') + 1),
                                resolve(part, xml.attribute("Target", ""))));
                    }
                    return links;
                });
    }

    /** The name of the part that a target means. Letter case and the escaping of characters do not count. */
    static String resolve(String from, String target) {
        String path = unescaped(target).replace('\\', '/').toLowerCase(Locale.ROOT);
        String whole = path.startsWith("/") ? path : from.substring(0, from.lastIndexOf('/') + 1) + path;
        Deque<String> steps = new ArrayDeque<>();
        for (String step : whole.split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String unescaped(String target) {
        return URLDecoder.decode(
                target.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    <T> T read(String part, Function<XmlCursor, T> reading) throws IOException {
        ZipEntry entry = entries.get(part);
        if (entry == null) {
            throw new DamagedFile("A link leads to a part");
        }
        try (Unpacking in = new Unpacking(new WatchedStream(zip.getInputStream(entry), onBytes))) {
            XmlCursor xml = new XmlCursor(in);
            T result = reading.apply(xml);
            xml.finish();
            // A changed digit leaves the XML well formed.
            DamagedFile.unless(in.getChecksum().getValue() == entry.getCrc(), "A part matches its checksum");
            return result;
        }
    }

    /** Keeps a failing disk apart from a damaged file, which the XML parser would report alike. */
    private static final class Unpacking extends CheckedInputStream {
        Unpacking(InputStream in) {
            super(in, new CRC32());
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            try {
                return super.read(buffer, offset, length);
            } catch (ZipException | EOFException e) {
                throw new DamagedFile(e);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
