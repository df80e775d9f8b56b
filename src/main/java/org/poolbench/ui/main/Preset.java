package org.poolbench.ui.main;

import com.google.errorprone.annotations.Immutable;
import java.util.List;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Factor;
import org.poolbench.model.Gls;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.RowRoles;
import org.poolbench.model.SerialCorrection;
import org.poolbench.model.Trait;
import org.poolbench.model.Weighting;
import org.poolbench.panel.PanelIndex;

/** The shared choices of the Estimate dialog that students know as methods, and look for by name. */
enum Preset {
    POOLED("preset.pooled", Question.EFFECTS, (spec, index) -> withEffects(spec, EffectSpec.NONE)),
    FIXED("preset.fixed", Question.EFFECTS, (spec, index) -> withEffects(spec, EffectSpec.UNIT_FIXED)),
    TWO_WAY("preset.two-way", Question.EFFECTS, (spec, index) -> withEffects(spec, EffectSpec.BOTH_FIXED)),
    ABSORBED("preset.absorbed", Question.EFFECTS, Preset::absorbing),
    RANDOM("preset.random", Question.EFFECTS, (spec, index) -> withEffects(spec, EffectSpec.UNIT_RANDOM)),
    MUNDLAK(
            "preset.mundlak",
            Question.EFFECTS,
            (spec, index) -> withEffects(spec, EffectSpec.UNIT_RANDOM).with(Gls.DEFAULT.withMundlak(true))),
    CLUSTERED("preset.clustered", CovarianceKind.UNIT_CLUSTER),
    CLUSTERED_ON_SERIES("preset.clustered-on-series", CovarianceKind.SERIES_CLUSTER),
    WHITE("preset.white", CovarianceKind.WHITE_DIAGONAL),
    PANEL_CORRECTED("preset.panel-corrected", CovarianceKind.UNIT_SUR),
    DRISCOLL_KRAAY("preset.driscoll-kraay", CovarianceKind.DRISCOLL_KRAAY),
    BOOTSTRAP("preset.bootstrap", CovarianceKind.BOOTSTRAP),
    FEASIBLE_GLS(
            "preset.gls", Question.ERRORS, (spec, index) -> spec.with(spec.gls().with(Weighting.UNIT))),
    PRAIS_WINSTEN(
            "preset.prais",
            Question.ERRORS,
            (spec, index) -> spec.with(spec.gls().with(SerialCorrection.COMMON)));

    /** The presets of effects stand for this estimator in the menus. */
    static final Estimator LEAST_SQUARES = new PooledLeastSquares();

    @Immutable
    private interface Change {
        ModelSpec of(ModelSpec spec, PanelIndex index);
    }

    private final String key;
    private final Question question;
    private final Change change;

    Preset(String key, Question question, Change change) {
        this.key = key;
        this.question = question;
        this.change = change;
    }

    Preset(String key, CovarianceKind errors) {
        this(key, Question.ERRORS, (spec, index) -> spec.with(spec.errors().with(errors, index)));
    }

    Text label() {
        return Text.of(key);
    }

    Question question() {
        return question;
    }

    /** The rest of the model is kept where it can go with this choice. Otherwise only its terms are. */
    ModelSpec applyTo(ModelSpec spec, PanelIndex index) {
        ModelSpec kept = change.of(spec, index);
        return kept.conflict().isEmpty() ? kept : change.of(StartingPoint.plain(spec), index);
    }

    private static ModelSpec withEffects(ModelSpec spec, EffectSpec effects) {
        ModelSpec plain = StartingPoint.plain(spec)
                .with(effects)
                .with(RowRoles.NONE.weighedBy(spec.roles().weight()));
        return spec.method().is(Trait.LEAST_SQUARES) ? plain.with(spec.errors()) : plain;
    }

    /** Starts with the units and the periods, as lines that the user changes or adds to. */
    private static ModelSpec absorbing(ModelSpec spec, PanelIndex index) {
        ModelSpec plain = withEffects(spec, EffectSpec.NONE);
        return spec.roles().absorbs()
                ? spec
                : plain.with(
                        plain.roles().absorbing(List.of(Factor.of(index.unitName()), Factor.of(index.periodName()))));
    }
}
