package org.poolbench.render.paper;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Symbol;
import org.poolbench.render.Markup;

/** An equation in Office Math Markup, which Word's own editor can change. */
final class WordEquation {
    private static final String THIN_SPACE = "\u2009";

    private WordEquation() {}

    static String of(Part.Equation equation) {
        List<String> lines =
                EquationLines.of(equation).stream().map(WordEquation::line).toList();
        return element(
                "oMath",
                lines.size() == 1
                        ? lines.get(0)
                        : element(
                                "eqArr",
                                lines.stream().map(line -> element("e", line)).collect(Collectors.joining())));
    }

    private static String line(List<Symbol> line) {
        return IntStream.range(0, line.size())
                .mapToObj(i -> (EquationLines.isSpaced(line, i) ? text(THIN_SPACE, "") : "") + symbol(line.get(i)))
                .collect(Collectors.joining());
    }

    private static String symbol(Symbol symbol) {
        String base = switch (symbol.style()) {
            case LETTER -> letters(symbol.text());
            case NAME -> text(symbol.text(), "<w:rPr><w:i/></w:rPr>");
            case PLAIN ->
                EquationLines.isOperator(symbol)
                        ? run(
                                "<m:rPr><m:sty m:val=\"p\"/></m:rPr>",
                                symbol.text().strip())
                        : text(symbol.text(), "");
        };
        String below = symbol.subscript().isEmpty() ? "" : element("sub", letters(symbol.subscript()));
        String above = symbol.superscript().isEmpty() ? "" : element("sup", letters(symbol.superscript()));
        if (below.isEmpty() && above.isEmpty()) {
            return base;
        }
        return element(
                above.isEmpty() ? "sSub" : below.isEmpty() ? "sSup" : "sSubSup", element("e", base) + below + above);
    }

    /** LibreOffice reads a run as its own formula language, in which "it" is a command and a bracket needs its pair. */
    private static String letters(String text) {
        return EquationLines.tokens(text)
                .map(token -> token.matches("[\\p{L}\\d+−,]|\\d[\\d.]+") ? run("", token) : text(token, ""))
                .collect(Collectors.joining());
    }

    /** Ordinary text, in which no character is an operator or an alignment mark. A straight quote would end it. */
    private static String text(String text, String properties) {
        return run("<m:rPr><m:lit/><m:nor/></m:rPr>" + properties, text.replace('"', '”'));
    }

    private static String run(String properties, String text) {
        return element("r", properties + "<m:t xml:space=\"preserve\">" + Markup.escape(text) + "</m:t>");
    }

    private static String element(String name, String content) {
        return "<m:" + name + ">" + content + "</m:" + name + ">";
    }
}
