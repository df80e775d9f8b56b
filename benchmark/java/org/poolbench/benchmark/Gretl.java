package org.poolbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the same work in gretl's command-line program. */
final class Gretl {
    private static final String MARK = "seconds ";

    private final Path csv;
    private final List<String> wholeJob;

    Gretl(Path csv) throws IOException {
        this.csv = csv.toAbsolutePath();
        this.wholeJob = command("whole.inp", Model.CLUSTERED.gretlCommand());
    }

    double wholeJob() {
        return Processes.seconds(wholeJob);
    }

    double warm(Model model) throws IOException {
        String timed = "set stopwatch\n" + model.gretlCommand() + "\nprintf \"" + MARK + "%g\\n\", $stopwatch\n";
        return Benchmark.median(Processes.output(command("warm.inp", timed.repeat(3)))
                .lines()
                .filter(line -> line.startsWith(MARK))
                .map(line -> Double.valueOf(line.substring(MARK.length())))
                .toList());
    }

    private List<String> command(String name, String work) throws IOException {
        Path script = csv.resolveSibling(name);
        Files.writeString(script, "open \"" + csv + "\" --quiet\nsetobs id year --panel-vars\n" + work + "\n");
        return List.of("gretlcli", "--english", "--batch", script.toString());
    }
}
