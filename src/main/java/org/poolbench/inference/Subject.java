package org.poolbench.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.design.Clusters;
import org.poolbench.design.Design;
import org.poolbench.design.Designs;
import org.poolbench.design.Observations;
import org.poolbench.design.RowStructure;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.Estimators;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Factor;
import org.poolbench.model.Gls;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;

/**
 * An estimate with the data that it came from, so that other models can be fitted to the same rows.
 *
 * @param current the data as it is now, which any term that a test adds is taken from
 */
public record Subject(Panel panel, Panel current, Estimate estimate, ModelSpec spec, Progress progress) {
    public Subject(Panel panel, Estimate estimate) {
        this(panel, panel, estimate, estimate.spec(), Progress.UNWATCHED);
    }

    public Subject watchedBy(Progress watcher) {
        return new Subject(panel, current, estimate, spec, watcher);
    }

    /** The same rows, for refits of another model. The equation's data must have its series. */
    public Subject with(ModelSpec changed) {
        return new Subject(panel, current, estimate, changed, progress);
    }

    /** The data as it is now, for what must line up with the equation's rows. */
    public Panel currentInSameRows() {
        return current.inRowsOf(panel.index()).orElseThrow(() -> UserError.of("test.rows-changed"));
    }

    /** The equation's own fit, made again. */
    public Fit fit() {
        return Fit.of(design(spec), spec);
    }

    /** What a refit with {@link #commonTerms()} may keep of the equation. */
    public enum Kept {
        PERIOD_EFFECTS,
        ABSORBED,
        ROW_WEIGHTS
    }

    /** Notes on what such a refit leaves out. */
    public List<Note> simplification(Kept... parts) {
        List<Kept> kept = List.of(parts);
        List<Note> notes = new ArrayList<>();
        boolean weighs = spec.roles().weight().isPresent();
        boolean weighsStill = weighs && kept.contains(Kept.ROW_WEIGHTS);
        if (spec.gls().isWeighted()
                || spec.gls().isPraisWinsten()
                || spec.terms().hasSpecific()
                || spec.terms().hasAr()) {
            notes.add((weighsStill ? Departure.SIMPLIFIED_BUT_WEIGHTED : Departure.SIMPLIFIED).note());
        } else if (weighs && !weighsStill) {
            notes.add(Departure.WITHOUT_ROW_WEIGHTS.note());
        }
        if (!kept.contains(Kept.PERIOD_EFFECTS) && spec.effects().period() != EffectKind.NONE) {
            notes.add(Departure.WITHOUT_PERIOD_EFFECTS.note());
        }
        if (!kept.contains(Kept.ABSORBED) && spec.roles().absorbs()) {
            notes.add(Departure.WITHOUT_ABSORBED.note(Factor.labels(spec.roles().absorbed())));
        }
        if (spec.gls().mundlak()) {
            notes.add(Departure.WITHOUT_MEANS.note());
        }
        return notes;
    }

    /** The absorbed groups, clusters and row weights of the estimate's own rows. */
    public RowStructure structure() {
        return RowStructure.of(spec, new TermColumns(panel), rows());
    }

    /** Those of the equation's standard errors. */
    public List<Clusters> clusters() {
        return Clusters.of(spec.errors(), rows(), structure());
    }

    /** The standard errors of a refit. Those of a bootstrap give way to the clustered ones that they approximate. */
    public ErrorSpec refitErrors() {
        ErrorSpec errors = spec.errors();
        return errors.isBootstrap() ? errors.clustered() : errors;
    }

    /** For a refit that uses {@link #refitErrors()}. */
    public List<Note> withoutBootstrap() {
        return spec.errors().isBootstrap()
                ? List.of(Departure.WITHOUT_BOOTSTRAP.note(refitErrors().label()))
                : List.of();
    }

    public Observations observations() {
        return estimate.observations();
    }

    /** The design of these terms on the estimate's own rows, with its absorbed groups and clusters but not its row weights. */
    public Design design(Terms terms) {
        TermColumns columns = new TermColumns(panel);
        Observations rows = rows();
        return Designs.of(terms, columns, rows)
                .with(RowStructure.of(spec, columns, rows).withWeights(Optional.empty()));
    }

    /** The whole design of a model on the estimate's own rows. */
    public Design design(ModelSpec model) {
        return Designs.of(model, new TermColumns(panel), rows());
    }

    /** The rows that the estimate drew on, which for the between estimator are more than it reports. */
    public Observations rows() {
        return Estimators.usedRows(panel, estimate);
    }

    /** The dependent variable, a constant, and every regressor with a common slope. */
    public Terms commonTerms() {
        return spec.fittedTerms().allCommon();
    }

    /** Unweighted least squares on the common terms, with this equation's convention and standard errors. */
    public ModelSpec plainSpec(EffectSpec effects) {
        return ModelSpec.of(new PooledLeastSquares(), commonTerms())
                .with(effects)
                .with(spec().convention())
                .with(refitErrors())
                .with(spec().sample())
                .with(spec().roles().weighedBy(Optional.empty()))
                .with(Gls.DEFAULT.with(spec().gls().varianceMethod()));
    }

    /** For a test whose statistic ignores the equation's robust errors. */
    public List<Note> assumingOrdinaryErrors() {
        return spec.errors().isRobust() ? List.of(Departure.ORDINARY_ERRORS.note()) : List.of();
    }
}
