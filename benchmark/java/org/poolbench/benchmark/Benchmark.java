package org.poolbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.Panels;
import org.poolbench.inference.cointegration.LongWorld;
import org.poolbench.panel.Panel;
import org.poolbench.workfile.Workspace;

/** Measures Poolbench and its yardsticks in turn, and prints each ratio beside its target. */
public final class Benchmark {
    private enum Part {
        FITS,
        ABSORBED,
        SCALING,
        WORKBOOK,
        WORKFILE,
        CLEANING,
        CHAPTER,
        POLICY,
        LONG,
        START,
        CLICKS,
        BUILD
    }

    private static final Path FOLDER = Path.of("target", "benchmark");
    private static final Path PACKAGED = Path.of("target", "installer", "Poolbench", "poolbench");
    private static final int UNITS = 55_556;
    private static final int RUNS = 5;

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException {
        Files.createDirectories(FOLDER);
        List<Part> parts = arguments.length == 0
                ? List.of(Part.values())
                : Arrays.stream(arguments)
                        .map(name -> Part.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
        System.out.printf("%-44s %10s %10s %7s %7s%n", "", "Poolbench", "Yardstick", "Ratio", "Target");
        for (Part part : parts) {
            switch (part) {
                case FITS -> fits(GeneratedPanel.csv(FOLDER, UNITS));
                case ABSORBED -> absorbed(GeneratedPanel.csv(FOLDER, UNITS));
                case SCALING -> scaling(GeneratedPanel.csv(FOLDER, UNITS), GeneratedPanel.csv(FOLDER, UNITS / 10));
                case WORKBOOK -> workbook(GeneratedPanel.workbook(FOLDER, 100_000));
                case WORKFILE -> workfile(GeneratedPanel.csv(FOLDER, UNITS / 10));
                case CLEANING -> cleaning(GeneratedPanel.csv(FOLDER, UNITS));
                case CHAPTER -> chapter(GeneratedPanel.csv(FOLDER, 112));
                case POLICY -> policy(GeneratedPanel.csv(FOLDER, 10_000));
                case LONG -> longPanel();
                case CLICKS -> clicks(GeneratedPanel.workbook(FOLDER, 200), GeneratedPanel.csv(FOLDER, 112));
                case BUILD -> build();
                case START -> start();
            }
        }
    }

    private static void fits(Path csv) throws IOException {
        Gretl gretl = new Gretl(csv);
        alternate(
                "CSV to clustered fixed effects : gretl",
                () -> Processes.seconds(wholeJob(csv, 400)),
                gretl::wholeJob,
                1 / 3.0);
        if (Files.exists(PACKAGED)) {
            alternate(
                    "The same from the Linux package : gretl",
                    () -> Processes.seconds(packagedJob(csv)),
                    gretl::wholeJob,
                    0.25);
        }
        WarmFits ours = new WarmFits(csv, List.of());
        for (Model model : Model.values()) {
            print(model.title + ", warm : gretl", ours.seconds(model.command()), gretl.warm(model), model.target);
        }
    }

    private static void absorbed(Path csv) {
        for (AbsorbedFits fit : AbsorbedFits.values()) {
            double[] seconds = fit.measure(csv);
            print(fit.title + " : two-way", seconds[0], seconds[1], fit.target);
        }
    }

    private static void scaling(Path large, Path small) {
        alternate(
                "Ten times the rows, seconds",
                () -> Processes.seconds(wholeJob(large, 400)),
                () -> Processes.seconds(wholeJob(small, 400)),
                12);
        print("Ten times the rows, least heap in MB", leastHeap(large), leastHeap(small), 10);
    }

    private static int leastHeap(Path csv) {
        int fails = 8;
        int fits = 520;
        while (fits - fails > 4) {
            int middle = (fails + fits) / 2;
            if (Processes.succeeds(wholeJob(csv, middle))) {
                fits = middle;
            } else {
                fails = middle;
            }
        }
        return fits;
    }

    private static void workbook(Path xlsx) {
        alternate(
                "Workbook import : bare POI pass",
                () -> Processes.seconds(Processes.java("-jar", Processes.JAR, "run", "--data", xlsx.toString())),
                () -> Processes.seconds(Processes.javaMain(BarePoiPass.class, xlsx.toString())),
                1.5);
    }

    private static void workfile(Path csv) {
        String alone = FOLDER.resolve("data.pool").toAbsolutePath().toString();
        String withModels = FOLDER.resolve("models.pool").toAbsolutePath().toString();
        Processes.output(running(
                "import \"" + csv.toAbsolutePath() + "\"",
                "genr high = y > 0",
                "save \"" + alone + "\"",
                "logit(cx=r) high c x1 x2 x3",
                "probit(cx=r) high c x1 x2 x3",
                "save \"" + withModels + "\""));
        alternate(
                "Opening two binary models : their data",
                () -> Processes.seconds(running("load \"" + withModels + "\"")),
                () -> Processes.seconds(running("load \"" + alone + "\"")),
                1.5);
    }

    private static List<String> running(String... commands) {
        return Stream.concat(
                        Processes.java("-jar", Processes.JAR, "run").stream(),
                        Stream.of(commands).flatMap(command -> Stream.of("-e", command)))
                .toList();
    }

    private static void cleaning(Path csv) throws IOException {
        for (CleaningSteps.Step step : CleaningSteps.of(csv)) {
            List<CleaningSteps.Times> runs = Stream.generate(() -> CleaningSteps.measure(csv, step))
                    .limit(RUNS)
                    .toList();
            print(
                    step.title() + " : the import",
                    median(runs.stream().map(CleaningSteps.Times::step).toList()),
                    median(runs.stream().map(CleaningSteps.Times::importing).toList()),
                    1);
        }
    }

    /** About 2,000 rows. The yardstick is two seconds. */
    private static void chapter(Path csv) {
        WarmFits study = new WarmFits(csv, List.of("ls y c x1", Model.RANDOM.command(), Model.CLUSTERED.command()));
        print(
                "A chapter in Word, warm : two seconds",
                study.seconds("writeup \"" + FOLDER.resolve("chapter.docx").toAbsolutePath() + "\""),
                2,
                1);
    }

    /** Ten cohorts, and an eleventh of the units never treated. */
    private static void policy(Path csv) {
        WarmFits study = new WarmFits(
                csv,
                List.of(
                        "genr cohort = id - 11 * @floor(id / 11)",
                        "genr d = cohort > 0 and year >= 2006 + cohort",
                        "did y @treat d"));
        print(
                "Callaway-Sant'Anna, warm : two-way",
                study.seconds("didcs"),
                study.seconds("ls(cx=f, per=f, cov=cxcluster) y c d"),
                10);
    }

    /** 100 units, 60 periods and three regressors. The yardstick is two seconds. */
    private static void longPanel() {
        Panel two = new LongWorld(LongWorld.Trouble.COMMON_SHOCKS, 0.7, 1).draw(new Random(1), 100, 60);
        double[] third = Panels.values(new LongWorld(LongWorld.Trouble.NONE, 1, 0).draw(new Random(2), 100, 60), "x1");
        WarmFits study = new WarmFits(Workspace.EMPTY.with(Panels.with(two, "x3", row -> third[row])));
        for (String command : List.of(
                "uroot",
                "uroot2",
                "cause",
                "coint(pedroni)",
                "coint(kao)",
                "coint(westerlund)",
                "cointreg",
                "cointreg(method=dols)",
                "ardl",
                "ardl(type=mg)",
                "ardl(type=dfe)",
                "choose")) {
            print(command + ", warm : two seconds", study.seconds(command + " y x1 x2 x3"), 2, 1);
        }
    }

    private static void start() {
        alternate(
                "Start screen : empty themed window",
                () -> Processes.seconds(Processes.javaMain(FirstFrame.class, FirstFrame.Content.START_SCREEN.name())),
                () -> Processes.seconds(Processes.javaMain(FirstFrame.class, FirstFrame.Content.EMPTY.name())),
                1.25);
    }

    /** Each click is the first of its kind in its process. */
    private static void clicks(Path workbook, Path panel) {
        medians(workbook).forEach((step, seconds) -> print("A first workbook's dialog : one second", seconds, 1, 1));
        // The dialog for its file is the process's first click, and no later one.
        medians(panel).entrySet().stream()
                .skip(1)
                .forEach(step -> print(step.getKey() + " : a fifth of a second", step.getValue(), 0.2, 1));
    }

    private static Map<String, Double> medians(Path file) {
        return Stream.generate(() -> Processes.output(Processes.javaMain(Clicks.class, file.toString())))
                .limit(3)
                .flatMap(String::lines)
                .filter(line -> line.contains("\t"))
                .map(line -> line.split("\t", -1))
                .collect(Collectors.groupingBy(
                        fields -> fields[0],
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.mapping(fields -> Double.valueOf(fields[1]), Collectors.toList()),
                                Benchmark::median)));
    }

    private static void build() throws IOException {
        FreshClone clone = new FreshClone(FOLDER.resolve("clone"));
        print("mvn -Pstart to the window : mvn package", clone.secondsToWindow(), clone.secondsToPackage(), 0.5);
    }

    private static List<String> wholeJob(Path csv, int heapMegabytes) {
        return job(Processes.java("-Xmx" + heapMegabytes + "m", "-jar", Processes.JAR), csv);
    }

    private static List<String> packagedJob(Path csv) {
        return job(List.of("env", "JAVA_TOOL_OPTIONS=-Xmx400m", PACKAGED.toString()), csv);
    }

    private static List<String> job(List<String> poolbench, Path csv) {
        return Stream.concat(
                        poolbench.stream(), Stream.of("run", "--data", csv.toString(), "-e", Model.CLUSTERED.command()))
                .toList();
    }

    /** Taking turns spreads any drift in the machine's speed over both sides. */
    private static void alternate(String title, DoubleSupplier ours, DoubleSupplier theirs, double target) {
        List<Double> ourTimes = new ArrayList<>();
        List<Double> theirTimes = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            ourTimes.add(ours.getAsDouble());
            theirTimes.add(theirs.getAsDouble());
        }
        print(title, median(ourTimes), median(theirTimes), target);
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static void print(String title, double ours, double theirs, double target) {
        double ratio = ours / theirs;
        System.out.printf(
                Locale.ROOT,
                "%-44s %10.3f %10.3f %7.3f %7.3f  %s%n",
                title,
                ours,
                theirs,
                ratio,
                target,
                ratio <= target ? "met" : "MISSED");
    }
}
