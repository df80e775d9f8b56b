package org.poolbench.inference.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Operator;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Percentiles;
import org.poolbench.panel.Panel;

/** Finds the variables behind an equation's terms, so that x, x(-1), x^2 and x*z are read together. */
public final class Associations {
    private record Candidate(Expr typed, Expr normal) {
        Set<Expr> series() {
            return Definitions.seriesIn(normal).stream()
                    .filter(Expr.Name.class::isInstance)
                    .collect(Collectors.toSet());
        }

        int lag() {
            return Forms.leaves(normal)
                    .mapToInt(leaf -> Math.abs(Forms.lagOf(leaf)))
                    .min()
                    .orElse(0);
        }

        long size() {
            return Forms.all(Forms.replaced(
                            normal, part -> Optional.of(Forms.unlagged(part)).filter(Forms::isLeaf)))
                    .count();
        }
    }

    private record Path(Candidate candidate, Slope slope, List<String> keys) {
        boolean covers(Path other) {
            return keys.containsAll(other.keys)
                    && (candidate.series().containsAll(other.candidate.series()) || moves(other));
        }

        boolean moves(Path other) {
            return other.candidate.series().stream().anyMatch(slope.pathways().formulas()::containsKey);
        }
    }

    private final Subject subject;
    private final Confidence confidence;
    private final DeltaMethod delta;
    private final List<Candidate> candidates;

    public Associations(Subject subject, Confidence confidence) {
        this.subject = subject;
        this.confidence = confidence;
        this.delta = new DeltaMethod(subject.estimate().coefficients());
        ModelSpec spec = subject.estimate().spec();
        Panel panel = Refits.dataOf(subject);
        Map<Expr, Candidate> distinct = new LinkedHashMap<>();
        PlacedTerm.in(spec.fittedTerms()).stream()
                .filter(PlacedTerm::isSlope)

                // A treatment typed as treated*post is one switch, and no interaction.
                .flatMap(term -> spec.after(Marker.TREATMENT).stream().anyMatch(term.term()::isSameAs)
                        ? Stream.of(term.inLevels(spec))
                        : factors(term.inLevels(spec)))
                .map(factor -> new Candidate(factor, Forms.normal(factor, panel)))
                .filter(candidate -> Forms.leaves(candidate.normal()).findAny().isPresent())
                .forEach(candidate -> distinct.putIfAbsent(candidate.normal(), candidate));
        this.candidates = List.copyOf(distinct.values());
    }

    private static Stream<Expr> factors(Expr expr) {
        if (expr instanceof Expr.Binary binary
                && binary.operator() == Operator.TIMES
                && expr.parts().stream().noneMatch(Expr.Constant.class::isInstance)) {
            return expr.parts().stream().flatMap(Associations::factors);
        }
        return expr instanceof Expr.Binary binary
                        && binary.operator() == Operator.POWER
                        && binary.right().wholeNumber().isPresent()
                ? factors(binary.left())
                : Stream.of(expr);
    }

    /** In the order of the terms. Slopes are those of x′b, or of the probability in a pooled logit or probit. */
    public List<Association> all() {
        Set<Expr> alone = candidates.stream()
                .map(Candidate::series)
                .filter(series -> series.size() == 1)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        // A ratio stays as it is while its denominator moves, unless its numerator is a regressor too.
        List<Expr> held = candidates.stream()
                .filter(one -> one.series().size() > 1 && !alone.containsAll(one.series()))
                .map(Candidate::normal)
                .toList();
        boolean curved = Scale.of(subject.estimate()) == Scale.PROBABILITY;
        List<Path> paths = candidates.stream()
                .flatMap(one -> Attempt.of(() -> {
                            Slope slope = new Slope(subject, Term.parse(Forms.text(one.typed())), held, curved);
                            return new Path(one, slope, slope.pathways().keys());
                        })
                        .result()
                        .stream())
                .toList();
        List<Path> kept = new ArrayList<>();
        paths.stream()
                .sorted(Comparator.<Path, Boolean>comparing(
                                path -> paths.stream().anyMatch(other -> other.moves(path)))
                        .thenComparing(path -> path.candidate().size())
                        .thenComparing(path -> path.candidate().lag()))
                .forEach(path -> {
                    if (kept.stream().noneMatch(other -> other.covers(path))) {
                        kept.add(path);
                    }
                });
        return paths.stream()
                .filter(kept::contains)
                .flatMap(path -> Attempt.of(() -> along(path, kept)).result().stream())
                .filter(found -> Double.isFinite(found.average().estimate()))
                .toList();
    }

    private Association along(Path path, List<Path> all) {
        Slope slope = path.slope();
        Pathways ways = slope.pathways();
        String key = Forms.text(path.candidate().typed());
        Optional<Gradient> lasting =
                Optional.of(slope.average(ways.sustained())).filter(gradient -> !gradient.isZero());
        return new Association(
                path.candidate().typed(),
                path.keys(),
                slope.values(ways.variable()),
                delta.coefficient(key, slope.average(ways.usual())),
                ways.slopeVaries(),
                lasting.filter(any -> ways.hasLags()).map(effect -> delta.coefficient(key, effect)),
                ways.adjustment()
                        .filter(speed -> Scale.of(subject.estimate()) == Scale.MEAN && settles(speed))
                        .flatMap(speed -> lasting.map(effect -> delta.coefficient(key, effect.over(speed)))),
                all.stream()
                        .map(Path::candidate)
                        .filter(other -> ways.indexDependsOn(other.normal()))
                        .flatMap(other -> contrast(slope, other).stream())
                        .toList(),
                ways.indexDependsOn(ways.variable()) ? TurningPoint.of(slope, delta, confidence) : Optional.empty());
    }

    /** The long-run multiplier has no bounded interval unless y clearly returns to a level. */
    private boolean settles(Gradient speed) {
        return speed.value() < 2 && confidence.sign(delta.coefficient("speed", speed)) > 0;
    }

    private Optional<Association.Contrast> contrast(Slope slope, Candidate moderator) {
        Percentiles percentiles = new Percentiles(Arrays.stream(slope.values(moderator.normal()))
                .filter(Double::isFinite)
                .toArray());
        boolean spread = percentiles.at(0.1) < percentiles.at(0.9)
                && Arrays.stream(slope.values(moderator.normal()))
                                .distinct()
                                .limit(3)
                                .count()
                        > 2;
        double low = percentiles.at(spread ? 0.1 : 0);
        double high = percentiles.at(spread ? 0.9 : 1);
        Gradient atLow = slope.at(moderator.normal(), low);
        Gradient atHigh = slope.at(moderator.normal(), high);
        return Optional.of(new Association.Contrast(
                        moderator.typed(),
                        new Moderation.Point(low, delta.coefficient("low", atLow)),
                        new Moderation.Point(high, delta.coefficient("high", atHigh)),
                        delta.coefficient("difference", atHigh.plus(atLow, -1))))
                .filter(found -> found.difference().stdError() > 0);
    }
}
