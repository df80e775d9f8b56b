package org.poolbench.model;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.expr.Term;

/** The changes to the choices that all methods share. */
public enum CommonRevision implements Revision {
    CLUSTER("cluster", "revise.cluster"),
    DRISCOLL_KRAAY("dk", "revise.dk"),
    POOLED_ERRORS("persur", "revise.persur"),
    ORDINARY_ERRORS("ordinary", "revise.ordinary"),
    FIXED_EFFECTS("fixed", "revise.fixed"),
    RANDOM_EFFECTS("random", "revise.random"),
    POOLED("pooled", "revise.pooled"),
    PERIOD_EFFECTS("periods", "revise.periods"),
    NO_PERIOD_EFFECTS("noperiods", "revise.noperiods"),
    NO_ABSORBED("noabsorb", "revise.noabsorb"),
    AR("ar", "revise.ar"),
    UNIT_WEIGHTS("weights", "revise.weights"),
    ONE_STEP_WEIGHTS("onestep", "revise.onestep"),
    SLOPES_BY_UNIT("specific", "revise.specific"),
    LOG("log", "revise.log"),
    ADD("add", "revise.add"),
    DROP("drop", "revise.drop");

    private final Wording wording;

    CommonRevision(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    @Override
    public boolean takesTerms() {
        return this == ADD || this == DROP;
    }

    @Override
    public ModelSpec applyTo(ModelSpec spec, List<Term> named) {
        Terms terms = spec.terms();
        return switch (this) {
            case CLUSTER -> spec.with(spec.errors().with(CovarianceKind.UNIT_CLUSTER));
            case DRISCOLL_KRAAY -> spec.with(spec.errors().with(CovarianceKind.DRISCOLL_KRAAY));
            case POOLED_ERRORS -> spec.with(spec.errors().with(CovarianceKind.PERIOD_SUR));
            case ORDINARY_ERRORS -> spec.with(spec.errors().with(CovarianceKind.ORDINARY));
            case FIXED_EFFECTS -> fixed(spec);
            case RANDOM_EFFECTS -> withIntercept(spec, Intercept.RANDOM);
            case POOLED -> withIntercept(spec, Intercept.COMMON);
            case PERIOD_EFFECTS -> spec.with(spec.effects().with(Dimension.PERIOD, EffectKind.FIXED));
            case NO_PERIOD_EFFECTS -> spec.with(spec.effects().with(Dimension.PERIOD, EffectKind.NONE));
            case NO_ABSORBED -> spec.with(spec.roles().absorbing(List.of()));
            case AR -> terms.hasAr() ? spec : spec.with(terms.withCommon(joined(terms.common(), List.of(Terms.AR))));
            case UNIT_WEIGHTS -> spec.with(spec.gls().with(Weighting.UNIT));
            case ONE_STEP_WEIGHTS -> spec.with(spec.gls().withIterated(false));
            case SLOPES_BY_UNIT ->
                spec.with(terms.withSlopes(List.of())).with(Marker.BY_UNIT, joined(terms.byUnit(), terms.slopes()));
            case LOG -> terms.dependent().isCallOf("log") || terms.dependent().isCallOf("ln") ? spec : inLogs(spec);
            case ADD ->
                spec.with(terms.withSlopes(
                        joined(terms.slopes(), without(named, terms.regressors().toList()))));
            case DROP -> spec.with(terms.withSlopes(without(terms.slopes(), named)));
        };
    }

    private static ModelSpec withIntercept(ModelSpec spec, Intercept intercept) {
        return Intercept.of(spec) == intercept ? spec : intercept.applyTo(spec);
    }

    /** Any random effects become fixed, and a model with none gets them for its units. */
    private static ModelSpec fixed(ModelSpec spec) {
        return spec.effects().has(EffectKind.RANDOM)
                ? spec.with(spec.effects().replacing(EffectKind.RANDOM, EffectKind.FIXED))
                        .with(Gls.DEFAULT)
                : withIntercept(spec, Intercept.FIXED);
    }

    /** Lags of the dependent variable go into logs with it. */
    private static ModelSpec inLogs(ModelSpec spec) {
        Term dependent = spec.terms().dependent();
        List<Term> lags = List.of(dependent.lagged(), dependent.lagged().lagged());
        return spec.with(spec.terms()
                .withDependent(dependent.inside("log"))
                .withSlopes(spec.terms().slopes().stream()
                        .map(term -> lags.stream().anyMatch(term::isSameAs) ? term.inside("log") : term)
                        .toList()));
    }

    private static List<Term> joined(List<Term> first, List<Term> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Term> without(List<Term> terms, List<Term> left) {
        return terms.stream()
                .filter(term -> left.stream().noneMatch(term::isSameAs))
                .toList();
    }
}
