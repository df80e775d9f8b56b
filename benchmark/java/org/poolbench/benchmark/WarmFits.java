package org.poolbench.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.command.Environment;
import org.poolbench.command.Interpreter;
import org.poolbench.command.file.Opening;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.workfile.Workspace;

/** Times a command, from its text to its report, on data that is already open. */
final class WarmFits {
    private static final int WARM_UPS = 5;
    private static final int RUNS = 9;

    private final Workspace data;

    /** @param preparation commands that add to the data */
    WarmFits(Path csv, List<String> preparation) {
        Interpreter importer = interpreter(Workspace.EMPTY);
        importer.run(Opening.of(csv.toAbsolutePath()));
        preparation.forEach(importer::run);
        this.data = importer.workspace();
    }

    WarmFits(Workspace data) {
        this.data = data;
    }

    double seconds(String command) {
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < WARM_UPS + RUNS; run++) {
            long start = System.nanoTime();
            interpreter(data).run(command);
            times.add((System.nanoTime() - start) / 1e9);
        }
        return Benchmark.median(times.subList(WARM_UPS, times.size()));
    }

    private static Interpreter interpreter(Workspace workspace) {
        Environment environment = new Environment(Path.of(""), Translator.ENGLISH, Progress.UNWATCHED);
        return new Interpreter(workspace, Optional.empty(), environment, output -> {});
    }
}
