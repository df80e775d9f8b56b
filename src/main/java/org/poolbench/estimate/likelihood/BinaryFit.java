package org.poolbench.estimate.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.estimate.linear.ListedCoefficients;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Decimals;
import org.poolbench.regression.Regression;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.ErrorComponents;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;
import org.poolbench.result.TestStatistic;

/**
 * Logit and probit: pooled, with random effects, and the conditional fixed-effects logit. The covariance V is the
 * inverse of the information; clustered, it is G/(G − 1)·V(Σsᵢsᵢ′)V for the scores s of G units.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, chapters 13 and 15.
 */
final class BinaryFit {
    private final ModelSpec spec;
    private final Link link;
    private final EffectKind effect;
    private final List<Note> notes;
    private final Design design;
    private final Progress progress;

    BinaryFit(Design given, ModelSpec spec, Link link, List<Note> earlierNotes, Progress progress) {
        this.spec = spec;
        this.link = link;
        this.effect = spec.effects().unit();
        this.notes = new ArrayList<>(earlierNotes);
        this.progress = progress;
        Arrays.stream(given.y())
                .filter(value -> value != 0 && value != 1)
                .findFirst()
                .ifPresent(value -> {
                    throw UserError.of(
                            "estimate.binary.not-binary", given.dependent().key(), Decimals.shortest(value));
                });
        Fit.requireVariation(given, EffectSpec.NONE);
        if (effect != EffectKind.NONE && !given.observations().units().variesWithin(given.y())) {
            throw UserError.of(
                    "estimate.binary.outcome-never-changes", given.dependent().key());
        }
        this.design = withoutCollinear(effect == EffectKind.FIXED ? informative(given) : given);
    }

    private Design informative(Design all) {
        Grouping units = all.observations().units();
        double[] shares = units.spread(units.means(all.y()));
        Design kept = all.keep(IntStream.range(0, all.count())
                .filter(i -> shares[i] > 0 && shares[i] < 1)
                .toArray());
        if (kept.count() < all.count()) {
            notes.add(Note.of(
                    Note.Code.NO_VARIATION,
                    "estimate.binary.no-variation",
                    units.count() - kept.observations().units().count(),
                    all.count() - kept.count()));
        }
        return kept;
    }

    private Design withoutCollinear(Design all) {
        Regression linear =
                Fit.checked(Regression.ordinary(all, spec.effects().replacing(EffectKind.RANDOM, EffectKind.NONE)));
        notes.addAll(ListedCoefficients.of(linear).notes());
        // The conditional likelihood ignores each unit's level, and deviations keep its sums small.
        List<Regressor> kept = IntStream.range(0, all.common().size())
                .filter(linear::keeps)
                .mapToObj(j -> all.common().get(j).map(x -> linear.transformed(j)))
                .toList();
        if (kept.isEmpty()) {
            throw ListedCoefficients.nothingLeft(notes);
        }
        return all.withCommon(kept);
    }

    Estimate estimate() {
        int k = design.common().size();
        Newton.Maximum simple = new Newton(
                        design, effect == EffectKind.FIXED ? new ConditionalLogit() : Likelihood.pooled(link), progress)
                .maximise(new double[k]);
        Newton.Maximum found = effect == EffectKind.RANDOM ? withRandomEffects(simple) : simple;
        double[][] covariance = covariance(found);
        CoefficientTable table = CoefficientTable.asymptotic(design.common(), found.parameters(), covariance);
        FitSummary statistics =
                FitSummary.counting(design.observations()).put(FitMeasure.MEAN_DEPENDENT, Vectors.mean(design.y()));
        statistics.addLikelihood(found.value(), found.parameters().length, design.count());
        statistics.addSlopesTest(table);
        if (effect == EffectKind.NONE && spec.terms().hasConstant()) {
            double share = Vectors.mean(design.y());
            statistics.put(
                    FitMeasure.PSEUDO_R2,
                    1
                            - found.value()
                                    / (design.count() * (share * Math.log(share) + (1 - share) * Math.log(1 - share))));
        }
        BinaryPredictions predictions = new BinaryPredictions(design, link);
        List<Section> sections = new ArrayList<>(List.of(Section.coefficients(table)));
        Optional<Residuals> residuals = Optional.empty();
        if (effect != EffectKind.FIXED) {
            double[] e = Vectors.minus(design.y(), predictions.probabilities(found.parameters()));
            residuals = Optional.of(new Residuals(
                    design.observations(), design.y(), e, Math.sqrt(Vectors.sumOfSquares(e) / design.count())));
            predictions
                    .marginalEffects(found.parameters(), covariance)
                    .ifPresent(effects -> sections.add(new Section(
                            "marginalEffects",
                            Text.of("estimate.binary.marginal-effects"),
                            Text.of("report.effect"),
                            Section.Place.SUPPLEMENT,
                            effects)));
        }
        notes.add(Note.information(
                effect == EffectKind.FIXED
                        ? "estimate.binary.no-marginal-effects"
                        : "estimate.binary.marginal-effects-note"));
        return new Estimate(
                spec,
                design.observations(),
                List.copyOf(sections),
                statistics,
                Optional.empty(),
                Optional.of(found)
                        .filter(any -> effect == EffectKind.RANDOM)
                        .map(random -> new ErrorComponents(
                                link.errorVariance(), Map.of(Dimension.UNIT, Math.pow(random.parameters()[k], 2)))),
                List.of(),
                residuals,
                effect == EffectKind.RANDOM ? List.of(testOfEffects(found, simple)) : List.of(),
                List.copyOf(notes));
    }

    private Newton.Maximum withRandomEffects(Newton.Maximum pooled) {
        int k = pooled.parameters().length;
        double[] start = Arrays.copyOf(Vectors.scaled(pooled.parameters(), Math.sqrt(2)), k + 1);
        start[k] = Math.sqrt(link.errorVariance());
        Newton.Maximum found = new Newton(design, new RandomBinary(link), progress).maximise(start);
        if (Math.abs(found.parameters()[k]) < 1e-5) {
            notes.add(Note.of(Note.Code.NEGATIVE_VARIANCE, "estimate.binary.no-variance"));
        }
        return found;
    }

    /** σ = 0 lies on the boundary, which halves the p-value. */
    private static Diagnostic testOfEffects(Newton.Maximum random, Newton.Maximum pooled) {
        double ratio = Math.max(0, 2 * (random.value() - pooled.value()));
        return Diagnostic.of(
                "effects",
                "estimate.binary.lr-of-effects",
                new TestStatistic(ratio, 1, Double.NaN, ratio < 1e-8 ? 1 : Tails.chiSquaredAbove(ratio, 1) / 2));
    }

    private double[][] covariance(Newton.Maximum found) {
        if (!spec.errors().isRobust()) {
            return found.covariance();
        }
        double[][] influence = Vectors.dots(found.covariance(), found.scores().get());
        int clusters = design.observations().units().count();
        if (clusters < 2) {
            throw UserError.of("estimate.one-cluster", Dimension.UNIT.plural());
        }
        return new BlockRealMatrix(Vectors.dots(influence, influence))
                .scalarMultiply(spec.errors().corrected() ? clusters / (clusters - 1.0) : 1)
                .getData();
    }
}
