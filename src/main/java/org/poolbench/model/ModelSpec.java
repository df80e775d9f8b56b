package org.poolbench.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.option.Option;

/**
 * All that defines an equation apart from its data.
 *
 * @param balanced whether to keep only the periods that every unit has
 */
public record ModelSpec(
        Method method,
        OwnChoices own,
        Terms terms,
        EffectSpec effects,
        RowRoles roles,
        Gls gls,
        ErrorSpec errors,
        Convention convention,
        Sample sample,
        boolean balanced) {

    /** With no effects or weights, on all rows. */
    public static ModelSpec of(Method method, Terms terms) {
        return new ModelSpec(
                method,
                OwnChoices.NONE,
                terms,
                EffectSpec.NONE,
                RowRoles.NONE,
                Gls.DEFAULT,
                ErrorSpec.of(method.defaultCovariance()),
                Convention.EVIEWS,
                Sample.ALL,
                false);
    }

    /** Another method, without the choices that belonged to the old one. */
    public ModelSpec with(Method changed) {
        return new ModelSpec(
                changed, OwnChoices.NONE, terms, effects, roles, gls, errors, convention, sample, balanced);
    }

    public ModelSpec with(OwnChoices changed) {
        return new ModelSpec(method, changed, terms, effects, roles, gls, errors, convention, sample, balanced);
    }

    /** Sets one of the method's own options. */
    public <T> ModelSpec with(Option<T> option, Optional<T> value) {
        return with(new OwnChoices(own.options().set(option, value), own.terms()));
    }

    public ModelSpec with(Marker marker, List<Term> listed) {
        if (marker.equals(Marker.BY_UNIT)) {
            return with(new Terms(terms.dependent(), terms.common(), listed, terms.byPeriod()));
        }
        return marker.equals(Marker.BY_PERIOD)
                ? with(new Terms(terms.dependent(), terms.common(), terms.byUnit(), listed))
                : with(own.with(marker, listed));
    }

    /** The terms that follow a marker. */
    public List<Term> after(Marker marker) {
        return marker.equals(Marker.BY_UNIT)
                ? terms.byUnit()
                : marker.equals(Marker.BY_PERIOD)
                        ? terms.byPeriod()
                        : own.terms().getOrDefault(marker, List.of());
    }

    public ModelSpec with(Terms changed) {
        return new ModelSpec(method, own, changed, effects, roles, gls, errors, convention, sample, balanced);
    }

    public ModelSpec with(EffectSpec changed) {
        return new ModelSpec(method, own, terms, changed, roles, gls, errors, convention, sample, balanced);
    }

    public ModelSpec with(RowRoles changed) {
        return new ModelSpec(method, own, terms, effects, changed, gls, errors, convention, sample, balanced);
    }

    public ModelSpec with(Gls changed) {
        return new ModelSpec(method, own, terms, effects, roles, changed, errors, convention, sample, balanced);
    }

    public ModelSpec with(ErrorSpec changed) {
        return new ModelSpec(method, own, terms, effects, roles, gls, changed, convention, sample, balanced);
    }

    public ModelSpec with(Convention changed) {
        return new ModelSpec(method, own, terms, effects, roles, gls, errors, changed, sample, balanced);
    }

    public ModelSpec with(Sample changed) {
        return new ModelSpec(method, own, terms, effects, roles, gls, errors, convention, changed, balanced);
    }

    public ModelSpec withBalanced(boolean changed) {
        return new ModelSpec(method, own, terms, effects, roles, gls, errors, convention, sample, changed);
    }

    /** The terms as they enter the regression: differenced if the method says so, and with the effects' constant. */
    public Terms fittedTerms() {
        Terms fitted = method.fitted(terms);
        return effects.any() || roles.absorbs() ? fitted.withConstant() : fitted;
    }

    /** The instruments of two-stage least squares. A constant in the model instruments itself. */
    public List<Term> instruments() {
        List<Term> listed = method.instruments(this);
        return method.is(Trait.TWO_STAGE) && fittedTerms().hasConstant()
                ? Stream.concat(Stream.of(Term.CONSTANT), listed.stream()).toList()
                : listed;
    }

    /** One or two words, for a list of equations. */
    public Text brief() {
        return method.brief(this);
    }

    public boolean isGls() {
        return gls.isWeighted() || gls.isPraisWinsten() || effects.has(EffectKind.RANDOM);
    }

    /** Whether least squares is applied to other numbers than the data: after GLS, or with row weights. */
    public boolean isTransformed() {
        return isGls() || roles.weight().isPresent();
    }

    /** The terms in {@code absorb}, {@code cluster} and {@code w}. */
    public Stream<Term> termsInOptions() {
        return Stream.concat(
                Stream.concat(roles.absorbed().stream(), errors.clusters().stream())
                        .flatMap(factor -> factor.parts().stream()),
                roles.weight().stream());
    }

    public ModelSpec mapTermsInOptions(UnaryOperator<Term> change) {
        return with(new RowRoles(
                        Factor.map(roles.absorbed(), change), roles.weight().map(change)))
                .with(errors.withClusters(Factor.map(errors.clusters(), change)));
    }

    /** Whether fixed effects are listed whole and no C is printed, as in early EViews. */
    public boolean listsWholeIntercepts() {
        return own.options().has(ModelOptions.WHOLE_INTERCEPTS) && effects.unit() == EffectKind.FIXED;
    }

    /** Why these choices cannot go together, whatever the data. */
    public Optional<Text> conflict() {
        return SpecRules.conflict(this);
    }
}
