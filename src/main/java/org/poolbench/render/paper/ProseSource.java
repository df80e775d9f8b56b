package org.poolbench.render.paper;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.document.paper.Paper;
import org.poolbench.document.paper.Part;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/** Turns sentences into a format's source, with a live pointer wherever one names a table, a figure or an equation. */
final class ProseSource {
    /** The spaces of "= 4.03", "p < 0.001" and "** p < 0.05". */
    private static final Pattern TIED =
            Pattern.compile("(?<=[=<>≤≥]) (?=−?\\d)|(?<=[\\p{L}\\d)²]) (?=[=<>≤≥] −?\\d)|(?<=\\*) (?=p <)");

    private ProseSource() {}

    /**
     * With no-break spaces where the end of a line would part a statistic from its value. Japanese goes without, because
     * LibreOffice would then break the line inside the number.
     */
    static String tied(String text) {
        return text.contains("。") ? text : TIED.matcher(text).replaceAll("\u00A0");
    }

    static String of(
            Part.Prose prose,
            Translator translator,
            UnaryOperator<String> escape,
            Function<Part.Numbered, String> pointer) {
        return prose.sentences().stream()
                .map(sentence -> around(
                        name -> tied(translator.text(sentence.wording().apply(Text.literal(name)))),
                        escape,
                        sentence.target().map(pointer).orElse("")))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(escape.apply(translator.text("common.sentence-separator"))));
    }

    /** Such as "Table 2", with {@code number} as the source of the 2. */
    static String name(Part.Numbered part, Translator translator, UnaryOperator<String> escape, String number) {
        return around(mark -> translator.text(part.name(mark)), escape, number);
    }

    /** The escaped text, with {@code source} in place of its argument. */
    private static String around(UnaryOperator<String> text, UnaryOperator<String> escape, String source) {
        // The user's labels may hold any character, so the mark is one that this text lacks.
        String plain = text.apply("");
        String mark = Character.toString(IntStream.iterate(0xE000, c -> c + 1)
                .filter(c -> plain.indexOf(c) < 0)
                .findFirst()
                .orElseThrow());
        return Arrays.stream(text.apply(mark).split(mark, -1)).map(escape).collect(Collectors.joining(source));
    }

    /** A name for the part that is safe in any source, such as "table-2". */
    static String anchor(Paper paper, Part.Numbered part) {
        String kind = part instanceof Part.Table ? "table" : part instanceof Part.Figure ? "figure" : "equation";
        return kind + "-" + paper.numberOf(part);
    }
}
