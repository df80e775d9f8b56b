package org.poolbench.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fits whose yardstick is Poolbench's own two-way fixed effects, with the multiple of its time that each may take. */
enum AbsorbedFits {
    NESTED("Units, years and region-years", "ls(cx=f, per=f, absorb=\"region*year\") y", 3),
    FEW_LEVELS("Units, years and 500 random groups", "ls(cx=f, per=f, absorb=\"few\") y", 3),
    MANY_LEVELS("Units, years and 20,000 random groups", "ls(cx=f, per=f, absorb=\"many\") y", 3),
    POISSON("Two-way Poisson", "poisson(cx=f, per=f) count", 15);

    static final int HEAP_MEGABYTES = 600;

    /** The later digits of a regressor are as good as random. */
    private static final List<String> SERIES = List.of(
            "genr region = @floor(@crossid / 500)",
            "genr few = @floor(500 * (x1 * 100 - @floor(x1 * 100)))",
            "genr many = @floor(20000 * (x2 * 10 - @floor(x2 * 10)))",
            "genr count = @floor(exp(y / 3))");

    final String title;
    final double target;
    private final String command;

    AbsorbedFits(String title, String command, double target) {
        this.title = title;
        this.command = command + " c " + Model.REGRESSORS;
        this.target = target;
    }

    /** Its seconds and the yardstick's, from a new process with a limited heap. */
    double[] measure(Path csv) {
        List<String> process = new ArrayList<>(Processes.javaMain(AbsorbedFits.class, csv.toString()));
        process.add(1, "-Xmx" + HEAP_MEGABYTES + "m");
        process.add(name());
        return Arrays.stream(Processes.output(process).strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** @param arguments the file and the fit */
    public static void main(String[] arguments) {
        WarmFits fits = new WarmFits(Path.of(arguments[0]), SERIES);
        System.out.println(fits.seconds(valueOf(arguments[1]).command) + " " + fits.seconds(Model.TWO_WAY.command()));
    }
}
