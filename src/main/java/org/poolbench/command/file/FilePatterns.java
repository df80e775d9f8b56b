package org.poolbench.command.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Attempt;
import org.poolbench.message.UserError;

/** The files that an import names. In a name, * stands for any characters and ? for one. */
public final class FilePatterns {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private FilePatterns() {}

    /** Several names are each in quotes, since one name may have spaces and no quotes. */
    public static List<String> names(String arguments) {
        return arguments.startsWith("\"") ? Syntax.names(arguments) : List.of(arguments);
    }

    static List<Path> files(Call call) {
        List<String> names = names(call.arguments());
        if (names.contains("")) {
            throw UserError.of("command.file-needed", call.statement().verb());
        }
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            List<Path> found = matching(name, call.environment()::resolve);
            if (found.isEmpty()) {
                throw UserError.of("import.combine.no-file-matches", name).at(name);
            }
            files.addAll(found);
        }
        return files.stream().distinct().toList();
    }

    /** A name without wildcards, or of a file that exists, is taken as it is. */
    public static List<Path> matching(String name, Function<String, Path> resolve) {
        int wildcard = IntStream.range(0, name.length())
                .filter(at -> "*?".indexOf(name.charAt(at)) >= 0)
                .findFirst()
                .orElse(-1);
        if (wildcard < 0
                || Attempt.of(() -> resolve.apply(name))
                        .result()
                        .filter(Files::exists)
                        .isPresent()) {
            return List.of(resolve.apply(name));
        }
        int start = Math.max(name.lastIndexOf('/', wildcard), name.lastIndexOf('\\', wildcard)) + 1;
        List<Path> found = List.of(resolve.apply(name.substring(0, start)));
        for (String part : name.substring(start).split("[/\\\\]", -1)) {
            found = found.stream()
                    .filter(Files::isDirectory)
                    .flatMap(folder -> within(folder, part).stream())
                    .toList();
        }
        return found.stream()
                .filter(file -> Files.isRegularFile(file) && !isOwnFile(file))
                .toList();
    }

    private static List<Path> within(Path folder, String part) {
        Pattern pattern = Pattern.compile(
                Pattern.quote(part).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        try (Stream<Path> entries = Files.list(folder)) {
            return inOrder(
                    entries.filter(entry -> pattern.matcher(nameOf(entry)).matches() && !isHidden(entry))
                            .toList());
        } catch (IOException | UncheckedIOException e) {
            throw UserError.of("import.cannot-open", folder.toString());
        }
    }

    /** By name, with 2 before 10. */
    public static List<Path> inOrder(List<Path> files) {
        return files.stream()
                .sorted(Comparator.comparing(file -> DIGITS.matcher(
                                file.toString().toLowerCase(Locale.ROOT))
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group())))
                .toList();
    }

    /** Excel keeps a file such as ~$gdp.xlsx beside one that is open. */
    private static boolean isHidden(Path entry) {
        return nameOf(entry).startsWith(".") || nameOf(entry).startsWith("~$");
    }

    private static boolean isOwnFile(Path file) {
        return nameOf(file).matches("(?i).*\\.(pool|prg)");
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
