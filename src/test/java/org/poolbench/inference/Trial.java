package org.poolbench.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.poolbench.Panels;
import org.poolbench.command.equation.TestCommand;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Simulated.Fault;
import org.poolbench.inference.series.Correlations;
import org.poolbench.inference.series.Observed;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.Statement;

/**
 * A test with the data that try it. {@link SizeAndPowerTest} runs each briefly, and {@code benchmark/simulate} at length.
 *
 * @param harmless faults under which the null hypothesis still holds
 * @param forLongPanels whether it fits each unit by itself, and so has little power with few periods
 */
public record Trial(String test, String model, List<Fault> harmless, List<Fault> fault, boolean forLongPanels) {
    public static final double LEVEL = 0.05;

    public static final List<Trial> ALL = List.of(
            new Trial("fixedtest", "ls y c x", Fault.NONE, Fault.EFFECTS),
            new Trial("rcomptest", "ls y c x", Fault.NONE, Fault.EFFECTS),
            new Trial("ranhaus", "ls(cx=r) y c x", Fault.EFFECTS, Fault.CORRELATED_EFFECTS),
            new Trial("ranhaus(aux)", "ls(cx=r) y c x", Fault.EFFECTS, Fault.CORRELATED_EFFECTS),
            new Trial("ranhaus", "ls(cx=r, cov=cxcluster) y c x", Fault.EFFECTS, Fault.CORRELATED_EFFECTS),
            new Trial("pooltest", "ls y c x", Fault.EFFECTS, Fault.SLOPES),
            new Trial("slopetest", "ls(cx=f) y c x z", Fault.VARIANCES, Fault.SLOPES, true),
            new Trial("wald z / x = 0", "ls(cx=f) y c x z", Fault.EFFECTS, Fault.SECOND_REGRESSOR),
            new Trial("testadd z", "ls(cx=r) y c x", Fault.EFFECTS, Fault.SECOND_REGRESSOR),
            new Trial("testdrop z", "ls(cx=f, cov=cxcluster) y c x z", Fault.SERIAL, Fault.SECOND_REGRESSOR),
            new Trial("wald z = 0", "mg y c x z", Fault.SLOPES, Fault.SECOND_REGRESSOR, true),
            new Trial("wald z = 0", "mg(cce) y c x z", Fault.COMMON_SHOCKS, Fault.SECOND_REGRESSOR, true),
            new Trial("cdtest", "ls(cx=f) y c x", Fault.EFFECTS, Fault.COMMON_SHOCKS),
            new Trial("serialtest", "ls(cx=f) y c x", Fault.EFFECTS, Fault.SERIAL),
            new Trial("hettest(reps=100)", "ls(cx=f) y c x", Fault.EFFECTS, Fault.VARIANCES),
            new Trial("normtest", "ls(cx=r) y c x", Fault.EFFECTS, Fault.SKEW));

    private static final Pattern EXTRAS = Pattern.compile("region|pair|pop|x2");

    /** The tests that an estimate's output has, by their keys. */
    private static final Set<String> IN_OUTPUT = Set.of("mundlak", "likelihoodRatio");

    /**
     * Shares of the panels drawn.
     *
     * @param textbook those rejected by a p-value that is shown but gives no verdict; NaN if there is none
     */
    public record Rates(double judged, double rejected, double textbook) {}

    /** @param textbook a p-value that is shown but gives no verdict, or NaN */
    private record Reading(boolean judged, boolean rejected, double textbook) {}

    Trial(String test, String model, Fault harmless, Fault fault) {
        this(test, model, harmless, fault, false);
    }

    Trial(String test, String model, Fault harmless, Fault fault, boolean forLongPanels) {
        this(test, model, List.of(harmless), List.of(fault), forLongPanels);
    }

    /** The alternative adds the fault to the harmless ones. It comes first, so that it acts on the errors and not on any effects. */
    static Trial of(String test, String model, Fault fault, Fault... harmless) {
        List<Fault> both = new ArrayList<>(List.of(harmless));
        both.add(fault == Fault.SECOND_REGRESSOR ? both.size() : 0, fault);
        return new Trial(test, model, List.of(harmless), both, false);
    }

    public boolean isBootstrapped() {
        return (test + model).contains("reps=");
    }

    /** Whether the test gives a verdict on a panel of this size. */
    public boolean judges(int units, int periods) {
        return underNull(1, units, periods).judged() > 0;
    }

    public Rates underNull(int draws, int units, int periods) {
        return rates(draws, units, periods, harmless);
    }

    /** The share of true null hypotheses that it rejects. */
    public double size(int draws, int units, int periods) {
        return underNull(draws, units, periods).rejected();
    }

    public double power(int draws, int units, int periods) {
        return rates(draws, units, periods, fault).rejected();
    }

    private Rates rates(int draws, int units, int periods, List<Fault> faults) {
        boolean extras = EXTRAS.matcher(test + model).find();
        List<Reading> readings = Simulated.panels(draws, units, periods, faults)
                .flatMap(
                        panel -> Attempt.of(() -> read(extras ? Simulated.withExtras(panel) : panel)).result().stream())
                .toList();
        return new Rates(
                readings.stream().filter(Reading::judged).count() / (double) draws,
                readings.stream().filter(Reading::rejected).count() / (double) draws,
                readings.stream()
                        .mapToDouble(Reading::textbook)
                        .filter(Double::isFinite)
                        .map(p -> p < LEVEL ? 1 : 0)
                        .average()
                        .orElse(Double.NaN));
    }

    private Reading read(Panel panel) {
        Statement statement = Statement.parse(test);
        if (statement.verb().equals("cor")) {
            Correlations.Pair pair = new Correlations(
                            Observed.together(panel, Sample.ALL, Term.parseList(statement.arguments())),
                            !statement.options().isEmpty(),
                            Progress.UNWATCHED)
                    .at(0, 1);
            return new Reading(true, pair.within().p() < LEVEL, pair.overall().p());
        }
        Estimate estimate = Panels.estimate(panel, model);
        if (IN_OUTPUT.contains(test)) {
            double p = estimate.diagnostics().stream()
                    .filter(row -> row.key().equals(test))
                    .findFirst()
                    .orElseThrow()
                    .statistic()
                    .p();
            boolean judged = estimate.notes().stream().noneMatch(note -> note.code() == Note.Code.UNRELIABLE);
            return new Reading(judged, judged && p < LEVEL, judged ? Double.NaN : p);
        }
        Finding finding =
                TestCommand.testOf(statement).orElseThrow().run(new Subject(panel, estimate), statement.arguments());
        boolean judged = finding.decisive().isPresent();
        return new Reading(
                judged,
                finding.rejectsAt(LEVEL),
                finding.rival()
                        .map(rival -> rival.statistic().p())
                        .orElse(
                                judged
                                        ? Double.NaN
                                        : finding.rows().get(0).statistic().p()));
    }
}
