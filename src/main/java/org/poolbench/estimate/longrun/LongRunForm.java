package org.poolbench.estimate.longrun;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.estimate.Shorthands;
import org.poolbench.estimate.form.Form;
import org.poolbench.estimate.form.Setting;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Option;

/** The dialog and the command imply each unit's intercept, and ask only whether periods have effects too. */
record LongRunForm() implements Form, Shorthands {
    private static final Setting<Boolean> PERIOD_EFFECTS = new Setting<>(
            Option.flag("per").labelled("dialog.period-effects").explained("estimate.long-run.period-tip"),
            spec -> Optional.of(true).filter(on -> spec.effects().period() == EffectKind.FIXED),
            (spec, on) -> spec.with(on.isPresent() ? EffectSpec.BOTH_FIXED : EffectSpec.UNIT_FIXED));

    @Override
    public List<TermBox> boxes(Method method) {
        return List.of(new TermBox("longRun", "estimate.long-run.regressors"));
    }

    @Override
    public List<Setting<?>> settings(Method method) {
        return Stream.concat(Form.super.settings(method).stream(), Stream.of(PERIOD_EFFECTS))
                .toList();
    }

    @Override
    public ModelSpec adopt(ModelSpec draft, Method method) {
        return completed(Form.super.adopt(draft, method));
    }

    @Override
    public ModelSpec completed(ModelSpec typed) {
        return typed.with(typed.terms().withConstant())
                .with(
                        typed.effects().unit() == EffectKind.NONE
                                ? typed.effects().with(Dimension.UNIT, EffectKind.FIXED)
                                : typed.effects());
    }

    @Override
    public ModelSpec abridged(ModelSpec spec) {
        return spec.with(spec.terms()
                        .withCommon(spec.terms().common().stream()
                                .filter(term -> !term.isConstant())
                                .toList()))
                .with(
                        spec.effects().unit() == EffectKind.FIXED
                                ? spec.effects().with(Dimension.UNIT, EffectKind.NONE)
                                : spec.effects());
    }
}
