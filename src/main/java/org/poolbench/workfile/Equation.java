package org.poolbench.workfile;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimate;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Progress;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

/**
 * A named estimate, with the data as it was when it was made.
 *
 * @param tests the commands of the tests that were run on it, in order
 */
public record Equation(String name, Panel source, Estimate estimate, List<String> tests) {
    public static Equation estimate(String name, Panel panel, ModelSpec spec, List<String> tests, Progress progress) {
        return new Equation(name, panel, Estimator.estimate(panel, spec, progress), tests);
    }

    public ModelSpec spec() {
        return estimate.spec();
    }

    public Subject subject() {
        return new Subject(source, estimate);
    }

    public Equation tested(String command) {
        return new Equation(
                name,
                source,
                estimate,
                Stream.concat(tests.stream(), Stream.of(command)).distinct().toList());
    }

    /** The series that the model and its sample read, as they were. */
    public List<Series> seriesUsed() {
        Stream<String> texts = Stream.concat(
                Stream.of(ModelSyntax.write(spec(), spec().sample()).arguments()),
                spec().sample().condition().map(Term::text).stream());
        return texts.flatMap(text -> Term.namesIn(text).stream())
                .distinct()
                .flatMap(used ->
                        source.find(used).or(() -> source.findOfUnit(used).map(Panel.OfUnit::series)).stream())
                .toList();
    }

    /** Whether a series that it uses has since been changed or deleted. */
    public boolean isOutOfDate(Panel current) {
        return seriesUsed().stream()
                .anyMatch(old ->
                        current.find(old.name()).filter(old::hasSameValuesAs).isEmpty());
    }

    /** The same result, with one series under another name. */
    public Equation renaming(String from, String to) {
        if (source.find(from).isEmpty() || source.has(to)) {
            return this;
        }
        Panel renamed = source.renaming(from, to);
        if (seriesUsed().stream().noneMatch(used -> used.name().equalsIgnoreCase(from))) {
            return new Equation(name, renamed, estimate, tests);
        }
        UnaryOperator<Statement> rewrite =
                statement -> statement.withArguments(Term.renaming(statement.arguments(), from, to));
        ModelSpec changed = ModelSyntax.read(
                rewrite.apply(ModelSyntax.write(spec(), spec().sample())),
                spec().sample().renaming(from, to));
        return estimate(
                name,
                renamed,
                changed,
                tests.stream()
                        .map(Statement::parse)
                        .map(rewrite)
                        .map(Statement::text)
                        .toList(),
                Progress.UNWATCHED);
    }
}
