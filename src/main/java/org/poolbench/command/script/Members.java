package org.poolbench.command.script;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.estimate.Coefficient;
import org.poolbench.estimate.CoefficientTable;
import org.poolbench.estimate.Estimate;
import org.poolbench.estimate.Statistic;
import org.poolbench.panel.Names;
import org.poolbench.workfile.Variable;

/** The results of an equation that a program can read, such as {@code p.@coefs}. */
final class Members {
    private static final Map<String, Statistic> STATISTICS = Map.ofEntries(
            Map.entry("@ssr", Statistic.SSR),
            Map.entry("@r2", Statistic.R2),
            Map.entry("@rbar2", Statistic.ADJUSTED_R2),
            Map.entry("@se", Statistic.SE_REGRESSION),
            Map.entry("@regobs", Statistic.OBSERVATIONS),
            Map.entry("@ncross", Statistic.CROSS_SECTIONS),
            Map.entry("@npers", Statistic.PERIODS),
            Map.entry("@df", Statistic.RESIDUAL_DF),
            Map.entry("@dw", Statistic.DURBIN_WATSON),
            Map.entry("@f", Statistic.F),
            Map.entry("@logl", Statistic.LOG_LIKELIHOOD),
            Map.entry("@aic", Statistic.AIC),
            Map.entry("@schwarz", Statistic.SCHWARZ));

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
