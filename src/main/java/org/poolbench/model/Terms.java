package org.poolbench.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Term;

/** The dependent variable and the regressors, by the kind of coefficient they get. */
public record Terms(Term dependent, List<Term> common, List<Term> byUnit, List<Term> byPeriod) {
    public static final Term AR = Term.parse("ar(1)");

    /** The dependent variable of a draft, until one is chosen. */
    public static final Term UNCHOSEN = Term.parse("@unchosen");

    public static Terms of(Term dependent, List<Term> common) {
        return new Terms(dependent, common, List.of(), List.of());
    }

    public Terms withDependent(Term changed) {
        return new Terms(changed, common, byUnit, byPeriod);
    }

    public Terms withCommon(List<Term> changed) {
        return new Terms(dependent, changed, byUnit, byPeriod);
    }

    /** Other common slopes, between the constant and AR(1) if there are these. */
    public Terms withSlopes(List<Term> slopes) {
        return withCommon(Stream.of(
                        common.stream().filter(Term::isConstant),
                        slopes.stream(),
                        common.stream().filter(AR::isSameAs))
                .flatMap(part -> part)
                .distinct()
                .toList());
    }

    public boolean hasSpecific() {
        return !byUnit.isEmpty() || !byPeriod.isEmpty();
    }

    public boolean hasAr() {
        return common.stream().anyMatch(AR::isSameAs);
    }

    public boolean hasConstant() {
        return common.stream().anyMatch(Term::isConstant);
    }

    /** The common terms other than the constant and AR(1). */
    public List<Term> slopes() {
        return common.stream()
                .filter(term -> !term.isConstant() && !term.isSameAs(AR))
                .toList();
    }

    public List<Term> dependentAndSlopes() {
        return Stream.concat(Stream.of(dependent), slopes().stream()).toList();
    }

    public boolean hasLagOfDependent() {
        return regressors()
                .anyMatch(term -> term.isSameAs(dependent.lagged())
                        || term.isSameAs(dependent.lagged().lagged()));
    }

    public Terms withConstant() {
        return hasConstant()
                ? this
                : withCommon(
                        Stream.concat(Stream.of(Term.CONSTANT), common.stream()).toList());
    }

    /** A constant and a common slope for every regressor, without AR(1). */
    public Terms allCommon() {
        return of(dependent, of(dependent, regressors().distinct().toList()).slopes())
                .withConstant();
    }

    public Stream<Term> regressors() {
        return Stream.of(common, byUnit, byPeriod).flatMap(List::stream);
    }

    /** Every series in first differences. The constant and AR(1) stay as they are. */
    public Terms differenced() {
        UnaryOperator<List<Term>> all = terms -> terms.stream()
                .map(term -> term.isConstant() || term.isSameAs(AR) || Dummies.isExpand(term) ? term : term.inside("d"))
                .toList();
        return new Terms(dependent.inside("d"), all.apply(common), all.apply(byUnit), all.apply(byPeriod));
    }
}
