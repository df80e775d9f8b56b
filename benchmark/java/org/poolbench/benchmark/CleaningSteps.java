package org.poolbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.command.Environment;
import org.poolbench.command.Interpreter;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.workfile.Workspace;

/** Times an import and one cleaning command after it, both for the first time in a new process, as a user meets them. */
public final class CleaningSteps {
    record Step(String title, String command) {}

    record Times(double importing, double step) {}

    private CleaningSteps() {}

    static List<Step> of(Path csv) throws IOException {
        Path other = csv.resolveSibling("second.csv").toAbsolutePath();
        try (Stream<String> lines = Files.lines(csv)) {
            List<String> threeColumns = lines.map(line -> String.join(",", Arrays.copyOf(line.split(",", 4), 3))
                            .replaceFirst(",y$", ",added"))
                    .toList();
            Files.write(other, threeColumns);
        }
        return List.of(
                new Step("Medians by two keys", "genr z = @mediansby(y, @floor(@crossid / 20), year)"),
                new Step("Five-year means", "collapse(span=5)"),
                new Step("Sums by a coarser unit", "genr g = @floor(@crossid / 20);collapse(unit=g, stat=sum)"),
                new Step("Reading and merging a series", "import(merge) \"" + other + "\""));
    }

    static Times measure(Path csv, Step step) {
        String[] seconds = Processes.output(Processes.javaMain(
                        CleaningSteps.class, "import \"" + csv.toAbsolutePath() + "\";" + step.command()))
                .strip()
                .split(" ", -1);
        return new Times(Double.parseDouble(seconds[0]), Double.parseDouble(seconds[1]));
    }

    /** @param arguments one, with semicolons between the import and each command after it */
    public static void main(String[] arguments) {
        Interpreter interpreter = new Interpreter(
                Workspace.EMPTY,
                Optional.empty(),
                new Environment(Path.of(""), Translator.ENGLISH, Progress.UNWATCHED),
                output -> {});
        for (String commands : arguments[0].split(";", 2)) {
            long start = System.nanoTime();
            interpreter.run(commands.replace(';', '\n'));
            System.out.print((System.nanoTime() - start) / 1e9 + " ");
        }
    }
}
