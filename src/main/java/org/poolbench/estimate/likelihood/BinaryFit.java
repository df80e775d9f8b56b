package org.poolbench.estimate.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.estimate.linear.Screened;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Decimals;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.ErrorComponents;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;

/**
 * Logit and probit: pooled, with random effects, and the conditional fixed-effects logit.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, chapter 15.
 */
final class BinaryFit {

    private final Job job;
    private final Link link;
    private final EffectKind effect;
    private final Design design;

    BinaryFit(Job job, Link link) {
        this.job = job;
        this.link = link;
        this.effect = job.spec().effects().unit();
        Design given = job.design();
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
        this.design = effect == EffectKind.FIXED
                ? deviations(Screened.of(informative(given), EffectSpec.UNIT_FIXED, job.notes()))
                : Screened.of(given, EffectSpec.NONE, job.notes());
    }

    private Design informative(Design all) {
        Grouping units = all.observations().units();
        double[] shares = units.spread(units.means(all.y()));
        Design kept = all.keep(IntStream.range(0, all.count())
                .filter(i -> shares[i] > 0 && shares[i] < 1)
                .toArray());
        if (kept.count() < all.count()) {
            job.notes()
                    .add(Note.of(
                            Note.Code.NO_VARIATION,
                            "estimate.binary.no-variation",
                            units.count() - kept.observations().units().count(),
                            all.count() - kept.count()));
        }
        return kept;
    }

    /** The conditional likelihood ignores each unit's level, and deviations keep its sums small. */
    private static Design deviations(Design levels) {
        return levels.withCommon(levels.common().stream()
                .map(x -> x.map(levels.observations().units()::demean))
                .toList());
    }

    Estimate estimate() {
        int k = design.common().size();
        Maximised found = effect == EffectKind.FIXED
                ? Maximised.of(job, design, new ConditionalLogit(), new double[k])
                : Maximised.of(job, design, link, UnaryOperator.identity(), new double[k]);
        CoefficientTable table = CoefficientTable.asymptotic(design.common(), found.parameters(), found.covariance());
        FitSummary statistics = found.summary(design, table);
        if (effect == EffectKind.NONE && job.spec().terms().hasConstant()) {
            double share = statistics.get(FitMeasure.MEAN_DEPENDENT);
            statistics.put(
                    FitMeasure.PSEUDO_R2,
                    1
                            - found.value()
                                    / (design.count() * (share * Math.log(share) + (1 - share) * Math.log(1 - share))));
        }
        List<Section> sections = new ArrayList<>(List.of(Section.coefficients(table)));
        Optional<Residuals> residuals = Optional.empty();
        if (effect != EffectKind.FIXED) {
            double[] e = Vectors.minus(design.y(), averaged(found.parameters(), link::probability));
            residuals = Optional.of(new Residuals(
                    design.observations(), design.y(), e, Math.sqrt(Vectors.sumOfSquares(e) / design.count())));
            MarginalEffects.of(job, design, found.parameters(), found.covariance(), at -> averaged(at, link::density))
                    .ifPresent(sections::add);
        }
        job.notes()
                .add(Note.information(
                        effect == EffectKind.FIXED
                                ? "estimate.binary.no-marginal-effects"
                                : "estimate.binary.marginal-effects-note"));
        return new Estimate(
                job.spec(),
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
                found.tests(),
                List.copyOf(job.notes()));
    }

    /** A function of each row's index, averaged over any random effect. */
    private double[] averaged(double[] parameters, DoubleUnaryOperator function) {
        return Arrays.stream(MarginalEffects.index(design, parameters))
                .parallel()
                .map(
                        effect == EffectKind.RANDOM
                                ? new RandomEffect(link).averaged(parameters[parameters.length - 1], function)
                                : function)
                .toArray();
    }
}
