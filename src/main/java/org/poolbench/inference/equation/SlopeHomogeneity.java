package org.poolbench.inference.equation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.RowStructure;
import org.poolbench.estimate.MethodRevision;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * Swamy's dispersion of the units' slopes, standardised for many units. With dᵢ = (bᵢ − b)′Xᵢ′Xᵢ(bᵢ − b)/σᵢ² on demeaned
 * data, Δ = Σ(dᵢ − k)/√(2kN). Here σᵢ² is the unit's fixed-effects SSR/(Tᵢ − 1), and b the fit weighted by it. The
 * adjusted form has 2k(Tᵢ − k − 1)/(Tᵢ + 1) in place of 2k.
 *
 * <p>Pesaran and Yamagata (2008), <i>Journal of Econometrics</i> 142.
 */
public record SlopeHomogeneity() implements EquationTest {
    /** @param slopes how many of its slopes the unit's own rows determine */
    private record Dispersion(double value, int slopes, int periods) {
        boolean isInformative() {
            return slopes > 0 && periods > slopes + 1;
        }

        double standardised() {
            return (value - slopes) / Math.sqrt(2.0 * slopes);
        }

        double adjusted() {
            return standardised() * Math.sqrt((periods + 1.0) / (periods - slopes - 1));
        }
    }

    @Override
    public String verb() {
        return "slopetest";
    }

    @Override
    public Group group() {
        return Group.EFFECTS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES, Requirement.SLOPES, Requirement.SEVERAL_UNITS);
    }

    @Override
    public Question question() {
        return Question.HETEROGENEITY;
    }

    @Override
    public Text label() {
        return Text.of("test.slopes.label");
    }

    @Override
    public Text claim() {
        return Text.of("test.poolability.claim");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.slopes.help");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.slopes.fault")
                .named("test.slopes.name")
                .ifFound(subject -> Text.of("test.slopes.told"));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Pesaran & Yamagata", 2008));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        Design design = subject.design(subject.commonTerms()).with(RowStructure.NONE);
        List<Dispersion> all = dispersions(design);
        List<Dispersion> used = all.stream().filter(Dispersion::isInformative).toList();
        if (used.size() < 2) {
            throw UserError.of("test.slopes.too-short");
        }
        Diagnostic delta = Diagnostic.of("delta", "test.slopes.delta", pooled(used, Dispersion::standardised));
        Diagnostic adjusted =
                Diagnostic.of("deltaAdjusted", "test.slopes.adjusted", pooled(used, Dispersion::adjusted));
        return Finding.of(
                        "test.slopes.label",
                        Text.of("test.poolability.null"),
                        List.of(delta, adjusted),
                        Finding.Advice.of("test.slopes.rejected", "test.slopes.kept")
                                .ifRejectedOffer(MethodRevision.MEAN_GROUP.remedy()))
                .decidedBy(adjusted)
                .with(
                        used.size() == all.size()
                                ? List.of()
                                : List.of(Note.of(
                                        Note.Code.ROWS_DROPPED,
                                        "test.slopes.left-out",
                                        all.size() - used.size(),
                                        all.size())))
                .with(List.of(Note.information("test.slopes.assumptions")))
                .with(subject.simplification());
    }

    /** Only large values speak for different slopes, so the p-value is the upper tail. */
    private static TestStatistic pooled(List<Dispersion> units, ToDoubleFunction<Dispersion> score) {
        double z = units.stream().mapToDouble(score).sum() / Math.sqrt(units.size());
        return TestStatistic.withP(z, Tails.normalAbove(z));
    }

    private static List<Dispersion> dispersions(Design design) {
        Grouping units = design.observations().units();
        double[] within = Regression.ordinary(design, EffectSpec.UNIT_FIXED).residuals();
        double[] squares = units.sums(within, within);
        double negligible = 1e-20 * Vectors.sum(squares);
        double[] weights = units.spread(IntStream.range(0, units.count())
                .mapToDouble(unit -> squares[unit] > negligible ? Math.sqrt((units.size(unit) - 1) / squares[unit]) : 0)
                .toArray());
        double[][] levels = design.slopes().stream()
                .map(slope -> Vectors.times(slope.values(), weights))
                .toArray(double[][]::new);
        double[][] x = Arrays.stream(levels).map(units::demean).toArray(double[][]::new);
        double[] y = units.demean(Vectors.times(design.y(), weights));
        double[] common = Vectors.minus(
                y, Vectors.combine(x, LeastSquares.fit(x, y, norms(levels)).coefficients(), y.length));
        // dᵢ is what the unit's own slopes take off its weighted sum of squares.
        return IntStream.range(0, units.count())
                .mapToObj(unit -> {
                    double[] rest = units.part(unit, common);
                    LeastSquares own = LeastSquares.fit(parts(x, units, unit), rest, norms(parts(levels, units, unit)));
                    return new Dispersion(Vectors.sumOfSquares(rest) - own.ssr(), own.rank(), rest.length);
                })
                .toList();
    }

    private static double[][] parts(double[][] columns, Grouping units, int unit) {
        return Arrays.stream(columns).map(column -> units.part(unit, column)).toArray(double[][]::new);
    }

    private static double[] norms(double[][] columns) {
        return Arrays.stream(columns).mapToDouble(Vectors::norm).toArray();
    }
}
