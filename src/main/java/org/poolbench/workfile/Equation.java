package org.poolbench.workfile;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Progress;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

/**
 * A named estimate.
 *
 * @param source the series that the model and its sample read, as they were then, and no others
 * @param tests the commands of the tests that were run on it, in order
 */
public record Equation(String name, Panel source, Estimate estimate, List<String> tests) {
    public static Equation estimate(String name, Panel panel, ModelSpec spec, List<String> tests, Progress progress) {
        return new Equation(name, panel.keeping(namesIn(spec)), Estimators.estimate(panel, spec, progress), tests);
    }

    static Set<String> namesIn(ModelSpec spec) {
        return Term.namesIn(ModelSyntax.write(spec, spec.sample()).arguments() + " "
                + spec.sample().condition().map(Term::text).orElse(""));
    }

    public ModelSpec spec() {
        return estimate.spec();
    }

    public Subject subject(Panel current) {
        return new Subject(source, current, estimate, spec());
    }

    public Equation tested(String command) {
        return new Equation(
                name,
                source,
                estimate,
                Stream.concat(tests.stream(), Stream.of(command)).distinct().toList());
    }

    /** Whether a series that it uses has since been changed or deleted. */
    public boolean isOutOfDate(Panel current) {
        return !source.changedIn(current).isEmpty();
    }

    /** The same result, with one series under another name. It stays as it is if it used another series of that name. */
    public Equation renaming(String from, String to) {
        if (source.has(to) && !from.equalsIgnoreCase(to)) {
            return this;
        }
        UnaryOperator<Statement> rewrite =
                statement -> statement.withArguments(Term.renaming(statement.arguments(), from, to));
        List<String> renamedTests = tests.stream()
                .map(Statement::parse)
                .map(rewrite)
                .map(Statement::text)
                .toList();
        if (source.find(from).isEmpty()) {
            return new Equation(name, source, estimate, renamedTests);
        }
        ModelSpec changed = ModelSyntax.read(
                rewrite.apply(ModelSyntax.write(spec(), spec().sample())),
                spec().sample().renaming(from, to));
        return estimate(name, source.renaming(from, to), changed, renamedTests, Progress.UNWATCHED);
    }
}
