package org.poolbench.inference;

import java.util.List;
import java.util.Random;
import org.poolbench.Panels;
import org.poolbench.command.equation.TestCommand;
import org.poolbench.inference.Simulated.Fault;
import org.poolbench.message.Attempt;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.Statement;

/**
 * A test with the data that try it. {@link SizeAndPowerTest} runs each briefly, and {@code benchmark/simulate} at length.
 *
 * @param harmless a fault under which the null hypothesis still holds
 * @param forLongPanels whether it fits each unit by itself, and so has little power with few periods
 */
public record Trial(String test, String model, Fault harmless, Fault fault, boolean forLongPanels) {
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
            new Trial("hettest", "ls(cx=f) y c x", Fault.EFFECTS, Fault.VARIANCES),
            new Trial("normtest", "ls(cx=r) y c x", Fault.EFFECTS, Fault.SKEW));

    Trial(String test, String model, Fault harmless, Fault fault) {
        this(test, model, harmless, fault, false);
    }

    /** Whether the test gives a verdict on a panel of this size. */
    public boolean judges(int units, int periods) {
        return Attempt.of(() -> run(Simulated.draw(new Random(1), units, periods, harmless)))
                .result()
                .flatMap(Finding::decisive)
                .isPresent();
    }

    /** The share of true null hypotheses that it rejects. */
    public double size(int draws, int units, int periods) {
        return Simulated.share(
                draws, units, periods, harmless, panel -> run(panel).rejectsAt(LEVEL));
    }

    public double power(int draws, int units, int periods) {
        return Simulated.share(draws, units, periods, fault, panel -> run(panel).rejectsAt(LEVEL));
    }

    private Finding run(Panel panel) {
        Statement statement = Statement.parse(test);
        EquationTest listed = TestCommand.testOf(statement).orElseThrow();
        return listed.run(new Subject(panel, Panels.estimate(panel, model)), statement.arguments());
    }
}
