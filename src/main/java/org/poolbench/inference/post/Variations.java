package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.expr.Builtin;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Operator;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.inference.guide.ModelChooser;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.panel.Names;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/** The other ways in which an examiner would ask to see an equation. Each is a model that a command can write. */
record Variations(Subject subject, Term x, double level) {
    private static final int FEWEST_PERIODS_TO_HALVE = 4;

    private ModelSpec spec() {
        return subject.spec();
    }

    private Variation of(Variation.Kind kind, ModelSpec changed, String... about) {
        return new Variation(kind, List.of(about), changed, x);
    }

    Variation main() {
        return of(Variation.Kind.MAIN, spec());
    }

    /**
     * Those that the method allows.
     *
     * @param related the keys of the terms that only make sense together with x
     * @param notes gains the reason for one that is left out on purpose
     */
    List<Variation> all(Coefficient slope, Set<String> related, List<Note> notes) {
        return Stream.of(
                        errors(),
                        periodEffects(),
                        unitEffects(notes),
                        winsorized(),
                        lagged(),
                        withoutControls(related),
                        withoutUnit(slope),
                        halves())
                .flatMap(group -> group)
                .filter(other ->
                        !other.spec().equals(spec()) && other.spec().conflict().isEmpty())
                .toList();
    }

    /** Errors that lean on the number of periods are only tried where they hold their level. */
    private Stream<Variation> errors() {
        if (spec().method().is(Trait.TREATMENT) && spec().errors().kind() == CovarianceKind.PERIOD_SUR) {
            // They stand in for clustered errors where those fail.
            return Stream.empty();
        }
        boolean many = subject.observations().periods().count() >= CovarianceRule.FEWEST_DRISCOLL_KRAAY_PERIODS;
        return Stream.concat(
                        Stream.of(CovarianceKind.WHITE_DIAGONAL, CovarianceKind.UNIT_CLUSTER),
                        Stream.of(CovarianceKind.TWO_WAY_CLUSTER, CovarianceKind.DRISCOLL_KRAAY)
                                .filter(kind -> many))
                .map(kind ->
                        of(Variation.Kind.ERRORS, spec().with(spec().errors().with(kind)), kind.word()));
    }

    private Stream<Variation> periodEffects() {
        boolean has = spec().effects().period() == EffectKind.FIXED;
        return Stream.of(of(
                has ? Variation.Kind.WITHOUT_PERIOD_EFFECTS : Variation.Kind.WITH_PERIOD_EFFECTS,
                spec().with(spec().effects().with(Dimension.PERIOD, has ? EffectKind.NONE : EffectKind.FIXED))));
    }

    private Stream<Variation> unitEffects(List<Note> notes) {
        if (spec().method().is(Trait.DIFFERENCED) || spec().gls().mundlak()) {
            return Stream.empty();
        }
        if (spec().effects().unit() != EffectKind.FIXED) {
            return Stream.of(of(
                    Variation.Kind.FIXED_EFFECTS,
                    spec().with(spec().effects().with(Dimension.UNIT, EffectKind.FIXED))));
        }
        Variation random = of(
                Variation.Kind.RANDOM_EFFECTS, spec().with(spec().effects().with(Dimension.UNIT, EffectKind.RANDOM)));
        Optional<TestStatistic> hausman = Optional.of(random)
                .filter(other ->
                        other.spec().conflict().isEmpty() && spec().method().is(Trait.LEAST_SQUARES))
                .flatMap(
                        other -> Attempt.of(() -> ModelChooser.hausman(subject)).result())
                .flatMap(Finding::decisive)
                .map(Diagnostic::statistic);
        hausman.filter(test -> test.rejectsAt(level))
                .ifPresent(test -> notes.add(Note.information("post.robust.hausman-rejects")));
        return hausman.filter(test -> test.p() > level).map(test -> random).stream();
    }

    /** The factors of a product are winsorized, and not the product. A count or a censored y has its own model of extremes. */
    private Stream<Variation> winsorized() {
        Term y = spec().terms().dependent();
        Term capped = spec().method().is(Trait.LATENT) || spec().method().is(Trait.LOG_LINEAR) ? y : winsorized(y);
        UnaryOperator<Term> change =
                term -> term.isSameAs(y.lagged()) ? capped.lagged() : isRegressor(term) ? winsorized(term) : term;
        return Stream.of(new Variation(
                Variation.Kind.WINSORIZED,
                List.of(),
                mapped(spec().with(spec().terms().withDependent(capped)), change),
                change.apply(x)));
    }

    private Term winsorized(Term term) {
        Expr capped = winsorized(term.expr());
        return capped.equals(term.expr()) ? term : Term.parse(Forms.text(capped));
    }

    private Expr winsorized(Expr expr) {
        if (expr instanceof Expr.Binary binary
                && (binary.operator() == Operator.TIMES || binary.operator() == Operator.POWER)
                && !(binary.operator() == Operator.TIMES && binary.right() instanceof Expr.Constant)) {
            return new Expr.Binary(binary.operator(), winsorized(binary.left()), winsorized(binary.right()));
        }
        Term term = Term.parse(Forms.text(expr));
        return isData(term)
                        && Arrays.stream(subject.observations()
                                                .pick(new Evaluator(subject.panel())
                                                        .numbers(expr)
                                                        .values()))
                                        .distinct()
                                        .limit(3)
                                        .count()
                                > 2
                ? Forms.call(Builtin.WINSOR, expr, new Expr.Constant(1), new Expr.Constant(99))
                : expr;
    }

    private boolean isRegressor(Term term) {
        return spec().terms().regressors().anyMatch(term::isSameAs);
    }

    /** Not a constant, a trend, a set of dummies or a block of instruments. */
    private boolean isData(Term term) {
        return !Dummies.isExpand(term)
                && term.seriesNames().stream()
                        .anyMatch(name -> subject.panel().find(name).isPresent())
                && Attempt.of(() -> new Evaluator(subject.panel()).numbers(term.expr()))
                        .result()
                        .isPresent();
    }

    /** Instruments move back with what they instrument. The lags of y are lags already. */
    private Stream<Variation> lagged() {
        Term y = spec().terms().dependent();
        Set<String> own = Stream.iterate(y.lagged(), Term::lagged)
                .limit(12)
                .map(Term::key)
                .collect(Collectors.toSet());
        UnaryOperator<Term> change = term -> isData(term) && !own.contains(term.key()) ? term.lagged() : term;
        return spec().method().is(Trait.UNIT_MEANS)
                ? Stream.empty()
                : Stream.of(new Variation(Variation.Kind.LAGGED, List.of(), mapped(spec(), change), change.apply(x)));
    }

    private Stream<Variation> withoutControls(Set<String> related) {
        return spec().terms().slopes().stream()
                .filter(term -> !term.isSameAs(x)
                        && !related.contains(new Variation(Variation.Kind.MAIN, List.of(), spec(), term).key()))
                .map(control -> of(
                        Variation.Kind.WITHOUT_CONTROL,
                        changed(
                                spec(),
                                terms -> terms.stream()
                                        .filter(term -> !term.isSameAs(control))
                                        .toList()),
                        control.key()));
    }

    private static ModelSpec mapped(ModelSpec spec, UnaryOperator<Term> change) {
        return changed(spec, terms -> terms.stream().map(change).toList());
    }

    /** The regressors and every list that follows them. */
    private static ModelSpec changed(ModelSpec spec, UnaryOperator<List<Term>> change) {
        ModelSpec changed =
                spec.with(spec.terms().withCommon(change.apply(spec.terms().common())));
        for (Marker marker : spec.method().markers()) {
            changed = changed.with(marker, change.apply(spec.after(marker)));
        }
        return changed;
    }

    private Stream<Variation> withoutUnit(Coefficient slope) {
        Sample sample = spec().sample();
        return (subject.observations().units().count() < 3
                        ? Optional.<String>empty()
                        : InfluentialUnit.of(subject, slope))
                .stream()
                        .map(unit -> of(
                                Variation.Kind.WITHOUT_UNIT,
                                spec().with(new Sample(
                                        sample.first(),
                                        sample.last(),
                                        Optional.of(Term.parse(sample.condition()
                                                        .map(old -> "(" + old.text() + ") and ")
                                                        .orElse("")
                                                + subject.panel().index().unitName() + "<>" + Syntax.quote(unit))),
                                        sample.units())),
                                unit));
    }

    private Stream<Variation> halves() {
        Grouping periods = subject.rows().periods();
        int count = periods.count();
        return count < FEWEST_PERIODS_TO_HALVE
                ? Stream.empty()
                : Stream.of(
                        between(Variation.Kind.FIRST_HALF, periods.name(0), periods.name(count / 2 - 1)),
                        between(Variation.Kind.SECOND_HALF, periods.name(count / 2), periods.name(count - 1)));
    }

    private Variation between(Variation.Kind kind, String first, String last) {
        return of(
                kind,
                spec().with(new Sample(
                        Names.fold(first),
                        Names.fold(last),
                        spec().sample().condition(),
                        spec().sample().units())),
                first,
                last);
    }
}
