package org.poolbench.workfile;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Progress;
import org.poolbench.message.Version;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.ModelSyntax;

/**
 * A named estimate.
 *
 * @param source the series that the model and its sample read, as they were then, and no others
 * @param tests the commands of the tests that were run on it, in order
 * @param release the version of Poolbench that estimated it
 */
public record Equation(String name, Panel source, Estimate estimate, List<String> tests, String release) {
    private static final Pattern SHIFT = Pattern.compile("\\(\\s*[-+]?\\d+\\s*\\)");

    public static Equation estimate(String name, Panel panel, ModelSpec spec, List<String> tests, Progress progress) {
        Panel source = panel.keeping(namesIn(spec));
        Estimate estimate = Estimators.estimate(panel, spec, progress);
        return new Equation(
                name,
                source,
                LatestResiduals.keptIn(source)
                        .map(kept -> estimate.plus(List.of(), List.of(LatestResiduals.noteOn(kept))))
                        .orElse(estimate),
                tests,
                Version.current());
    }

    /** Whether it read another equation's residuals as {@code resid}, and keeps them. */
    public boolean keepsResiduals() {
        return LatestResiduals.keptIn(source).isPresent();
    }

    /** The data in which {@code resid} is what it was to this equation. */
    public Panel withKeptResiduals(Panel current) {
        return LatestResiduals.keptIn(source)
                .map(kept -> current.with(kept.pick(current.index().rowsIn(source.index()))))
                .orElse(current);
    }

    private static Set<String> namesIn(ModelSpec spec) {
        return Term.namesIn(ModelSyntax.write(spec, spec.sample()).arguments() + " "
                + Term.write(spec.termsInOptions().toList()) + " "
                + spec.sample().condition().map(Term::text).orElse(""));
    }

    public ModelSpec spec() {
        return estimate.spec();
    }

    public Subject subject(Panel current) {
        return new Subject(source, current, estimate, spec(), Progress.UNWATCHED);
    }

    public Equation tested(String command) {
        return new Equation(
                name,
                source,
                estimate,
                Stream.concat(tests.stream(), Stream.of(command)).distinct().toList(),
                release);
    }

    /** Whether a series that it uses has since been changed or deleted, or the panel has gained or lost rows that could count. */
    public boolean isOutOfDate(Panel current) {
        Panel read = keepsResiduals() ? source.without(Panel.RESIDUALS) : source;
        return !read.changedIn(current).isEmpty()
                && (read.index().hasSameRowsAs(current.index()) || !hasOnlyGainedEmptyRows(read, current));
    }

    /** As after a merge that adds rows. A lagged dependent variable, a trend or a function such as @nan could still use them. */
    private boolean hasOnlyGainedEmptyRows(Panel read, Panel current) {
        Panel used = current.keeping(read.series().stream().map(Series::name).collect(Collectors.toSet()));
        Terms terms = spec().terms();
        return !SHIFT.matcher(terms.dependent().text()).find()
                && Stream.of(Stream.of(terms.dependent()), terms.regressors(), spec().sample().condition().stream())
                        .flatMap(part -> part)
                        .noneMatch(term -> term.text().contains("@"))
                && used.inRowsOf(read.index())
                        .filter(old -> read.changedIn(old).isEmpty())
                        .isPresent()
                && values(used) == values(read);
    }

    private static long values(Panel panel) {
        return panel.series().stream()
                .mapToLong(series -> IntStream.range(0, panel.index().rows())
                        .filter(row -> !series.isMissing(row))
                        .count())
                .sum();
    }

    public Equation withTests(List<String> changed) {
        return new Equation(name, source, estimate, changed, release);
    }

    public Equation named(String changed) {
        return new Equation(changed, source, estimate, tests, release);
    }

    public boolean isFromAnotherRelease() {
        return !release.equals(Version.current());
    }

    /** The same result, with one series under another name. It stays as it is if it used another series of that name. */
    public Equation renaming(String from, String to) {
        if ((source.has(to) && !from.equalsIgnoreCase(to))
                || (keepsResiduals() && from.equalsIgnoreCase(Panel.RESIDUALS))) {
            return this;
        }
        SeriesRenaming renaming = new SeriesRenaming(source, from, to);
        List<String> renamedTests = tests.stream().map(renaming::command).toList();
        return source.find(from).isEmpty()
                ? new Equation(name, source, estimate, renamedTests, release)
                : new Equation(name, source.renaming(from, to), renaming.estimate(estimate), renamedTests, release);
    }
}
