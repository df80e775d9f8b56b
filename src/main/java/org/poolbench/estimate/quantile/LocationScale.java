package org.poolbench.estimate.quantile;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.estimate.linear.ListedCoefficients;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Section;

/**
 * Quantiles by way of moments, for y = α + x′β + (δ + x′γ)U with fixed effects α and δ. Least squares gives β, and on the
 * absolute residuals γ. The coefficients at τ are β + qγ, where q is that quantile of the residuals over their fitted scale.
 *
 * <p>Machado and Santos Silva (2019), <i>Journal of Econometrics</i> 213.
 */
final class LocationScale implements QuantileFit {

    /** With fewer rows than this for each unit, the error in the effects draws the quantiles together. */
    private static final int SHORT = 10;

    /** A scale this small beside the mean one is that of a row which its own effect fits. */
    private static final double NO_SCALE = 1e-7;

    private final List<Regressor> regressors;
    private final double[] weights;
    private final double[] location;
    private final double[] scale;
    private final double[] residuals;
    private final double[] fittedScale;
    private final double[] standardised;

    LocationScale(Design design, double[] weights, Job job) {
        EffectSpec effects = job.spec().effects();
        Regression mean = Fit.checked(Regression.ordinary(design, effects));
        if (mean.ssr() == 0) {
            throw UserError.of("estimate.perfect-fit");
        }
        job.notes().addAll(ListedCoefficients.of(mean).notes());
        this.weights = weights;
        this.residuals = mean.residuals();
        double[] sizes = Arrays.stream(residuals).map(Math::abs).toArray();
        Regression spread = Regression.ordinary(design.withDependent(sizes), effects);
        this.fittedScale = Vectors.minus(sizes, spread.residuals());
        int[] kept = IntStream.range(0, design.common().size())
                .filter(j -> mean.keeps(j) || design.common().get(j).isConstant())
                .toArray();
        this.regressors = Arrays.stream(kept).mapToObj(design.common()::get).toList();
        this.location = coefficients(mean, kept);
        this.scale = coefficients(spread, kept);
        double floor = NO_SCALE * Vectors.mean(sizes);
        this.standardised = IntStream.range(0, sizes.length)
                .mapToDouble(i -> Math.abs(fittedScale[i]) > floor ? residuals[i] / fittedScale[i] : Double.NaN)
                .toArray();
        if (!job.isDraw()) {
            warn(design, effects, floor, job.notes());
        }
    }

    private static double[] coefficients(Regression fit, int[] kept) {
        return Arrays.stream(kept)
                .mapToDouble(j -> fit.value(
                        fit.keeps(j) ? fit.coefficient(j) : fit.parameters().constant()))
                .toArray();
    }

    private void warn(Design design, EffectSpec effects, double floor, List<Note> notes) {
        Observations rows = design.observations();
        long negative =
                Arrays.stream(fittedScale).filter(value -> value < -floor).count();
        long exact = Arrays.stream(standardised).filter(Double::isNaN).count();
        if (negative > 0) {
            Note note = Note.of(Note.Code.UNRELIABLE, "estimate.quantile.negative-scale", negative, rows.count());
            notes.add(
                    Arrays.stream(design.dependent().values()).allMatch(y -> y > 0)
                            ? note.offering(CommonRevision.LOG.remedy())
                            : note);
        }
        if (exact > 0) {
            notes.add(Note.of(Note.Code.NO_RESIDUAL_VARIANCE, "estimate.quantile.no-scale", exact));
        }
        if (effects.unit() == EffectKind.FIXED
                && rows.count() < SHORT * rows.units().count()) {
            notes.add(Note.of(Note.Code.ROUGH_TESTS, "estimate.quantile.short", SHORT));
        }
    }

    @Override
    public List<Regressor> regressors() {
        return regressors;
    }

    @Override
    public QuantileLine at(double quantile) {
        SampleQuantile q = SampleQuantile.of(standardised, weights, quantile);
        return new QuantileLine(
                quantile,
                Vectors.plus(location, Vectors.scaled(scale, q.value())),
                () -> Vectors.minus(residuals, Vectors.scaled(fittedScale, q.value())),
                q.unique());
    }

    @Override
    public List<Section> supplements(List<QuantileLine> lines, Function<double[], CoefficientTable> table) {
        Text heading = Text.of("report.coefficient");
        return List.of(
                new Section(
                        "location",
                        Text.of("estimate.quantile.location"),
                        heading,
                        Section.Place.SUPPLEMENT,
                        table.apply(location)),
                new Section(
                        "scale",
                        Text.of("estimate.quantile.scale"),
                        heading,
                        Section.Place.SUPPLEMENT,
                        table.apply(scale)));
    }
}
