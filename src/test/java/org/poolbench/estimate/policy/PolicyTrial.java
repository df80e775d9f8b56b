package org.poolbench.estimate.policy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.poolbench.Panels;
import org.poolbench.design.Designs;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Sample;
import org.poolbench.inference.policy.Effect;
import org.poolbench.inference.policy.GroupTimeEffects;
import org.poolbench.inference.policy.Placebo;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Progress;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Draws;
import org.poolbench.panel.Panel;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

/** A verdict of a policy study, with the worlds that try it. {@code benchmark/simulate} runs each at length. */
public record PolicyTrial(
        String name, PolicyWorld truth, PolicyWorld alternative, Function<Panel, Optional<Double>> p) {
    public static final double LEVEL = 0.05;

    public static final List<PolicyTrial> ALL = List.of(
            new PolicyTrial(
                    "`did`, t test",
                    PolicyWorld.nothing(1),
                    new PolicyWorld(1, 2, 0, 0, 0),
                    panel -> tTest(Estimators.estimate(panel, spec("")))),
            new PolicyTrial(
                    "`did(cov=persur)`, t test",
                    PolicyWorld.nothing(1),
                    new PolicyWorld(1, 2, 0, 0, 0),
                    PolicyTrial::pooled),
            new PolicyTrial(
                    "`did(cov=persur)`, t test, equal volatility",
                    PolicyWorld.nothing(1).equallyVolatile(),
                    new PolicyWorld(1, 2, 0, 0, 0).equallyVolatile(),
                    PolicyTrial::pooled),
            new PolicyTrial(
                    "`did(cov=persur)`, trends",
                    new PolicyWorld(1, 1, 0.5, 0, 0),
                    new PolicyWorld(1, 1, 0.5, 0.7, 0),
                    PolicyTrial::pooledTrends),
            new PolicyTrial(
                    "`did(cov=persur)`, trends, equal volatility",
                    new PolicyWorld(1, 1, 0.5, 0, 0).equallyVolatile(),
                    new PolicyWorld(1, 1, 0.5, 0.7, 0).equallyVolatile(),
                    PolicyTrial::pooledTrends),
            new PolicyTrial(
                    "`did(cov=persur)`, trends, equal volatility, three dates",
                    new PolicyWorld(3, 1, 0.5, 0, 0).equallyVolatile(),
                    new PolicyWorld(3, 1, 0.5, 0.7, 0).equallyVolatile(),
                    PolicyTrial::pooledTrends),
            new PolicyTrial(
                    "`eventstudy`, one date",
                    new PolicyWorld(1, 1, 0.5, 0, 0),
                    new PolicyWorld(1, 1, 0.5, 0.7, 0),
                    PolicyTrial::trends),
            new PolicyTrial(
                    "`eventstudy`, one date, textbook F",
                    new PolicyWorld(1, 1, 0.5, 0, 0),
                    new PolicyWorld(1, 1, 0.5, 0.7, 0),
                    PolicyTrial::textbook),
            new PolicyTrial(
                    "`eventstudy`, three dates",
                    new PolicyWorld(3, 1, 0.5, 0, 0),
                    new PolicyWorld(3, 1, 0.5, 0.7, 0),
                    PolicyTrial::trends),
            new PolicyTrial(
                    "`eventstudy`, three dates, textbook F",
                    new PolicyWorld(3, 1, 0.5, 0, 0),
                    new PolicyWorld(3, 1, 0.5, 0.7, 0),
                    PolicyTrial::textbook),
            new PolicyTrial(
                    "`didcs`, overall",
                    PolicyWorld.nothing(3),
                    new PolicyWorld(3, 2, 0, 0, 0),
                    panel -> overall(panel, "", false)),
            new PolicyTrial(
                    "`didcs(notyet)`, overall",
                    PolicyWorld.nothing(3),
                    new PolicyWorld(3, 2, 0, 0, 0),
                    panel -> overall(panel, "", true)),
            new PolicyTrial(
                    "`didcs` with a covariate that drives trends",
                    new PolicyWorld(3, 0, 0, 0, 0.3),
                    new PolicyWorld(3, 2, 0, 0, 0.3),
                    panel -> overall(panel, "w", false)),
            new PolicyTrial(
                    "`didcs`, trends",
                    new PolicyWorld(3, 1, 0.5, 0, 0),
                    new PolicyWorld(3, 1, 0.5, 0.7, 0),
                    panel -> GroupTimeEffects.of(design(panel, ""), false, Progress.UNWATCHED)
                            .preTrend()
                            .map(test -> test.statistic().p())),
            new PolicyTrial(
                    "`placebo`",
                    PolicyWorld.nothing(3),
                    new PolicyWorld(3, 2, 0, 0, 0),
                    panel -> Optional.of(Placebo.of(design(panel, ""), new Resampling(99, 1), Progress.UNWATCHED))
                            .filter(found -> found.smallest() < LEVEL)
                            .map(Placebo::p)));

    private static ModelSpec spec(String controls) {
        return ModelSyntax.read(Statement.parse("did y " + controls + " @treat d"), Sample.ALL);
    }

    public static PolicyDesign design(Panel panel, String controls) {
        ModelSpec spec = spec(controls);
        TermColumns columns = new TermColumns(panel);
        return PolicyDesign.of(Designs.of(spec, columns, Estimators.usableRows(panel, spec)), spec, columns);
    }

    private static Estimate withPooledErrors(Panel panel) {
        return Panels.estimate(panel, "did(cov=persur) y @treat d");
    }

    private static Optional<Double> tTest(Estimate estimate) {
        return estimate.coefficients().find("d").map(estimate.coefficients()::p);
    }

    private static Optional<Double> pooled(Panel panel) {
        return tTest(withPooledErrors(panel));
    }

    private static Optional<Double> pooledTrends(Panel panel) {
        return EventStudy.in(withPooledErrors(panel))
                .decisive()
                .map(test -> test.statistic().p());
    }

    private static EventStudy events(Panel panel) {
        return EventStudy.of(design(panel, ""), Optional.empty(), Optional.empty(), Progress.UNWATCHED);
    }

    private static Optional<Double> trends(Panel panel) {
        return events(panel).decisive().map(test -> test.statistic().p());
    }

    private static Optional<Double> textbook(Panel panel) {
        return events(panel).tests().stream()
                .findFirst()
                .map(test -> test.statistic().p());
    }

    private static Optional<Double> overall(Panel panel, String controls, boolean notYet) {
        Effect effect = GroupTimeEffects.of(design(panel, controls), notYet, Progress.UNWATCHED)
                .overall();
        return Optional.of(effect.confidence(LEVEL).p(effect.coefficient()));
    }

    /** The share rejected among the panels that get a verdict; NaN if none does. */
    public double rejected(PolicyWorld world, int draws, int units, int periods, int treated) {
        return Draws.of(
                        draws,
                        units + 1000L * periods,
                        Progress.UNWATCHED,
                        random -> p.apply(world.draw(new Random(random.nextLong()), units, periods, treated)))
                .stream()
                .flatMap(Optional::stream)
                .filter(Double::isFinite)
                .mapToDouble(found -> found < LEVEL ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    /** The mean error of two estimates of the average effect on the treated, and how often their 95% intervals cover it. */
    public record Recovery(double robustBias, double robustCoverage, double twoWayBias, double twoWayCoverage) {}

    /** With 120 units over 12 periods, of which 90 are treated at three dates, and an effect that grows by 0.5 a period. */
    public static Recovery recovery(int draws) {
        List<double[]> found = Draws.of(draws, 1, Progress.UNWATCHED, random -> {
            Panel panel = new PolicyWorld(3, 1, 0.5, 0, 0).draw(new Random(random.nextLong()), 120, 12, 90);
            double truth = PolicyWorld.truth(panel);
            Effect robust = GroupTimeEffects.of(design(panel, ""), false, Progress.UNWATCHED)
                    .overall();
            CoefficientTable table = Panels.estimate(panel, "ls(cx=f, per=f, cov=cxcluster) y c d")
                    .coefficients();
            Coefficient twoWay = table.find("d").orElseThrow();
            return new double[] {
                robust.coefficient().estimate() - truth,
                covers(robust.confidence(LEVEL), robust.coefficient(), truth),
                twoWay.estimate() - truth,
                covers(Confidence.of(LEVEL, table.df()), twoWay, truth)
            };
        });
        IntToDoubleFunction mean = column ->
                found.stream().mapToDouble(row -> row[column]).average().orElseThrow();
        return new Recovery(mean.applyAsDouble(0), mean.applyAsDouble(1), mean.applyAsDouble(2), mean.applyAsDouble(3));
    }

    private static double covers(Confidence confidence, Coefficient effect, double truth) {
        return confidence.lower(effect) < truth && truth < confidence.upper(effect) ? 1 : 0;
    }
}
