package org.poolbench.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.poolbench.command.file.FilePatterns;
import org.poolbench.command.file.ImportCommand;
import org.poolbench.command.pool.ReadCommand;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Attempt;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.SafeFiles;

/** The files that data has been read from. They may be a student's only copy, so an export never just replaces one. */
public final class DataFiles {
    private final Set<Path> read = ConcurrentHashMap.newKeySet();

    public void remember(Path file) {
        read.add(file.toAbsolutePath());
    }

    /** A workfile's log names its sources, which may have moved with it. */
    public void rememberFrom(List<String> log, Path workfile) {
        log.stream()
                .flatMap(line -> Attempt.of(() -> sourcesIn(Statement.parse(line))).result().orElse(List.of()).stream())
                .flatMap(name -> Stream.of(name, name.replaceFirst(".*[/\\\\]", "")))
                .forEach(name -> Attempt.of(() -> FilePatterns.matching(name, relative -> beside(workfile, relative)))
                        .result()
                        .ifPresent(files -> files.forEach(this::remember)));
    }

    /** The name may be of another system, and then no export can have it here. */
    private static Path beside(Path workfile, String name) {
        try {
            return workfile.toAbsolutePath().resolveSibling(name);
        } catch (InvalidPathException e) {
            throw UserError.of("command.bad-file-name", name);
        }
    }

    private static List<String> sourcesIn(Statement statement) {
        return new ImportCommand().isOf(statement)
                ? FilePatterns.names(statement.arguments())
                : Syntax.names(statement.arguments()).stream()
                        .limit(1)
                        .filter(first -> new ReadCommand().isOf(statement))
                        .toList();
    }

    /** Writes a file. If data was read from it, the old one is kept beside it, and its name is returned. */
    public Optional<Path> write(Path file, SafeFiles.Content content, Overseer overseer) {
        if (read.stream().noneMatch(source -> isSame(source, file))) {
            SafeFiles.write(file, content);
            return Optional.empty();
        }
        Path kept = freeNameBeside(file);
        overseer.beforeReplacingDataFile(file, kept);
        SafeFiles.write(file, out -> {
            content.writeTo(out);
            SafeFiles.write(kept, copy -> Files.copy(file, copy));
        });
        read.removeIf(source -> isSame(source, file));
        return Optional.of(kept);
    }

    private static Path freeNameBeside(Path file) {
        String name = String.valueOf(file.getFileName());
        String extension = name.substring(name.lastIndexOf('.'));
        String stem = name.substring(0, name.length() - extension.length()) + "-original";
        return file.resolveSibling(
                Names.unused(stem, taken -> Files.exists(file.resolveSibling(taken + extension))) + extension);
    }

    /** Whether two names lead to one existing file, through links and whatever the letter case. */
    public static boolean isSame(Path first, Path second) {
        try {
            return Files.exists(first) && Files.isSameFile(first, second);
        } catch (IOException absent) {
            return false;
        }
    }
}
