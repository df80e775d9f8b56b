package org.poolbench.estimate.policy;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.estimate.Shorthands;
import org.poolbench.estimate.form.Form;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.expr.Term;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Marker;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;

/** The dialog and the command name the treatment once, and imply the constant and the effects. */
record TreatmentForm() implements Form, Shorthands {
    private static final TermBox CONTROLS = new TermBox("controls", "estimate.did.controls");

    @Override
    public List<TermBox> boxes(Method method) {
        return List.of(TermBox.TREATMENT, CONTROLS);
    }

    @Override
    public TermBox boxForLagOfDependent(Method method) {
        return CONTROLS;
    }

    @Override
    public List<Term> read(ModelSpec spec, TermBox box) {
        return box.equals(CONTROLS) ? controls(spec) : spec.after(Marker.TREATMENT);
    }

    @Override
    public ModelSpec write(ModelSpec spec, TermBox box, List<Term> terms) {
        return box.equals(CONTROLS)
                ? with(spec, spec.after(Marker.TREATMENT), terms)
                : with(spec, terms.stream().skip(Math.max(0, terms.size() - 1)).toList(), controls(spec));
    }

    @Override
    public ModelSpec adopt(ModelSpec draft, Method method) {
        return completed(Form.super.adopt(draft, method));
    }

    @Override
    public ModelSpec completed(ModelSpec typed) {
        return with(typed, typed.after(Marker.TREATMENT), controls(typed))
                .with(typed.effects().replacing(EffectKind.NONE, EffectKind.FIXED));
    }

    @Override
    public ModelSpec abridged(ModelSpec spec) {
        return spec.with(spec.terms().withCommon(controls(spec)))
                .with(spec.effects().replacing(EffectKind.FIXED, EffectKind.NONE));
    }

    private static List<Term> controls(ModelSpec spec) {
        return without(spec.terms().slopes(), spec.after(Marker.TREATMENT));
    }

    private static List<Term> without(List<Term> terms, List<Term> removed) {
        return terms.stream()
                .filter(term -> removed.stream().noneMatch(term::isSameAs))
                .toList();
    }

    private static ModelSpec with(ModelSpec spec, List<Term> treatment, List<Term> controls) {
        return spec.with(Marker.TREATMENT, treatment)
                .with(spec.terms()
                        .withConstant()
                        .withSlopes(Stream.concat(treatment.stream(), without(controls, treatment).stream())
                                .toList()));
    }
}
