package org.poolbench.inference.post;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.poolbench.expr.Calculus;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Operator;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Panel;

/** The variables of an equation that a marginal effect can be taken of, or can differ by, as they would be typed. */
public final class Variables {
    private Variables() {}

    public static boolean anyIn(ModelSpec spec) {
        return candidates(spec).findAny().isPresent();
    }

    /** Each factor of a regressor, followed by the series in it. */
    public static List<String> moving(Subject subject) {
        return candidates(subject.spec())
                .filter(expr -> !(expr instanceof Expr.Binary binary
                        && binary.operator().isComparison()))
                .filter(expr -> PlacedTerm.in(subject.spec().fittedTerms()).stream()
                        .anyMatch(term -> !Calculus.derivative(
                                        Forms.normal(term.inLevels(subject.spec()), subject.panel()),
                                        Map.of(Forms.normal(expr, subject.panel()), Forms.ONE))
                                .equals(Forms.ZERO)))
                .map(Forms::text)
                .toList();
    }

    /** Those that the effect of a variable depends on. */
    public static List<String> moderators(Subject subject, Term variable) {
        return Attempt.of(() -> {
                    Panel panel = Refits.dataOf(subject);
                    Pathways ways = new Pathways(subject.estimate(), panel, variable);
                    Evaluator evaluator = new Evaluator(panel);
                    return Stream.concat(
                                    candidates(subject.spec()),
                                    ways.formulas().values().stream().flatMap(Forms::leaves))
                            .distinct()
                            .filter(expr -> ways.dependsOn(Forms.normal(expr, panel))
                                    && evaluator.words(expr).isEmpty())
                            .map(Forms::text)
                            .toList();
                })
                .result()
                .orElse(List.of());
    }

    private static Stream<Expr> candidates(ModelSpec spec) {
        return PlacedTerm.in(spec.fittedTerms()).stream()
                .filter(PlacedTerm::isSlope)
                .flatMap(term -> factors(term.inLevels(spec)))
                .flatMap(factor -> Stream.concat(Stream.of(factor), series(factor)))
                .filter(expr ->
                        Forms.all(expr).anyMatch(part -> part instanceof Expr.Name || part instanceof Expr.Call))
                .distinct();
    }

    private static Stream<Expr> factors(Expr expr) {
        if (expr instanceof Expr.Binary binary && binary.operator() == Operator.TIMES) {
            return expr.parts().stream().flatMap(Variables::factors);
        }
        return expr instanceof Expr.Binary binary && binary.operator() == Operator.POWER
                ? factors(binary.left())
                : Stream.of(expr);
    }

    /** With their lags, as in x(-1). */
    private static Stream<Expr> series(Expr expr) {
        return expr instanceof Expr.Name
                        || (expr instanceof Expr.Call
                                && expr.parts().size() == 1
                                && expr.parts().get(0).wholeNumber().isPresent())
                ? Stream.of(expr)
                : expr.parts().stream().flatMap(Variables::series);
    }
}
