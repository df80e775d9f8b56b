package org.poolbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.cli.Terminal;

/** One use of {@code poolbench run}, in this process. */
public record Run(int status, String out, String err) {
    public static final Path REFERENCE = Path.of("src/test/resources/reference").toAbsolutePath();

    public static Path data(String name) {
        return REFERENCE.resolve("data/" + name + ".csv");
    }

    public static Run arguments(Path folder, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Terminal.execute(arguments, folder, out, new PrintWriter(err, true), file -> {
            throw new AssertionError("The window was asked for");
        });
        return new Run(status, out.toString(), err.toString());
    }

    /** With JSON output. */
    public static Run in(Path folder, String... commands) {
        return arguments(
                folder,
                Stream.concat(
                                Stream.of("run", "--format", "json"),
                                Arrays.stream(commands).flatMap(command -> Stream.of("-e", command)))
                        .toArray(String[]::new));
    }

    public static Run on(Path data, String... commands) {
        return in(
                data.getParent(),
                Stream.concat(Stream.of("import \"" + data + "\""), Arrays.stream(commands))
                        .toArray(String[]::new));
    }

    public static Run on(String data, String... commands) {
        return on(data(data), commands);
    }

    public List<JsonObject> outputs() {
        assertThat(status).as(err).isZero();
        return out.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    public JsonObject last() {
        return outputs().get(outputs().size() - 1);
    }

    public JsonElement at(String... path) {
        JsonElement element = last();
        for (String key : path) {
            assertThat(element.getAsJsonObject().keySet()).contains(key);
            element = element.getAsJsonObject().get(key);
        }
        return element;
    }

    public double number(String... path) {
        return at(path).getAsDouble();
    }

    public List<String> noteCodes() {
        return notes("code");
    }

    public List<String> notes(String field) {
        return outputs().stream()
                .flatMap(output -> output.getAsJsonArray("notes").asList().stream())
                .map(note -> note.getAsJsonObject().get(field).getAsString())
                .toList();
    }

    /** The rows of the last table, each with its cells joined by a bar. */
    public List<String> rows() {
        return last().getAsJsonArray("rows").asList().stream()
                .map(row -> row.getAsJsonArray().asList().stream()
                        .map(cell -> cell.isJsonNull() ? "NA" : cell.getAsString())
                        .collect(Collectors.joining("|")))
                .toList();
    }

    /** The message of a run that was refused for a fault of the user's. */
    public String refusal() {
        assertThat(status).as(out).isEqualTo(1);
        assertThat(err).doesNotContain("fault of its own", "\tat ");
        return err;
    }
}
