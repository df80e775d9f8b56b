package org.poolbench.inference.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.RowStructure;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.inference.Departure;
import org.poolbench.inference.Subject;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Gls;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.model.Weighting;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.ErrorComponents;

/**
 * An equation fitted without the weights that GLS estimates, and the residuals that it would leave if its errors were
 * independent. Absorbed effects and row weights are kept.
 */
public final class ResidualFit {
    private final Fit fit;
    private final double[] residuals;

    /** Least squares, whose projection stands in for that of random effects in a draw. */
    private final Regression projection;

    private final List<Part> effects = new ArrayList<>();
    private final double[] idiosyncratic;

    /** A random effect for each level. */
    private record Part(Grouping groups, double[] values) {}

    private ResidualFit(Subject subject, ModelSpec model) {
        this.fit = Fit.of(subject.design(model), model);
        if (fit.regression().ssr() == 0) {
            throw UserError.of("test.perfect-fit");
        }
        this.residuals = fit.regression().standardisedResiduals();
        this.projection = fit.components().isEmpty()
                ? fit.regression()
                : Regression.ordinary(fit.design(), model.effects().replacing(EffectKind.RANDOM, EffectKind.NONE));
        this.idiosyncratic = fit.components().map(this::separateEffects).orElse(residuals);
    }

    /** With these effects, and the equation's AR(1) if it has one. */
    public static ResidualFit of(Subject subject, EffectSpec effects) {
        ModelSpec spec = subject.spec();
        return new ResidualFit(
                subject,
                spec.with(effects)
                        .with(spec.gls()
                                .with(Weighting.NONE)
                                .withMundlak(spec.gls().mundlak() && effects.unit() == EffectKind.RANDOM)));
    }

    /** With these effects, none of them random, and no AR(1). */
    static ResidualFit beforeAr(Subject subject, EffectSpec effects) {
        Terms terms = subject.spec().terms();
        return new ResidualFit(
                subject,
                subject.spec()
                        .with(effects)
                        .with(Gls.DEFAULT)
                        .with(terms.withCommon(terms.common().stream()
                                .filter(term -> !term.isSameAs(Terms.AR))
                                .toList())));
    }

    /** Takes the levels' means out of the residuals, and gives each part its estimated variance. */
    private double[] separateEffects(ErrorComponents components) {
        double[] rest = residuals;
        for (Dimension dimension : fit.regression().effects().dimensions(EffectKind.RANDOM)) {
            Grouping groups = observations().by(dimension);
            effects.add(new Part(groups, withVariance(groups.means(rest), components.of(dimension))));
            rest = groups.demean(rest);
        }
        return withVariance(rest, components.idiosyncratic());
    }

    private static double[] withVariance(double[] values, double variance) {
        double variation = Vectors.variation(values);
        return Vectors.scaled(
                Vectors.centred(values), variation > 0 ? Math.sqrt(variance * values.length / variation) : 0);
    }

    Design design() {
        return fit.design();
    }

    Observations observations() {
        return fit.design().observations();
    }

    /** After any row weights and AR(1), and with any random effects still in them. */
    double[] residuals() {
        return residuals;
    }

    /** The residuals of errors that are drawn from all rows, and so have one variance. */
    public double[] resampled(SplittableRandom random) {
        double[] errors = drawn(idiosyncratic, random);
        for (Part part : effects) {
            Vectors.addScaled(errors, 1, part.groups().spread(drawn(part.values(), random)));
        }
        return residualsOf(errors);
    }

    /** The residuals of errors that keep their size and get a random sign, so that unequal variances stay. */
    double[] flipped(SplittableRandom random) {
        double[] errors = new double[residuals.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = (1 - 2 * (random.nextInt() & 1)) * residuals[i];
        }
        return residualsOf(errors);
    }

    private static double[] drawn(double[] values, SplittableRandom random) {
        double[] drawn = new double[values.length];
        for (int i = 0; i < drawn.length; i++) {
            drawn[i] = values[random.nextInt(0, values.length)];
        }
        return drawn;
    }

    /** Puts the errors into the units of y, in place, because the fit applies its weights and its ρ again. */
    private double[] residualsOf(double[] errors) {
        RowStructure structure = projection.design().structure();
        structure.weights().ifPresent(weights -> Arrays.setAll(errors, i -> errors[i] / Math.sqrt(weights[i])));
        structure.autocorrelation().ifPresent(rho -> {
            for (int i = 0; i < errors.length; i++) {
                if (observations().followsOn(i)) {
                    errors[i] += rho[i] * errors[i - 1];
                } else {
                    errors[i] = Math.abs(rho[i]) < 1 ? errors[i] / Math.sqrt(1 - rho[i] * rho[i]) : 0;
                }
            }
        });
        return projection.residualsOf(errors);
    }

    /** Which residuals a test of the variances looks at. */
    static List<Note> notes(ModelSpec spec) {
        List<Note> notes = new ArrayList<>(rowWeights(spec));
        if (Remedies.hasAr(spec)) {
            notes.add(Note.information("test.residuals.after-ar"));
        }
        if (spec.gls().isWeighted()) {
            notes.add(Departure.BEFORE_GLS.note());
        }
        return notes;
    }

    /** Which residuals a test of serial correlation looks at, after {@link #beforeAr}. */
    static List<Note> notesBeforeAr(ModelSpec spec, EffectSpec effects) {
        List<Note> notes = new ArrayList<>(rowWeights(spec));
        if (!effects.equals(spec.effects())) {
            notes.add(Departure.AS_FIXED.note());
        }
        if (Remedies.hasAr(spec)) {
            notes.add(Departure.BEFORE_AR.note());
        }
        if (spec.gls().isWeighted()) {
            notes.add(Departure.BEFORE_GLS.note());
        }
        return notes;
    }

    static List<Note> rowWeights(ModelSpec spec) {
        return spec.roles().weight().stream()
                .map(weight -> Note.information("test.residuals.row-weights", weight.key()))
                .toList();
    }
}
