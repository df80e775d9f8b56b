package org.poolbench.importing.value;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/** Reads the lists of words that are too long to stand in the code. */
final class WordLists {
    private WordLists() {}

    /** The lists of a properties file, whose words are separated by semicolons. */
    static Map<String, List<String>> read(String name) {
        Properties lists = new Properties();
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(
                        WordLists.class.getResourceAsStream("/org/poolbench/importing/" + name + ".properties")),
                StandardCharsets.UTF_8)) {
            lists.load(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lists.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key, key -> List.of(lists.getProperty(key).split("; ", -1))));
    }
}
