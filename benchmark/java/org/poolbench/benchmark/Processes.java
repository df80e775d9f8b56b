package org.poolbench.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs other processes to their end. */
final class Processes {
    static final String JAR = "target/poolbench.jar";

    private record Outcome(int status, String output) {}

    private Processes() {}

    static List<String> java(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(Stream.of(java), Stream.of(arguments)).toList();
    }

    /** The empty home keeps the user's settings and unsaved work out of it. */
    static List<String> javaMain(Class<?> main, String argument) {
        return java(
                "-Duser.home="
                        + Path.of("target", "benchmark", "home-" + System.nanoTime())
                                .toAbsolutePath(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                argument);
    }

    static double seconds(List<String> command) {
        long start = System.nanoTime();
        output(command);
        return (System.nanoTime() - start) / 1e9;
    }

    static boolean succeeds(List<String> command) {
        return run(command).status() == 0;
    }

    static String output(List<String> command) {
        Outcome outcome = run(command);
        if (outcome.status() != 0) {
            throw new IllegalStateException(command + " failed:\n" + outcome.output());
        }
        return outcome.output();
    }

    private static Outcome run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
