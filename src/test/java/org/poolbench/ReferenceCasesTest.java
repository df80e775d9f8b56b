package org.poolbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds results against published output and other programs. Each case names its source. */
class ReferenceCasesTest {
    @TestFactory
    List<DynamicTest> cases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (DirectoryStream<Path> groups = Files.newDirectoryStream(Run.REFERENCE, "*.json")) {
            for (Path group : groups) {
                for (JsonElement entry :
                        JsonParser.parseString(Files.readString(group)).getAsJsonArray()) {
                    tests.add(DynamicTest.dynamicTest(
                            entry.getAsJsonObject().get("name").getAsString(), () -> check(entry.getAsJsonObject())));
                }
            }
        }
        return tests;
    }

    private static void check(JsonObject reference) {
        String name = reference.get("name").getAsString();
        Stream<String> data = reference.has("data")
                ? Stream.of("import \"" + reference.get("data").getAsString() + "\"")
                : Stream.empty();
        Run run = Run.in(
                Run.REFERENCE,
                Stream.concat(data, words(reference, "commands").stream()).toArray(String[]::new));
        if (reference.has("error")) {
            words(reference, "error")
                    .forEach(word -> assertThat(run.refusal()).as(name).containsIgnoringCase(word));
            return;
        }
        assertThat(run.noteCodes()).as(name).containsAll(words(reference, "notes"));
        compare(
                name,
                reference.get("expect"),
                run.last(),
                reference.has("tolerance") ? reference.get("tolerance").getAsDouble() : 2e-7);
    }

    private static List<String> words(JsonObject reference, String key) {
        return reference.has(key)
                ? reference.getAsJsonArray(key).asList().stream()
                        .map(JsonElement::getAsString)
                        .toList()
                : List.of();
    }

    /** A number in quotes comes from a printed table, and may be off by one in its last digit. */
    private static void compare(String path, JsonElement expected, JsonElement actual, double tolerance) {
        assertThat(actual).as(path).isNotNull();
        if (expected.isJsonObject()) {
            Map<String, JsonElement> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            found.putAll(actual.getAsJsonObject().asMap());
            // A p-value far in the tail magnifies the error of its statistic.
            expected.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) -> compare(
                            path + "/" + key, value, found.get(key), key.equals("p") ? 100 * tolerance : tolerance));
        } else if (expected.getAsString().matches("[a-z]+")) {
            assertThat(actual.getAsString()).as(path).isEqualTo(expected.getAsString());
        } else {
            double printing = expected.getAsJsonPrimitive().isString()
                    ? 1.01 * new BigDecimal(expected.getAsString()).ulp().doubleValue()
                    : 0;
            assertThat(actual.getAsDouble())
                    .as(path)
                    .isCloseTo(expected.getAsDouble(), within(printing + tolerance * Math.abs(expected.getAsDouble())));
        }
    }
}
