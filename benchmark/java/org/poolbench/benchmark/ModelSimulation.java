package org.poolbench.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.Panels;
import org.poolbench.estimate.World;
import org.poolbench.inference.equation.Wald;
import org.poolbench.message.Keys;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.numeric.Draws;
import org.poolbench.result.Estimate;

/** The size and power of the tests in the output of tobit, quantile regression and GMM, which need data of their own. */
final class ModelSimulation {

    private static final double LEVEL = 0.05;

    /** The notes by which an output says that its tests reject too often, or too seldom. */
    private static final Set<String> WARNINGS = Set.of(
            "estimate.few-clusters",
            "estimate.mundlak.few-units-latent",
            "estimate.quantile.short",
            "estimate.quantile.thin-tail",
            "estimate.gmm.hansen-weak",
            "estimate.gmm.hansen-powerless");

    private record Size(int units, int periods) {}

    private static final List<Size> SIZES = List.of(new Size(10, 20), new Size(30, 5), new Size(30, 30));

    /** @param p empty where the output has no such test */
    private record Probe(String name, Function<Estimate, Optional<Double>> p) {
        static Probe wald(String restriction) {
            return new Probe(
                    "`wald " + restriction + "`",
                    estimate -> Wald.test(estimate, restriction)
                            .decisive()
                            .map(row -> row.statistic().p()));
        }

        static Probe listed(String key) {
            return new Probe(
                    "`" + key + "`",
                    estimate -> estimate.diagnostics().stream()
                            .filter(test -> test.key().equals(key))
                            .findFirst()
                            .map(test -> test.statistic().p()));
        }

        static Probe inTable(String section, String term) {
            return new Probe(
                    "`" + section + "` of " + term,
                    estimate -> estimate.sections().stream()
                            .filter(found -> found.key().equals(section))
                            .findFirst()
                            .flatMap(found -> found.table().find(term).map(found.table()::p)));
        }
    }

    private record Row(String model, int draws, World truth, World alternative, List<Probe> tests) {
        Row(String model, int draws, World truth, World alternative, Probe... tests) {
            this(model, draws, truth, alternative, List.of(tests));
        }
    }

    private static final Probe SLOPE = Probe.wald("z = 0");
    private static final Probe[] VALIDITY = {
        Probe.listed("sargan"), Probe.listed("hansen"), Probe.listed("hansenDifference[z]")
    };
    private static final String DYNAMIC = " y c y(-1) x @inst x z @dyn(y,-2,";

    private static final List<Row> ROWS = List.of(
            new Row("tobit(cov=cxcluster) y c x z", 1000, World.STATIC, World.SLOPE, SLOPE),
            new Row("tobit(cx=r) y c x z", 500, World.STATIC, World.SLOPE, SLOPE),
            new Row("tobit(cx=r, cre) y c x z", 500, World.STATIC, World.CORRELATED_EFFECTS, Probe.listed("mundlak")),
            new Row("qreg(reps=100) y c x z", 400, World.STATIC, World.SLOPE, SLOPE),
            new Row("qreg(quant=0.9, reps=100) y c x z", 400, World.STATIC, World.SLOPE, SLOPE),
            new Row(
                    "qreg(quant=\"0.25 0.75\", reps=100) y c x z",
                    400,
                    World.STATIC,
                    World.SPREAD,
                    Probe.inTable("quantileDifference", "z")),
            new Row("qreg(quant=0.25, cx=f, reps=100) y c x z", 400, World.STATIC, World.SLOPE, SLOPE),
            new Row("qreg(cx=f, reps=100) y c x z", 400, World.STATIC, World.SPREAD, Probe.inTable("scale", "z")),
            new Row(
                    "qreg(quant=0.9, cx=f, reps=100) y c x z",
                    400,
                    World.SPREAD,
                    World.STATIC,
                    Probe.wald("z = " + World.SPREAD_AT_NINE_TENTHS)),
            new Row("gmm(collapse)" + DYNAMIC + "-4)", 1000, World.DYNAMIC, World.INVALID_INSTRUMENT, VALIDITY),
            new Row(
                    "gmm(collapse, transform=fod)" + DYNAMIC + "-4)",
                    1000,
                    World.DYNAMIC,
                    World.INVALID_INSTRUMENT,
                    VALIDITY),
            new Row("gmm(collapse)" + DYNAMIC + "-14)", 1000, World.DYNAMIC, World.INVALID_INSTRUMENT, VALIDITY),
            new Row("gmm(collapse)" + DYNAMIC + "-22)", 1000, World.DYNAMIC, World.INVALID_INSTRUMENT, VALIDITY),
            new Row("gmm" + DYNAMIC + "-3)", 500, World.DYNAMIC, World.INVALID_INSTRUMENT, VALIDITY),
            new Row(
                    "gmm(system, collapse)" + DYNAMIC + "-4)",
                    1000,
                    World.DYNAMIC,
                    World.UNSETTLED,
                    Probe.listed("sargan"),
                    Probe.listed("hansen"),
                    Probe.listed("hansenDifference[@levels]")),
            new Row(
                    "gmm(collapse)" + DYNAMIC + "-5)",
                    1000,
                    World.UNEQUAL_VARIANCES,
                    World.INVALID_INSTRUMENT,
                    VALIDITY));

    private ModelSimulation() {}

    /** Prints a Markdown table of the models that start with one of the words, or of all if there is none. */
    static void print(String[] words) {
        List<Row> rows = ROWS.stream()
                .filter(row -> words.length == 0 || Stream.of(words).anyMatch(row.model()::startsWith))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        System.out.println(SIZES.stream()
                .map(size -> size.units() + " × " + size.periods())
                .collect(Collectors.joining(" | ", "\n| Model | Data | Test | ", " |")));
        System.out.println("|---|---|---|" + "---:|".repeat(SIZES.size()));
        for (Row row : rows) {
            List<List<String>> bySize =
                    SIZES.stream().map(size -> cells(row, size)).toList();
            for (int test = 0; test < row.tests().size(); test++) {
                int at = test;
                System.out.println("| "
                        + (test == 0
                                ? "`" + row.model() + "` | " + Keys.dashed(row.truth()) + ", "
                                        + Keys.dashed(row.alternative())
                                : "|")
                        + " | " + row.tests().get(test).name()
                        + bySize.stream().map(cells -> cells.get(at)).collect(Collectors.joining(" | ", " | ", " |")));
            }
        }
    }

    private static List<String> cells(Row row, Size size) {
        List<Estimate> underNull = estimates(row.model(), row.draws(), row.truth(), size);
        List<Estimate> underAlternative = estimates(row.model(), row.draws() / 4, row.alternative(), size);
        boolean warns = underNull.get(0).notes().stream()
                .anyMatch(note -> note.text() instanceof Text.Keyed keyed && WARNINGS.contains(keyed.key()));
        return row.tests().stream()
                .map(test -> test.p().apply(underNull.get(0)).isEmpty()
                        ? "Not shown"
                        : String.format(
                                Locale.ROOT,
                                "%.1f (%.0f)%s",
                                percentRejected(test, underNull),
                                percentRejected(test, underAlternative),
                                warns ? " †" : ""))
                .toList();
    }

    private static List<Estimate> estimates(String model, int draws, World world, Size size) {
        return Draws.of(
                draws,
                size.units() + 1000L * size.periods(),
                Progress.UNWATCHED,
                random -> Panels.estimate(
                        world.draw(new Random(random.nextLong()), size.units(), size.periods()), model));
    }

    private static double percentRejected(Probe test, List<Estimate> estimates) {
        return 100.0
                * estimates.stream()
                        .filter(estimate ->
                                test.p().apply(estimate).filter(p -> p < LEVEL).isPresent())
                        .count()
                / estimates.size();
    }
}
