package org.poolbench.inference.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poolbench.design.Clusters;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.RowStructure;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.Bootstrap;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Resampling;
import org.poolbench.model.Terms;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Percentiles;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.RowGroups;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;

/**
 * The part of x's coefficient that runs through a mediator m: a·b, where a is x's coefficient in the equation for m, and b is m's
 * in that for y. The interval is a percentile bootstrap, widened for few clusters as t widens z.
 *
 * <p>Baron and Kenny (1986), <i>Journal of Personality and Social Psychology</i> 51; Sobel (1982), <i>Sociological Methodology</i>
 * 13; Preacher and Hayes (2004), <i>Behavior Research Methods</i> 36; Hesterberg (2015), <i>The American Statistician</i> 69.
 *
 * @param indirect with Sobel's standard error
 * @param steps the equations for y without m, for m, and for y with m
 */
public record Mediation(
        Coefficient toMediator,
        Coefficient fromMediator,
        Coefficient direct,
        Coefficient indirect,
        Coefficient total,
        Interval interval,
        List<Estimate> steps,
        Confidence confidence,
        List<Note> notes) {
    /** @param drawn what was drawn, in the plural */
    public record Interval(double lower, double upper, int draws, Text drawn) {
        Interval covering(double from, double to) {
            return new Interval(Math.min(lower, from), Math.max(upper, to), draws, drawn);
        }

        public boolean excludesZero() {
            return lower > 0 || upper < 0;
        }
    }

    public static Optional<Text> objection(Estimate estimate) {
        Method method = estimate.spec().method();
        if (Scale.of(estimate) != Scale.MEAN) {
            return Optional.of(Text.of("post.mediate.nonlinear"));
        }
        if (method.is(Trait.LONG_RUN)) {
            return Optional.of(Text.of("estimate.long-run.no-mediation"));
        }
        if (!method.is(Trait.EXOGENOUS)) {
            return Optional.of(Text.of("post.mediate.instruments"));
        }
        if (!method.is(Trait.ONE_REGRESSION)) {
            return Optional.of(Text.of("post.mediate.averaged"));
        }
        return Optional.of(Text.of("post.analysis.needs-slopes"))
                .filter(reason -> causes(estimate.spec()).isEmpty());
    }

    /** The regressors whose coefficient can be split. */
    public static List<Term> causes(ModelSpec spec) {
        return spec.terms().slopes().stream()
                .filter(term -> !Dummies.isExpand(term))
                .toList();
    }

    public static Mediation of(Subject subject, Term x, Term m, Resampling resampling, double level) {
        Refits refits = Refits.of(subject);
        List<Note> notes = new ArrayList<>(check(subject, refits.panel(), x, m));
        ModelSpec spec = subject.spec();
        List<Term> others =
                spec.terms().slopes().stream().filter(term -> !term.isSameAs(m)).toList();
        ModelSpec without = spec.with(spec.terms().withSlopes(others));
        ModelSpec forMediator = without.with(without.terms().withDependent(m));
        ModelSpec with = spec.with(spec.terms()
                .withSlopes(Stream.concat(others.stream(), Stream.of(m)).toList()));
        Observations before = Estimators.usedRows(refits.panel(), subject.estimate());
        Refits.Marked candidates = refits.on(Arrays.stream(before.rows()));
        Estimate outcome = candidates.estimate(with, subject.progress());
        Coefficient b = path(outcome, m);
        Coefficient direct = path(outcome, x);
        Observations rows = Estimators.usedRows(candidates.panel(), outcome);
        if (rows.count() < before.count()) {
            notes.add(Note.of(
                    Note.Code.ROWS_DROPPED,
                    "post.mediate.rows-dropped",
                    before.count() - rows.count(),
                    before.count(),
                    m.key()));
        }
        Refits.Marked same = refits.on(Arrays.stream(rows.rows()));
        List<Estimate> steps = List.of(
                same.estimate(without, subject.progress()), same.estimate(forMediator, subject.progress()), outcome);
        Coefficient a = path(steps.get(1), x);

        Bootstrap bootstrap = Attempt.of(() -> new Bootstrap(same.panel(), outcome))
                .result()
                .orElseGet(() ->
                        new Bootstrap(same.panel(), same.estimate(with.with(ErrorSpec.ORDINARY), subject.progress())));
        List<double[]> draws = bootstrap
                .run(resampling, subject.progress(), draw -> {
                    Estimate second = draw.estimate(with);
                    double product = path(draw.estimate(forMediator), x).estimate()
                            * path(second, m).estimate();
                    return new double[] {product, product + path(second, x).estimate()};
                })
                .stream()
                .flatMap(attempt -> attempt.result().stream())
                .toList();
        bootstrap.clusters().warning().ifPresent(notes::add);
        if (draws.size() < resampling.draws()) {
            notes.add(Note.of(
                    Note.Code.UNRELIABLE,
                    "post.mediate.draws-lost",
                    resampling.draws() - draws.size(),
                    resampling.draws()));
        }
        boolean ignoresClusters =
                Clusters.of(spec.errors(), rows, RowStructure.of(spec, new TermColumns(same.panel()), rows)).stream()
                        .anyMatch(own -> !own.groups().isNestedIn(groupsDrawn(bootstrap, rows)));
        if (ignoresClusters) {
            notes.add(Note.of(
                    Note.Code.UNRELIABLE,
                    "post.mediate.other-clusters",
                    bootstrap.clusters().name()));
        }

        Coefficient indirect = new Coefficient(
                "indirect",
                "",
                a.role(),
                a.estimate() * b.estimate(),
                Math.hypot(a.estimate() * b.stdError(), b.estimate() * a.stdError()));
        Coefficient total = path(steps.get(0), x);
        double sum = direct.estimate() + indirect.estimate();
        // Weights or variance components that are estimated anew in each equation break the identity.
        if (!(Math.abs(total.estimate() - sum) <= 1e-6 * total.stdError())) {
            total = new Coefficient(
                    total.key(),
                    total.label(),
                    total.role(),
                    sum,
                    Math.sqrt(Vectors.sampleVariance(
                            draws.stream().mapToDouble(draw -> draw[1]).toArray())));
            notes.add(Note.information("post.mediate.total-differs"));
        }
        Confidence confidence = Confidence.of(level, outcome.coefficients().df());
        Interval interval =
                interval(draws.stream().mapToDouble(draw -> draw[0]).toArray(), bootstrap.clusters(), level);
        return new Mediation(
                a,
                b,
                direct,
                indirect,
                total,
                ignoresClusters && indirect.stdError() > 0
                        ? interval.covering(confidence.lower(indirect), confidence.upper(indirect))
                        : interval,
                steps,
                confidence,
                notes);
    }

    /** The between estimator draws from one row of each unit. */
    private static Grouping groupsDrawn(Bootstrap bootstrap, Observations rows) {
        return bootstrap.clusters().groups().sorted().length == rows.count()
                ? bootstrap.clusters().groups()
                : Grouping.of(RowGroups.whole(rows.index()), rows.rows());
    }

    private static List<Note> check(Subject subject, Panel panel, Term x, Term m) {
        ModelSpec spec = subject.spec();
        if (causes(spec).stream().noneMatch(x::isSameAs)) {
            throw UserError.of(
                            "post.analysis.not-a-regressor",
                            x.key(),
                            Text.some(causes(spec).stream().map(Term::key).toList()))
                    .at(x.text());
        }
        if (m.isSameAs(x)
                || m.isSameAs(spec.terms().dependent())
                || m.isConstant()
                || m.isSameAs(Terms.AR)
                || Dummies.isExpand(m)) {
            throw UserError.of("post.mediate.not-a-mediator", m.key()).at(m.text());
        }
        List<String> withMediator = holding(subject, panel, m);
        if (!withMediator.isEmpty()) {
            throw UserError.of("post.mediate.mediator-in-terms", m.key(), Text.some(withMediator));
        }
        List<String> withCause = holding(subject, panel, x);
        return withCause.isEmpty()
                ? List.of()
                : List.of(Note.of(Note.Code.UNRELIABLE, "post.mediate.cause-in-terms", x.key(), Text.some(withCause)));
    }

    /** The other regressors that a term is inside, be it through a series that was made from it. */
    private static List<String> holding(Subject subject, Panel panel, Term term) {
        List<PlacedTerm> others = PlacedTerm.in(subject.spec().terms()).stream()
                .filter(placed -> placed.by().isPresent() || !placed.term().isSameAs(term))
                .toList();
        Expr part = Forms.normal(term.expr(), panel);
        Function<PlacedTerm, Expr> form = placed -> Forms.normal(placed.term().expr(), panel);
        Map<Expr, Expr> made = new Definitions(
                        panel,
                        subject.observations().rows(),
                        Stream.concat(others.stream().map(form), Stream.of(part))
                                .toList())
                .movingWith(part);
        return others.stream()
                .filter(placed -> Forms.has(Definitions.substituted(form.apply(placed), made), part))
                .map(placed -> placed.term().key())
                .toList();
    }

    private static Coefficient path(Estimate estimate, Term term) {
        Term fitted = PlacedTerm.areDifferenced(estimate.spec()) ? term.inside("d") : term;
        return estimate.coefficients()
                .find(fitted.key())
                .orElseThrow(() -> UserError.of(
                        "post.mediate.dropped",
                        term.key(),
                        estimate.spec().terms().dependent().key()));
    }

    private static Interval interval(double[] draws, Clusters clusters, double level) {
        double count = clusters.count();
        double tail = Tails.normalAbove(
                Math.sqrt(count / (count - 1)) * Confidence.of(level, count - 1).multiple());
        Percentiles percentiles = new Percentiles(draws);
        return new Interval(percentiles.at(tail), percentiles.at(1 - tail), draws.length, clusters.name());
    }
}
