package org.poolbench.inference.equation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.cli.Arguments;
import org.poolbench.expr.Parser;
import org.poolbench.expr.Syntax;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.TestStatistic;

/**
 * Wald tests of linear and nonlinear restrictions g(b) = 0: χ² = g′(GVG′)⁻¹g, where G is the derivative of g.
 *
 * <p>Wald (1943), <i>Transactions of the American Mathematical Society</i> 54.
 */
public record Wald() implements EquationTest {
    @Override
    public String verb() {
        return "wald";
    }

    @Override
    public Group group() {
        return Group.COEFFICIENTS;
    }

    @Override
    public Arguments arguments() {
        return Arguments.RESTRICTIONS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of();
    }

    @Override
    public Text label() {
        return Text.of("test.wald.label");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.wald.help");
    }

    @Override
    public Telling telling() {
        return Telling.PLAIN.named("test.wald.name");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Wald", 1943));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        return RobustErrors.qualify(test(subject.estimate(), arguments), subject.estimate());
    }

    /** @param text restrictions with commas between them; a = b = c is two, and a bare expression is set to zero */
    public static Finding test(Estimate estimate, String text) {
        CoefficientTable table = estimate.coefficients();
        Map<String, Restrictions.Dual> gaps = gaps(new Restrictions(table), text);
        int[] involved = gaps.values().stream()
                .flatMap(gap -> gap.slopes().keySet().stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .toArray();
        RealMatrix jacobian = new BlockRealMatrix(gaps.values().stream()
                .map(gap -> Arrays.stream(involved)
                        .mapToDouble(position -> gap.slopes().getOrDefault(position, 0.0))
                        .toArray())
                .toArray(double[][]::new));
        double[][] covariance = jacobian.multiply(
                        new BlockRealMatrix(table.covariance().among(involved)))
                .multiply(jacobian.transpose())
                .getData();
        double[] values =
                gaps.values().stream().mapToDouble(Restrictions.Dual::value).toArray();
        double chi2 = Cholesky.of(covariance)
                .map(factor -> Vectors.sumOfSquares(factor.whiten(values)))
                .orElseThrow(() -> UserError.of(
                        Cholesky.of(jacobian.multiply(jacobian.transpose()).getData())
                                        .isEmpty()
                                ? "test.wald.restrictions-dependent"
                                : "test.covariance-singular"));

        double df2 = table.usesNormal() ? estimate.statistics().get(FitMeasure.RESIDUAL_DF) : table.df();
        Diagnostic chiSquared = Diagnostic.of("chi2", "test.wald.chi2", TestStatistic.chiSquared(chi2, values.length));
        List<Diagnostic> rows = Double.isNaN(df2)
                ? List.of(chiSquared)
                : List.of(
                        Diagnostic.of("f", "test.f", TestStatistic.f(chi2 / values.length, values.length, df2)),
                        chiSquared);
        Map<String, double[]> detail = new LinkedHashMap<>();
        gaps.keySet()
                .forEach(name -> detail.put(
                        name,
                        new double[] {values[detail.size()], Math.sqrt(covariance[detail.size()][detail.size()])}));
        return Finding.of(
                        "test.wald.label",
                        Text.literal(text.strip()),
                        rows,
                        Finding.Advice.of("test.wald.rejected", "test.wald.kept"))
                .decidedBy(table.usesNormal() ? chiSquared : rows.get(0))
                .with(new Finding.Detail(
                        "restrictions",
                        Text.of("test.wald.restriction"),
                        List.of(
                                Finding.Detail.Field.of("value", "test.wald.left-minus-right"),
                                Finding.Detail.Field.of("stdError", "report.std-error")),
                        detail));
    }

    private static Map<String, Restrictions.Dual> gaps(Restrictions restrictions, String text) {
        if (text.isBlank()) {
            throw UserError.of("test.wald.restriction-form");
        }
        Map<String, Restrictions.Dual> gaps = new LinkedHashMap<>();
        for (String item : Syntax.items(text)) {
            List<String> sides = Syntax.indexOf(item, '=') < 0 ? List.of(item, "0") : Syntax.split(item, '=');
            for (int i = 1; i < sides.size(); i++) {
                String name = sides.get(i - 1) + " = " + sides.get(i);
                if (sides.get(i - 1).isEmpty() || sides.get(i).isEmpty()) {
                    throw UserError.of("test.wald.restriction-form").at(item, Math.max(0, item.indexOf('=')));
                }
                Restrictions.Dual gap = restrictions
                        .evaluate(Parser.parse(sides.get(i - 1)))
                        .minus(restrictions.evaluate(Parser.parse(sides.get(i))));
                if (gap.slopes().values().stream().allMatch(slope -> slope == 0)
                        || !Double.isFinite(gap.value())
                        || !gap.slopes().values().stream().allMatch(Double::isFinite)) {
                    throw UserError.of("test.wald.restriction-empty", name).at(item);
                }
                gaps.put(name, gap);
            }
        }
        return gaps;
    }
}
