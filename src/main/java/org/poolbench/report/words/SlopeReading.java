package org.poolbench.report.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Term;
import org.poolbench.inference.post.Association;
import org.poolbench.inference.post.Confidence;
import org.poolbench.inference.post.Scale;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.report.TestReport;
import org.poolbench.result.Coefficient;

/** Reads one variable aloud: its slope, then its lags, its long run, what it varies with and where it turns. */
record SlopeReading(Framing framing, Confidence confidence) {
    /** A probability is far from straight over a larger change. */
    private static final double MOST_PROBABILITY = 0.25;

    private Quantity regressor(Expr expr, double[] values) {
        return Quantity.isDummy(values) ? Quantity.ofSwitch(expr, framing.names()) : Quantity.of(expr, framing.names());
    }

    Reading of(Association found, List<String> keys) {
        boolean curved = Scale.of(framing.estimate()) == Scale.PROBABILITY;
        Optional<Coefficient> listed = found.keys().size() == 1 && !found.varies() && !curved
                ? framing.marginalEffect(found.keys().get(0))
                : Optional.empty();
        boolean marginal = curved || listed.isPresent();
        Coefficient slope = listed.orElse(found.average());
        Quantity x = regressor(found.variable(), found.values());
        Quantity y = marginal ? framing.ofMean() : framing.ofIndex();
        Phrases phrases = new Phrases(
                y,
                x.step(
                        found.values(),
                        marginal && y.measure() == Quantity.Measure.SHARE
                                ? MOST_PROBABILITY / Math.abs(slope.estimate())
                                : Double.POSITIVE_INFINITY),
                confidence);
        Optional<Text> assumption = framing.assumption(found.keys());
        boolean dynamic = found.summed().isPresent() || found.longRun().isPresent();
        Optional<String> qualifier = marginal && x.isSwitch()
                ? Optional.of("words.reading.roughly")
                : marginal || found.varies()
                        ? Optional.of(dynamic ? "words.reading.average-short-run" : "words.reading.on-average")
                        : Optional.of("words.reading.short-run").filter(any -> dynamic);
        List<Text> sentences = new ArrayList<>();
        found.summed().ifPresent(sum -> sentences.add(Text.of("words.reading.summed", phrases.goesWith(sum))));
        found.longRun().ifPresent(total -> sentences.add(Text.of("words.reading.long-run", phrases.goesWith(total))));
        found.contrasts().forEach(contrast -> sentences.add(contrast(found, contrast, phrases)));
        found.turningPoint()
                .filter(turn -> turn.isBounded() && turn.isInside())
                .ifPresent(turn -> sentences.add(Text.of(
                        turn.isClearlyInside() ? "words.reading.turn" : "words.reading.turn-unclear",
                        Text.of(turn.isMaximum() ? "words.reading.peak" : "words.reading.trough"),
                        x.name(),
                        x.value(turn.point().estimate()),
                        TestReport.percent(1 - confidence.level()),
                        x.value(turn.lower()),
                        x.value(turn.upper()))));
        framing.doubt(found.keys()).ifPresent(sentences::add);
        assumption.ifPresent(sentences::add);
        Function<Text, Text> told = start -> Text.sentences(Stream.concat(
                        Stream.of(first(
                                qualifier
                                        .map(key -> Text.of(key, start, place(start)))
                                        .orElse(start),
                                x,
                                phrases,
                                slope,
                                assumption.isPresent())),
                        sentences.stream())
                .toList());
        Text opening = framing.opening(found.keys());
        return new Reading(keys, told.apply(opening), opening, told.apply(Text.EMPTY));
    }

    /** Tells a message whether it starts its sentence, 1, or follows an opening, 0. */
    private static int place(Text opening) {
        return opening.equals(Text.EMPTY) ? 1 : 0;
    }

    private static Text first(Text opening, Quantity x, Phrases phrases, Coefficient slope, boolean causal) {
        if (slope.stdError() > 0 && !phrases.isClear(slope)) {
            return Text.of(
                    causal ? "words.reading.no-clear-effect" : "words.reading.unclear",
                    opening,
                    phrases.step().words().apply(0),
                    phrases.change(slope, false),
                    x.name(),
                    phrases.outcome().name(),
                    place(opening));
        }
        return Text.of(
                !phrases.isClear(slope)
                        ? "words.reading.no-error"
                        : causal ? "words.reading.causes" : "words.reading.associated",
                opening,
                phrases.step().words().apply(place(opening)),
                phrases.change(slope, true),
                place(opening));
    }

    private Text contrast(Association found, Association.Contrast contrast, Phrases phrases) {
        Quantity z = Quantity.of(contrast.moderator(), framing.names());
        boolean itself = contrast.moderator().equals(found.variable());
        return phrases.isClear(contrast.difference())
                ? Text.of(
                        "words.reading.varies",
                        z.name(),
                        z.value(contrast.low().value()),
                        phrases.goesWith(contrast.low().effect()),
                        z.value(contrast.high().value()),
                        phrases.goesWith(contrast.high().effect()))
                : Text.of(itself ? "words.reading.not-curved" : "words.reading.not-varying", z.name());
    }

    /** Mundlak's mean of a regressor: how far the relation between units differs from that within them. */
    Text ofMean(Term regressor, double[] values, Coefficient mean) {
        Quantity x = Quantity.of(regressor.expr(), framing.names());
        Phrases phrases = new Phrases(
                framing.ofIndex(),
                x.inside("words.reading.unit-mean", framing.names().singular(Dimension.UNIT))
                        .step(values, Double.POSITIVE_INFINITY),
                confidence);
        return Text.of(
                phrases.isClear(mean) ? "words.reading.mean-clear" : "words.reading.mean-unclear",
                framing.names().plural(Dimension.UNIT),
                x.name(),
                phrases.step().words().apply(0),
                phrases.goesWith(mean),
                phrases.outcome().name());
    }
}
