package org.poolbench.report.post;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.document.Alignment;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Text;
import org.poolbench.report.SideBySide;
import org.poolbench.result.Coefficient;

/** What the analyses' parts of a chapter share. */
public final class PaperTables {
    private PaperTables() {}

    /** "a, b and c". */
    public static Text series(List<Text> parts) {
        int last = parts.size() - 1;
        return last == 0
                ? parts.get(0)
                : Text.of("post.chapter.and", Text.list(parts.subList(0, last)), parts.get(last));
    }

    public static Text number(double value) {
        return Text.figure(Digits.PAPER.format(value));
    }

    /** With its thousands set off. */
    public static Value count(double count) {
        return new Value.Words(Text.of("chapter.count", Math.round(count)), Optional.of(Alignment.RIGHT));
    }

    public static Value starred(Coefficient effect, double p) {
        return new Value.Figure(effect.estimate(), Digits.PAPER, "", SideBySide.starsOf(p));
    }

    public static Value error(Coefficient effect) {
        return new Value.Figure(effect.stdError(), Digits.PAPER, "(", ")");
    }

    public static List<Value> header(Text first, Confidence confidence) {
        String coverage = new EffectTable(confidence).coverage();
        return List.of(
                Value.of(first),
                Value.key("post.chapter.estimate"),
                Value.key("post.chapter.error"),
                Value.key("post.analysis.lower", coverage),
                Value.key("post.analysis.upper", coverage));
    }

    public static List<Value> row(Text name, Coefficient effect, Confidence confidence) {
        return row(name, effect, confidence.p(effect), confidence.lower(effect), confidence.upper(effect));
    }

    /** @param p NaN for no stars */
    public static List<Value> row(Text name, Coefficient effect, double p, double lower, double upper) {
        return List.of(
                Value.of(name),
                starred(effect, p),
                Value.of(effect.stdError(), Digits.PAPER),
                Value.of(lower, Digits.PAPER),
                Value.of(upper, Digits.PAPER));
    }

    public static List<Value> plus(List<Value> row, Value... more) {
        return Stream.concat(row.stream(), Stream.of(more)).toList();
    }

    public static Text interval(Confidence confidence, double lower, double upper) {
        return Text.of("post.chapter.interval", new EffectTable(confidence).coverage(), number(lower), number(upper));
    }

    public static Text withStars(Text note) {
        return Text.sentences(note, Text.of("report.legend-stars"));
    }

    public static Part.Prose prose(Sentence first, List<Text> rest) {
        return new Part.Prose(
                Stream.concat(Stream.of(first), rest.stream().map(Sentence::of)).toList());
    }
}
