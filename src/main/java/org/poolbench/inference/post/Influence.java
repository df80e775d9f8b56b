package org.poolbench.inference.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Draws;
import org.poolbench.numeric.Percentiles;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.PanelIndex;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;

/**
 * How the slopes move when each unit is left out, and which rows weigh most.
 *
 * <p>Belsley, Kuh and Welsch (1980), <i>Regression Diagnostics</i>.
 *
 * @param without by slope, then by unit; NaN where the slope cannot be estimated without the unit
 * @param rows those with the largest Cook's distance or, where that is undefined, the largest residual
 */
public record Influence(
        List<Coefficient> slopes, Grouping units, double[][] without, List<Row> rows, List<Note> notes) {
    private static final int ROWS_LISTED = 10;

    /** @param distance Cook's; like the leverage, NaN except after least squares */
    public record Row(String unit, String period, double residual, double leverage, double distance) {}

    public static Optional<Text> objection(Estimate estimate) {
        if (slopesOf(estimate).isEmpty()) {
            return Optional.of(Text.of("post.analysis.needs-slopes"));
        }
        return Optional.of(Text.of("post.influence.needs-units"))
                .filter(reason -> estimate.observations().units().count() < 2);
    }

    /** Those of the terms that were typed, without sets of dummies. */
    public static List<Coefficient> slopesOf(Estimate estimate) {
        Set<String> typed =
                estimate.spec().fittedTerms().slopes().stream().map(Term::key).collect(Collectors.toSet());
        return estimate.coefficients().rows().stream()
                .filter(row -> typed.contains(row.key()))
                .toList();
    }

    public static Influence of(Subject subject) {
        ModelSpec spec = subject.spec();
        List<Coefficient> slopes = slopesOf(subject.estimate());
        List<String> keys = slopes.stream().map(Coefficient::key).toList();
        double[] estimates = slopes.stream().mapToDouble(Coefficient::estimate).toArray();
        Grouping units = subject.observations().units();
        Refits refits = new Refits(subject.panel(), subject);
        int[] sample = refits.sample();
        PanelIndex index = subject.panel().index();
        Optional<UnitDeletion> update = UnitDeletion.of(subject);
        double[][] byUnit = Draws.numbered(
                        units.count(),
                        subject.progress(),
                        unit -> update.flatMap(exact -> exact.fall(unit, keys))
                                .map(fall -> Vectors.minus(estimates, fall))
                                .orElseGet(() -> refits.on(Arrays.stream(sample)
                                                .filter(row -> index.unitOf(row) != units.id(unit)))
                                        .coefficients(spec, keys)))
                .toArray(double[][]::new);
        List<String> needed = IntStream.range(0, units.count())
                .filter(unit -> Double.isNaN(Vectors.sum(byUnit[unit])))
                .mapToObj(units::name)
                .toList();
        if (Arrays.stream(byUnit).flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
            throw UserError.of("post.influence.every-unit-needed");
        }
        List<Note> notes = new ArrayList<>();
        if (!needed.isEmpty()) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "post.influence.unit-needed", Text.some(needed)));
        }
        if (update.isPresent() && spec.isGls()) {
            notes.add(Note.information("post.influence.weights-held"));
        }
        if (subject.estimate().sections(Section.Place.MAIN).size() > 1) {
            notes.add(Note.information(
                    "post.analysis.first-table",
                    subject.estimate().sections().get(0).title()));
        }
        return new Influence(
                slopes,
                units,
                IntStream.range(0, keys.size())
                        .mapToObj(j -> Vectors.across(byUnit, j))
                        .toArray(double[][]::new),
                subject.estimate()
                        .residuals()
                        .filter(any -> !spec.method().is(Trait.UNIT_MEANS))
                        .map(residuals -> largest(
                                residuals,
                                update.filter(
                                        any -> !spec.isGls() && !spec.terms().hasSpecific()),
                                subject.progress()))
                        .orElse(List.of()),
                notes);
    }

    private static List<Row> largest(Residuals residuals, Optional<UnitDeletion> update, Progress progress) {
        Observations rows = residuals.observations();
        double[] none = Vectors.filled(rows.count(), Double.NaN);
        double[] leverages = update.map(
                        exact -> Draws.numbered(rows.units().count(), progress, exact::leverages).stream()
                                .flatMapToDouble(Arrays::stream)
                                .toArray())
                .orElse(none);
        double[] distances =
                update.map(exact -> exact.cooksDistances(leverages)).orElse(none);
        double[] sizes = update.isPresent()
                ? distances
                : Arrays.stream(residuals.values()).map(Math::abs).toArray();
        double least = new Percentiles(sizes).at(Math.max(0, 1 - 2.0 * ROWS_LISTED / sizes.length));
        return IntStream.range(0, sizes.length)
                .filter(i -> sizes[i] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                .limit(ROWS_LISTED)
                .map(i -> new Row(
                        rows.index().unitAt(rows.rows()[i]),
                        rows.index().periodAt(rows.rows()[i]),
                        residuals.values()[i],
                        leverages[i],
                        distances[i]))
                .toList();
    }

    /** The units without which a slope can be estimated, from its lowest value to its highest. */
    public int[] ranked(int slope) {
        return IntStream.range(0, units.count())
                .filter(unit -> !Double.isNaN(without[slope][unit]))
                .boxed()
                .sorted(Comparator.comparingDouble(unit -> without[slope][unit]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** In the slope's own standard errors. */
    public double move(int slope, int unit) {
        return (without[slope][unit] - slopes.get(slope).estimate())
                / slopes.get(slope).stdError();
    }
}
