package org.poolbench.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.expr.Sample;
import org.poolbench.option.Options;

/** Reads a specification from an estimation command, and writes the command that gives a specification. */
public final class ModelSyntax {
    private ModelSyntax() {}

    /** @param sample the one in force, unless the command has its own */
    public static ModelSpec read(Statement statement, Sample sample) {
        if (statement.verb().equalsIgnoreCase("between")) {
            return ModelOptions.read(
                    new Method.Between(),
                    TermList.parse(statement, List.of()).terms(),
                    statement.options(ModelOptions.COMMON),
                    sample);
        }
        Options options =
                statement.options(Stream.concat(ModelOptions.COMMON.stream(), Stream.of(ModelOptions.DIFFERENCES))
                        .toList());
        Terms terms = TermList.parse(statement, List.of(TermList.Marker.BY_UNIT, TermList.Marker.BY_PERIOD))
                .terms();
        return ModelOptions.read(
                options.has(ModelOptions.DIFFERENCES) ? new Method.FirstDifferences() : Method.leastSquares(),
                terms,
                options,
                sample);
    }

    /** @param sample the one in force, which the command then need not repeat */
    public static Statement write(ModelSpec spec, Sample sample) {
        Options options = ModelOptions.write(spec, sample)
                .withUnlessDefault(ModelOptions.DIFFERENCES, spec.method() instanceof Method.FirstDifferences, false);
        return Statement.of(
                spec.method() instanceof Method.Between ? "between" : "ls",
                options,
                TermList.of(spec.terms()).text());
    }
}
