package org.poolbench.command.script;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.panel.Names;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.workfile.Variable;

/** The results of an equation that a program can read, such as {@code p.@coefs}. */
final class Members {
    private static final Map<String, FitMeasure> STATISTICS = Map.ofEntries(
            Map.entry("@ssr", FitMeasure.SSR),
            Map.entry("@r2", FitMeasure.R2),
            Map.entry("@rbar2", FitMeasure.ADJUSTED_R2),
            Map.entry("@se", FitMeasure.SE_REGRESSION),
            Map.entry("@regobs", FitMeasure.OBSERVATIONS),
            Map.entry("@ncross", FitMeasure.CROSS_SECTIONS),
            Map.entry("@npers", FitMeasure.PERIODS),
            Map.entry("@df", FitMeasure.RESIDUAL_DF),
            Map.entry("@dw", FitMeasure.DURBIN_WATSON),
            Map.entry("@f", FitMeasure.F),
            Map.entry("@logl", FitMeasure.LOG_LIKELIHOOD),
            Map.entry("@aic", FitMeasure.AIC),
            Map.entry("@schwarz", FitMeasure.SCHWARZ));

    static final List<String> NAMES = Stream.concat(
                    Stream.of("@coefs", "@cov", "@coefcov", "@stderrs", "@tstats", "@effects", "@ncoef"),
                    STATISTICS.keySet().stream().sorted())
            .toList();

    private Members() {}

    static Optional<Variable> of(Estimate estimate, String member) {
        CoefficientTable table = estimate.coefficients();
        Function<ToDoubleFunction<Coefficient>, Optional<Variable>> each = value -> Optional.of(
                Algebra.column(table.rows().stream().mapToDouble(value).toArray()));
        return switch (Names.fold(member)) {
            case "@coefs" -> each.apply(Coefficient::estimate);
            case "@stderrs" -> each.apply(Coefficient::stdError);
            case "@tstats" -> each.apply(Coefficient::statistic);
            case "@ncoef" -> Optional.of(new Variable.Scalar(table.rows().size()));
            case "@cov", "@coefcov" -> {
                Algebra.zeros(
                        Algebra.column(table.estimates()).rows(), table.rows().size());
                yield Optional.of(new Variable.Matrix(table.covariance()
                        .among(IntStream.range(0, table.rows().size()).toArray())));
            }
            case "@effects" ->
                Optional.of(Algebra.column(estimate.effects().stream()
                        .limit(1)
                        .flatMapToDouble(set -> IntStream.range(0, set.levels().count())
                                .mapToDouble(level -> estimate.spec().listsWholeIntercepts()
                                        ? set.intercept(level)
                                        : set.effects()[level]))
                        .toArray()));
            default ->
                Optional.ofNullable(STATISTICS.get(Names.fold(member)))
                        .map(statistic ->
                                new Variable.Scalar(estimate.statistics().get(statistic)));
        };
    }
}
