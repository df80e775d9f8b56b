package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.expr.Calculus;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/** Feeds the lags of y from a forecast's own values. Here y is the first series of the dependent term. */
final class Feedback {
    private final Subject subject;
    private final Panel panel;
    private final Expr dependent;
    private final Expr y;
    private final Map<Expr, Expr> lagSeries;

    Feedback(Subject subject) {
        this.subject = subject;
        this.panel = subject.current();
        this.dependent = Forms.normal(subject.spec().terms().dependent().expr(), panel);
        this.y = Forms.all(dependent)
                .filter(Expr.Name.class::isInstance)
                .findFirst()
                .orElse(dependent);
        this.lagSeries = new Definitions(
                        Refits.dataOf(subject),
                        subject.observations().rows(),
                        regressors()
                                .map(term -> Forms.normal(term.expr(), panel))
                                .toList())
                .lagsOf(y);
    }

    private Stream<Term> regressors() {
        return PlacedTerm.in(subject.spec().fittedTerms()).stream()
                .filter(PlacedTerm::isSlope)
                .map(PlacedTerm::term);
    }

    /** A term that holds lags of y, written so that it reads them from y itself. */
    Optional<Expr> form(Term term) {
        return Optional.of(Definitions.substituted(Forms.normal(term.expr(), panel), lagSeries))
                .filter(form -> Forms.all(form)
                        .anyMatch(
                                part -> Forms.lagOf(part) > 0 && Forms.all(part).anyMatch(y::equals)));
    }

    boolean isNeeded() {
        return subject.spec().terms().hasAr()
                || PlacedTerm.areDifferenced(subject.spec())
                || regressors().anyMatch(term -> form(term).isPresent());
    }

    /** Period by period. A row that gets no forecast keeps its actual y, from which the next starts. */
    double[] forecast(Predictor predictor, Observations rows) {
        String typed = subject.spec().terms().dependent().key();
        if (Scale.of(subject.estimate()) != Scale.MEAN) {
            throw UserError.of("post.fit.nonlinear-lags", typed);
        }
        String own = Names.unused("own_forecast", panel::has);
        Optional<Expr> solution = Calculus.solved(dependent, y, new Expr.Name(own));
        if (solution.isEmpty()
                || !(y instanceof Expr.Name name)
                || panel.find(name.name()).isEmpty()) {
            throw UserError.of("post.fit.cannot-solve", typed, Forms.text(y));
        }
        double[] path = new Evaluator(panel).numbers(y).values().clone();
        double[] forecasts = Vectors.filled(path.length, Double.NaN);
        Panel data = panel.with(new Series.Numbers(name.name(), "", path)).with(new Series.Numbers(own, "", forecasts));
        Grouping periods = rows.periods();
        for (int period = 0; period < periods.count(); period++) {
            subject.progress().reached((double) period / periods.count());
            int[] now = Arrays.stream(periods.members(period))
                    .map(i -> rows.rows()[i])
                    .toArray();
            double[] values = predictor.values(data, now);
            IntStream.range(0, now.length).forEach(i -> forecasts[now[i]] = values[i]);
            double[] implied = new Evaluator(data).numbers(solution.get()).values();
            Arrays.stream(now).filter(row -> !Double.isNaN(implied[row])).forEach(row -> path[row] = implied[row]);
        }
        return rows.pick(forecasts);
    }
}
