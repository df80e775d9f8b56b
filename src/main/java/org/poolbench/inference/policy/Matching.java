package org.poolbench.inference.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.Estimators;
import org.poolbench.estimate.policy.PolicyDesign;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.inference.post.Refits;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.result.Estimate;

/**
 * Treated units matched with units that are never treated, on the logit index of their means before the first treatment. The
 * equation is then estimated on the matched units. A treated unit has weight 1, which its controls share.
 *
 * <p>Rosenbaum and Rubin (1983), <i>Biometrika</i> 70; Heckman, Ichimura and Todd (1997), <i>Review of Economic Studies</i> 64;
 * Austin (2011), <i>Pharmaceutical Statistics</i> 10.
 *
 * @param lastPeriod the last one in the means
 * @param treated the units that could have been matched
 * @param matched its specification names the units, and is one that a command can write unless {@code weighted}
 */
public record Matching(
        String lastPeriod,
        int treated,
        List<Match> matches,
        List<Balance> balance,
        Estimate matched,
        boolean weighted,
        List<Note> notes) {
    public record Match(String treated, double score, String control, double controlScore) {}

    /** @param deviation the root of the two groups' mean variance, before matching */
    public record Balance(
            String key,
            double treatedBefore,
            double controlsBefore,
            double treatedAfter,
            double controlsAfter,
            double deviation) {
        public static final double TOLERATED = 0.1;

        public double before() {
            return (treatedBefore - controlsBefore) / deviation;
        }

        public double after() {
            return (treatedAfter - controlsAfter) / deviation;
        }

        public boolean isBalanced() {
            return !(Math.abs(after()) > TOLERATED);
        }
    }

    public static Matching of(Subject subject, PolicyDesign policy, List<Term> terms, Neighbours neighbours) {
        List<Note> notes = new ArrayList<>();
        Refits refits = Refits.of(subject);
        EarlyMeans early = EarlyMeans.of(refits.panel(), policy.dated(notes).adoption(), terms, notes);
        double[] treated = early.treated();
        double[][] x = PropensityScore.withConstant(
                early.columns().stream().map(Regressor::values).toList(), treated.length);
        if (x.length == 1) {
            throw UserError.of("policy.match.all-alike");
        }
        PropensityScore score = PropensityScore.of(x, treated, Vectors.filled(treated.length, 1))
                .orElseThrow(() -> UserError.of("policy.match.separated"));
        List<Neighbours.Pair> pairs =
                neighbours.pairs(score.index(), treated, neighbours.caliper() * deviation(score.index(), treated));
        double[] weights = weights(pairs, treated.length);
        int candidates = (int) Vectors.sum(treated);
        if (Vectors.dot(weights, treated) < 2) {
            throw UserError.of("policy.match.none", candidates);
        }
        List<String> unmatched = IntStream.range(0, weights.length)
                .filter(unit -> treated[unit] == 1 && weights[unit] == 0)
                .mapToObj(early::name)
                .toList();
        if (!unmatched.isEmpty()) {
            notes.add(Note.of(
                    Note.Code.UNMATCHED, "policy.match.unmatched", unmatched.size(), candidates, Text.some(unmatched)));
        }
        boolean weighted = Arrays.stream(weights).anyMatch(weight -> weight != 0 && weight != 1);
        Estimate matched = refit(refits, early, weights, weighted);
        matched.notes().stream()
                .filter(note -> note.code() == Note.Code.FEW_CLUSTERS)
                .forEach(note -> notes.add(note.offering(List.of())));
        return new Matching(
                early.lastPeriod(),
                candidates,
                pairs.stream()
                        .sorted(Comparator.comparingInt(Neighbours.Pair::treated))
                        .map(pair -> new Match(
                                early.name(pair.treated()),
                                score.probability()[pair.treated()],
                                early.name(pair.control()),
                                score.probability()[pair.control()]))
                        .toList(),
                early.columns().stream()
                        .map(column -> balance(column, treated, weights))
                        .toList(),
                matched,
                weighted,
                notes);
    }

    private static double[] weights(List<Neighbours.Pair> pairs, int units) {
        int[] partners = new int[units];
        pairs.forEach(pair -> partners[pair.treated()]++);
        double[] weights = new double[units];
        for (Neighbours.Pair pair : pairs) {
            weights[pair.treated()] = 1;
            weights[pair.control()] += 1.0 / partners[pair.treated()];
        }
        return weights;
    }

    private static double deviation(double[] values, double[] treated) {
        return Math.sqrt(IntStream.of(0, 1)
                        .mapToDouble(side -> Vectors.sampleVariance(IntStream.range(0, values.length)
                                .filter(unit -> treated[unit] == side)
                                .mapToDouble(unit -> values[unit])
                                .toArray()))
                        .sum()
                / 2);
    }

    private static Balance balance(Regressor column, double[] treated, double[] weights) {
        double[] untreated = Vectors.minus(Vectors.filled(treated.length, 1), treated);
        ToDoubleFunction<double[]> mean = by -> Vectors.dot(by, column.values()) / Vectors.sum(by);
        return new Balance(
                column.key(),
                mean.applyAsDouble(treated),
                mean.applyAsDouble(untreated),
                mean.applyAsDouble(Vectors.times(treated, weights)),
                mean.applyAsDouble(Vectors.times(untreated, weights)),
                deviation(column.values(), treated));
    }

    private static Estimate refit(Refits refits, EarlyMeans early, double[] weights, boolean weighted) {
        Panel panel = refits.panel();
        ModelSpec spec = refits.subject().spec();
        spec = spec.with(spec.sample()
                .limitedTo(IntStream.range(0, weights.length)
                        .filter(unit -> weights[unit] > 0)
                        .mapToObj(early::name)
                        .toList()));
        if (weighted) {
            PanelIndex index = panel.index();
            double[] byRow = new double[index.rows()];
            IntStream.range(0, weights.length)
                    .forEach(unit -> Arrays.fill(
                            byRow, index.firstRow(early.ids()[unit]), index.endRow(early.ids()[unit]), weights[unit]));
            Term weight = Term.parse(Names.unused("match_weight", panel::has));
            panel = panel.with(new Series.Numbers(weight.text(), "", byRow));
            spec = spec.with(spec.roles()
                    .weighedBy(
                            Optional.of(spec.roles().weight().map(weight::times).orElse(weight))));
        }
        return Estimators.estimate(panel, spec, refits.subject().progress());
    }

    public long matchedTreated() {
        return matches.stream().map(Match::treated).distinct().count();
    }

    public long matchedControls() {
        return matches.stream().map(Match::control).distinct().count();
    }
}
