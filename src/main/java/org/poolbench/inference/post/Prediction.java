package org.poolbench.inference.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.poolbench.design.Observations;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/**
 * An equation's fit or forecast in the rows of a sample.
 *
 * <p>Baltagi (2021), <i>Econometric Analysis of Panel Data</i>, section 2.5; Theil (1961), <i>Economic Forecasts and Policy</i>.
 *
 * @param values NaN where there is none, as in {@code actual}
 * @param history the same with the units' rows of the estimation, to draw the values after
 * @param unseen how many of the rows that have both were not in the estimation
 */
public record Prediction(
        Observations rows, double[] actual, double[] values, History history, int unseen, List<Note> notes) {
    public record History(Observations rows, double[] actual, double[] values) {}

    /**
     * How close the values come where y is known.
     *
     * @param mape in per cent; NaN if y is ever zero
     * @param theil from 0, for a perfect fit, to 1
     */
    public record Accuracy(int observations, double rmse, double mae, double mape, double theil) {}

    public static Optional<Text> objection(Estimate estimate) {
        if (estimate.spec().method().is(Trait.LONG_RUN)) {
            return Optional.of(Text.of("estimate.long-run.no-prediction"));
        }
        if (estimate.residuals().isEmpty() || Scale.meanOf(estimate).isEmpty()) {
            return Optional.of(Text.of("post.fit.no-fit"));
        }
        return Optional.of(Text.of("post.fit.between-absorbed"))
                .filter(reason -> estimate.spec().method().is(Trait.UNIT_MEANS)
                        && estimate.spec().roles().absorbs());
    }

    /** Lags of y are the actual ones. */
    public static Prediction fit(Subject subject, Sample sample) {
        Observations rows = rowsOf(subject, sample);
        Predictor predictor = new Predictor(subject, term -> Optional.empty());
        return of(subject, rows, predictor, predictor.values(subject.current(), rows.rows()), List.of());
    }

    /** Lags of y that fall in the sample are the forecast's own. */
    public static Prediction forecast(Subject subject, Sample sample) {
        Feedback feedback = new Feedback(subject);
        if (!feedback.isNeeded()) {
            return fit(subject, sample);
        }
        Observations rows = rowsOf(subject, sample);
        Predictor predictor = new Predictor(subject, feedback::form);
        return of(
                subject,
                rows,
                predictor,
                feedback.forecast(predictor, rows),
                List.of(Note.information("post.fit.dynamic")));
    }

    private static Observations rowsOf(Subject subject, Sample sample) {
        return Observations.of(
                subject.current().index(),
                sample.limitedTo(subject.spec().sample().units()).rows(subject.current()));
    }

    private static Prediction of(
            Subject subject, Observations rows, Predictor predictor, double[] values, List<Note> first) {
        Term dependent = subject.spec().terms().dependent();
        double[] y = new Evaluator(subject.current()).numbers(dependent.expr()).values();
        double[] actual = rows.pick(y);
        long empty = Arrays.stream(values).filter(Double::isNaN).count();
        long unknown = predictor.lackingOnlyEffects(rows.rows());
        List<Text> causes = new ArrayList<>();
        if (empty > unknown) {
            causes.add(Text.of("post.fit.cause-regressor", empty - unknown));
        }
        if (unknown > 0) {
            causes.add(Text.of("post.fit.cause-effect", unknown));
        }
        if (empty == rows.count()) {
            throw UserError.of(unknown > 0 ? "post.fit.no-effects" : "post.fit.no-regressors", Text.list(causes));
        }
        List<Note> notes = new ArrayList<>(first);
        if (empty > 0) {
            notes.add(Note.of(Note.Code.ROWS_DROPPED, "post.fit.no-value", empty, rows.count(), Text.list(causes)));
        }
        long atMean = IntStream.range(0, rows.count())
                .filter(i -> !Double.isNaN(values[i]) && predictor.isAtMeanEffect(rows.rows()[i]))
                .count();
        if (atMean > 0) {
            notes.add(Note.information("post.fit.mean-effect", atMean));
        }
        int[] there = rows.index().rowsIn(subject.observations().index());
        int[] used = subject.rows().rows();
        IntPredicate isNew = i -> !Double.isNaN(values[i]) && Arrays.binarySearch(used, there[rows.rows()[i]]) < 0;
        if (!predictor.dropped().isEmpty() && IntStream.range(0, rows.count()).anyMatch(isNew)) {
            notes.add(Note.of(Note.Code.COLLINEAR, "post.fit.dropped", Text.some(predictor.dropped())));
        }
        notes.addAll(reading(subject.estimate()));
        BitSet units = new BitSet();
        Arrays.stream(rows.rows()).map(rows.index()::unitOf).forEach(units::set);
        Observations drawn = Observations.of(
                rows.index(),
                IntStream.range(0, y.length)
                        .filter(row -> units.get(rows.index().unitOf(row))
                                && (Arrays.binarySearch(rows.rows(), row) >= 0
                                        || Arrays.binarySearch(used, there[row]) >= 0))
                        .toArray());
        return new Prediction(
                rows,
                actual,
                values,
                new History(drawn, drawn.pick(y), drawn.pick(rows.toSeries(values))),
                (int) IntStream.range(0, rows.count())
                        .filter(isNew)
                        .filter(i -> !Double.isNaN(actual[i]))
                        .count(),
                notes);
    }

    /** What the values are values of. */
    private static List<Note> reading(Estimate estimate) {
        ModelSpec spec = estimate.spec();
        List<Note> notes = new ArrayList<>();
        if (!(spec.terms().dependent().expr() instanceof Expr.Name)) {
            notes.add(Note.information(
                    "post.fit.as-written", spec.terms().dependent().key()));
        }
        if (PlacedTerm.areDifferenced(spec)) {
            notes.add(Note.information("post.fit.differenced"));
        }
        if (LinearIndex.removesUnitEffects(spec)) {
            notes.add(Note.information("post.fit.mean-residual"));
        }
        if (spec.method().is(Trait.LATENT)) {
            notes.add(Note.information("post.fit.expected"));
        } else if (estimate.effects().stream().anyMatch(set -> set.kind() == EffectKind.RANDOM)) {
            notes.add(Note.information("post.fit.random"));
        }
        if (spec.method().is(Trait.QUANTILE)) {
            notes.add(Note.information("post.fit.quantile"));
        }
        if (spec.gls().isPraisWinsten()) {
            notes.add(Note.information("post.fit.prais"));
        }
        if (estimate.sections(Section.Place.MAIN).size() > 1) {
            notes.add(Note.information(
                    "post.analysis.first-table", estimate.sections().get(0).title()));
        }
        return notes;
    }

    public long count() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
    }

    public Accuracy accuracy() {
        int[] known = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i] + actual[i]))
                .toArray();
        ToDoubleFunction<IntToDoubleFunction> mean =
                term -> Arrays.stream(known).mapToDouble(term).average().orElse(Double.NaN);
        double rmse = Math.sqrt(mean.applyAsDouble(i -> Math.pow(values[i] - actual[i], 2)));
        return new Accuracy(
                known.length,
                rmse,
                mean.applyAsDouble(i -> Math.abs(values[i] - actual[i])),
                100 * mean.applyAsDouble(i -> actual[i] == 0 ? Double.NaN : Math.abs(values[i] / actual[i] - 1)),
                rmse
                        / (Math.sqrt(mean.applyAsDouble(i -> values[i] * values[i]))
                                + Math.sqrt(mean.applyAsDouble(i -> actual[i] * actual[i]))));
    }
}
