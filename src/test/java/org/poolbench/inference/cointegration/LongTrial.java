package org.poolbench.inference.cointegration;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.message.Attempt;
import org.poolbench.workfile.Workspace;

/**
 * A command for long panels, run on many made-up ones.
 *
 * @param truth the persistence and slope under which its null hypothesis holds
 * @param alternative those under which it does not
 */
public record LongTrial(String command, double[] truth, double[] alternative, Predicate<Run> rejects) {
    private static final double[] WALKS = {1, 1};
    private static final double[] COINTEGRATED = {0.7, 1};

    /** Those with 20 draws go by the textbook p-value. */
    public static final List<LongTrial> TESTS = List.of(
            verdict("coint(pedroni, reps=99) y x1 x2", WALKS, COINTEGRATED),
            verdict("coint(kao, reps=99) y x1 x2", WALKS, COINTEGRATED),
            new LongTrial(
                    "coint(kao, reps=20) y x1 x2", WALKS, COINTEGRATED, run -> run.number("tests", "kao", "p") < 0.05),
            verdict("coint(westerlund, reps=99) y x1 x2", WALKS, COINTEGRATED),
            verdict("uroot2(autotrend, reps=99) y", new double[] {1, 0}, new double[] {0.7, 0}),
            new LongTrial(
                    "cause(reps=99) d(y) d(x2)",
                    new double[] {1, 0},
                    new double[0],
                    run -> run.number("tests", "d(x2)->d(y)", "bootstrapP") <= 0.05),
            new LongTrial(
                    "cause(reps=20) d(y) d(x2)",
                    new double[] {1, 0},
                    new double[0],
                    run -> run.number("tests", "d(x2)->d(y)", "p") < 0.05),
            new LongTrial(
                    "ardl y x1 x2",
                    new double[] {0.5, 1},
                    new double[0],
                    run -> run.number("tests", "poolable", "p") < 0.05));

    /** Whether the 95% interval of the first slope misses the truth. */
    public static final List<LongTrial> INTERVALS = Stream.of(
                    "cointreg(cov=ordinary)",
                    "cointreg",
                    "cointreg(panmethod=grouped)",
                    "cointreg(method=dols)",
                    "cointreg(method=dols, per=f, cov=dk)",
                    "cointreg(method=dols, panmethod=grouped)",
                    "ardl",
                    "ardl(cov=cxcluster)",
                    "ardl(per=f, cov=dk)",
                    "ardl(type=mg)",
                    "ardl(type=mg, per=f)",
                    "ardl(type=dfe, cov=cxcluster)",
                    "ardl(type=dfe, per=f, cov=dk)")
            .map(method -> new LongTrial(method + " y x1 x2", new double[] {0.5, 1}, new double[0], run -> {
                String table = method.startsWith("ardl") ? "longRun" : "coefficients";
                return run.number(table, "x1", "lower") > 1 || run.number(table, "x1", "upper") < 1;
            }))
            .toList();

    private static LongTrial verdict(String command, double[] truth, double[] alternative) {
        return new LongTrial(
                command, truth, alternative, run -> run.at("rejected").getAsBoolean());
    }

    /** The share of the panels in which it rejects, among those on which it runs. With 99 draws, 0.05 is the fifth rank. */
    public double rejected(LongWorld.Trouble trouble, double[] world, int panels, int units, int periods) {
        return IntStream.range(0, panels)
                .mapToObj(seed -> Attempt.of(() -> new CommandRunner(
                                Path.of("."),
                                Workspace.EMPTY.with(new LongWorld(trouble, world[0], world[1])
                                        .draw(new Random(new SplittableRandom(seed).nextLong()), units, periods)))
                        .output(command.replace("reps=99", "reps=99, level=0.0501, seed=" + seed))))
                .flatMap(attempt -> attempt.result().stream())
                .mapToInt(run -> rejects.test(run) ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
