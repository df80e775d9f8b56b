package org.poolbench.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Covariance;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.Section;

/** Gives any estimate the covariance of its coefficients over the samples of a {@link Bootstrap}. */
final class BootstrapErrors {
    /** The fewest samples that a standard error may rest on. */
    private static final int FEWEST = 10;

    private final Estimate estimate;
    private final List<Section> sections;
    private final List<String> dummyPrefixes;

    private BootstrapErrors(Estimate estimate) {
        this.estimate = estimate;
        this.sections = estimate.sections().stream()
                .filter(section -> section.place() != Section.Place.BY_UNIT)
                .filter(section -> Estimators.of(estimate.spec()).bootstraps(section))
                .toList();
        this.dummyPrefixes = estimate.spec()
                .terms()
                .regressors()
                .filter(Dummies::isExpand)
                .map(term -> Term.parse(term.arguments().get(0)).key() + "=")
                .toList();
    }

    static Estimate of(Estimate estimate, Job job) {
        return new BootstrapErrors(estimate).from(new Bootstrap(job.panel(), estimate, job.columns()), job.progress());
    }

    private Estimate from(Bootstrap bootstrap, Progress progress) {
        Resampling resampling = estimate.spec().errors().resampling();
        List<double[][]> draws =
                bootstrap.run(resampling, progress, draw -> coefficients(draw.estimate(estimate.spec()))).stream()
                        .flatMap(draw -> draw.result().stream())
                        .toList();
        List<Section> changed = estimate.sections().stream()
                .map(section -> {
                    int position = sections.indexOf(section);
                    return position < 0
                            ? section
                            : section.with(table(
                                    section.table(),
                                    draws.stream().map(draw -> draw[position]).toArray(double[][]::new)));
                })
                .toList();
        if (estimate.statistics().all().containsKey(FitMeasure.SLOPES_DF)) {
            estimate.statistics().addSlopesTest(changed.get(0).table());
        }
        long incomplete = resampling.draws()
                - draws.stream()
                        .filter(draw -> !Double.isNaN(Vectors.sum(draw[0])))
                        .count();
        List<Note> notes =
                new ArrayList<>(bootstrap.clusters().warning().stream().toList());
        if (incomplete > 0) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "estimate.bootstrap.some-failed", incomplete, resampling.draws()));
        }
        return estimate.withSections(changed).plus(List.of(), notes);
    }

    /** By section, in the original's order. */
    private double[][] coefficients(Estimate drawn) {
        return sections.stream()
                .map(section -> aligned(
                        section.table(),
                        drawn.sections().stream()
                                .filter(other -> other.key().equals(section.key()))
                                .flatMap(other -> other.table().rows().stream())
                                .collect(Collectors.toMap(
                                        Coefficient::key, Coefficient::estimate, (first, second) -> first))))
                .toArray(double[][]::new);
    }

    /** A sample without some category has another base, which changes the constant and the dummies but no other coefficient. */
    private double[] aligned(CoefficientTable original, Map<String, Double> drawn) {
        List<Coefficient> lost = original.rows().stream()
                .filter(row -> !drawn.containsKey(row.key()))
                .toList();
        if (!lost.stream().allMatch(this::isDummy)) {
            throw UserError.of("estimate.bootstrap.lost-coefficient");
        }
        return original.rows().stream()
                .mapToDouble(row -> !lost.isEmpty() && (isDummy(row) || row.role() == Coefficient.Role.CONSTANT)
                        ? Double.NaN
                        : drawn.getOrDefault(row.key(), Double.NaN))
                .toArray();
    }

    private boolean isDummy(Coefficient row) {
        return dummyPrefixes.stream().anyMatch(row.key()::startsWith);
    }

    private static CoefficientTable table(CoefficientTable table, double[][] draws) {
        double[][] values = IntStream.range(0, table.rows().size())
                .mapToObj(j -> Vectors.across(draws, j))
                .toArray(double[][]::new);
        double[][] covariance = Arrays.stream(values)
                .map(a ->
                        Arrays.stream(values).mapToDouble(b -> covariance(a, b)).toArray())
                .toArray(double[][]::new);
        return new CoefficientTable(
                IntStream.range(0, values.length)
                        .mapToObj(j -> table.rows().get(j).withStdError(Math.sqrt(covariance[j][j])))
                        .toList(),
                Covariance.of(covariance),
                table.df());
    }

    /** Over the samples that have both. */
    private static double covariance(double[] a, double[] b) {
        int[] both = IntStream.range(0, a.length)
                .filter(draw -> !Double.isNaN(a[draw] + b[draw]))
                .toArray();
        return both.length < FEWEST
                ? Double.NaN
                : Vectors.dot(Vectors.centred(Vectors.pick(a, both)), Vectors.centred(Vectors.pick(b, both)))
                        / (both.length - 1);
    }
}
