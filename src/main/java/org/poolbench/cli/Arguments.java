package org.poolbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.poolbench.command.Commands;
import org.poolbench.message.Attempt;
import org.poolbench.message.OperatingSystem;
import org.poolbench.syntax.Statement;

/** Repairs what a system or its shell has done to the arguments. */
public final class Arguments {
    private Arguments() {}

    /** Java decodes them by the code page on Windows, and as ASCII on Linux when no locale is set. Both lose letters. */
    public static String[] withAllLetters(String[] arguments) {
        try {
            if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
                return restored(arguments, WindowsConsole.commandLine());
            }
            return Arrays.stream(arguments).noneMatch(argument -> argument.indexOf('\uFFFD') >= 0)
                    ? arguments
                    : restored(
                            arguments,
                            List.of(Files.readString(Path.of("/proc/self/cmdline"))
                                    .replaceFirst("\0$", "")
                                    .split("\0", -1)));
        } catch (IOException | LinkageError unavailable) {
            return arguments;
        }
    }

    /** The last words of the whole line, unless they are other words, as when a launcher has expanded a wildcard. */
    static String[] restored(String[] arguments, List<String> line) {
        if (line.size() <= arguments.length) {
            return arguments;
        }
        List<String> own = line.subList(line.size() - arguments.length, line.size());
        return IntStream.range(0, arguments.length)
                        .allMatch(i -> own.get(i).equals(arguments[i])
                                || own.get(i).chars().anyMatch(letter -> letter > 127))
                ? own.toArray(String[]::new)
                : arguments;
    }

    /** cmd.exe keeps single quotes, and splits between them. A command that starts with one would pass for a comment. */
    static String[] withoutSingleQuotes(String[] arguments) {
        List<String> words = List.of(arguments);
        List<String> repaired = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            OptionalInt end =
                    at > 0 && words.get(at - 1).equals("-e") && words.get(at).startsWith("'")
                            ? closing(words, at)
                            : OptionalInt.empty();
            String quoted = String.join(" ", words.subList(at, end.orElse(at) + 1));
            boolean unwraps =
                    end.isPresent() && (end.getAsInt() > at || isCommand(quoted.substring(1, quoted.length() - 1)));
            repaired.add(unwraps ? quoted.substring(1, quoted.length() - 1) : quoted);
            at = end.orElse(at) + 1;
        }
        return repaired.toArray(String[]::new);
    }

    private static OptionalInt closing(List<String> words, int opening) {
        return IntStream.range(opening, words.size())
                .takeWhile(i -> !words.get(i).equals("-e"))
                .filter(i -> words.get(i).endsWith("'")
                        && (i > opening || words.get(i).length() > 1))
                .findFirst();
    }

    private static boolean isCommand(String text) {
        return Attempt.of(() -> Statement.parse(text))
                .result()
                .flatMap(statement -> Commands.find(statement.verb()))
                .isPresent();
    }
}
