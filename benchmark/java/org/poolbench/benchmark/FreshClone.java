package org.poolbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Times Maven in a new clone, with the dependencies already cached. */
record FreshClone(Path folder) {
    /** Until xdotool sees the window. */
    double secondsToWindow() throws IOException {
        List<String> command = maven("-Pstart");
        long start = System.nanoTime();
        Process maven = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            Processes.output(
                    List.of("timeout", "300", "xdotool", "search", "--sync", "--onlyvisible", "--name", "^Poolbench$"));
            return (System.nanoTime() - start) / 1e9;
        } finally {
            maven.descendants().forEach(ProcessHandle::destroy);
            maven.destroy();
        }
    }

    double secondsToPackage() {
        return Processes.seconds(maven("-DskipTests", "package"));
    }

    private List<String> maven(String... arguments) {
        Processes.output(List.of("rm", "-rf", folder.toString()));
        Processes.output(List.of("git", "clone", "--quiet", ".", folder.toString()));
        return Stream.concat(
                        Stream.of(
                                "mvn",
                                "-B",
                                "-q",
                                "-f",
                                folder.resolve("pom.xml").toString()),
                        Stream.of(arguments))
                .toList();
    }
}
