package org.poolbench.render.paper;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Symbol;
import org.poolbench.render.Markup;

/** An equation in the core of MathML, which browsers set without a script. */
final class MathMl {
    private static final String THIN_SPACE = "<mspace width=\"0.17em\"></mspace>";

    private MathMl() {}

    static String of(Part.Equation equation) {
        return EquationLines.of(equation).stream()
                .map(line -> element("mtr", element("mtd", line(line))))
                .collect(Collectors.joining("", "<math display=\"block\"><mtable>", "</mtable></math>"));
    }

    private static String line(List<Symbol> line) {
        return IntStream.range(0, line.size())
                .mapToObj(i -> (EquationLines.isSpaced(line, i) ? THIN_SPACE : "") + symbol(line.get(i)))
                .collect(Collectors.joining());
    }

    private static String symbol(Symbol symbol) {
        String text = Markup.escape(symbol.text());
        String base = switch (symbol.style()) {
            case LETTER -> letters(symbol.text());
            case NAME -> "<mtext class=\"name\">" + text + "</mtext>";
            case PLAIN ->
                EquationLines.isOperator(symbol) ? "<mo form=\"infix\">" + text + "</mo>" : element("mtext", text);
        };
        boolean below = !symbol.subscript().isEmpty();
        boolean above = !symbol.superscript().isEmpty();
        return !below && !above
                ? base
                : element(
                        !above ? "msub" : below ? "msubsup" : "msup",
                        base
                                + (below ? letters(symbol.subscript()) : "")
                                + (above ? letters(symbol.superscript()) : ""));
    }

    private static String letters(String text) {
        return element(
                "mrow",
                EquationLines.tokens(text)
                        .map(token -> element(
                                Character.isLetter(token.codePointAt(0))
                                        ? "mi"
                                        : Character.isDigit(token.charAt(0)) ? "mn" : "mtext",
                                Markup.escape(token)))
                        .collect(Collectors.joining()));
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
