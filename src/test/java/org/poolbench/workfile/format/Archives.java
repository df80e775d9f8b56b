package org.poolbench.workfile.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Opens and edits the zip of a workfile, as a user with an archiver could. */
final class Archives {
    private Archives() {}

    static Map<String, byte[]> entries(Path file) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    static String manifest(Path file) throws IOException {
        return new String(entries(file).get(WorkfileWriter.MANIFEST), StandardCharsets.UTF_8);
    }

    static void editEntries(Path file, Consumer<Map<String, byte[]>> edit) throws IOException {
        Map<String, byte[]> entries = entries(file);
        edit.accept(entries);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
    }

    static void editManifest(Path file, Consumer<JsonObject> edit) throws IOException {
        JsonObject manifest = JsonParser.parseString(manifest(file)).getAsJsonObject();
        edit.accept(manifest);
        editEntries(
                file,
                entries ->
                        entries.put(WorkfileWriter.MANIFEST, manifest.toString().getBytes(StandardCharsets.UTF_8)));
    }

    static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    static JsonObject firstEquation(JsonObject manifest) {
        return manifest.getAsJsonArray("equations").get(0).getAsJsonObject();
    }

    static void editText(Path file, String entry, UnaryOperator<String> edit) throws IOException {
        editEntries(file, entries -> {
            String old = new String(entries.get(entry), StandardCharsets.UTF_8);
            assertThat(edit.apply(old)).isNotEqualTo(old);
            entries.put(entry, edit.apply(old).getBytes(StandardCharsets.UTF_8));
        });
    }
}
