package org.poolbench.render.paper;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.document.paper.Symbol;
import org.poolbench.render.latex.LatexText;

/** A line of an equation, for LaTeX's mathematical mode. */
final class LatexMath {
    private static final Map<String, String> SIGNS = Map.of("×", "\\times ", "·", "\\cdot ");

    private LatexMath() {}

    static String line(List<Symbol> line) {
        return IntStream.range(0, line.size())
                .mapToObj(i -> (EquationLines.isSpaced(line, i) ? "\\," : "") + symbol(line.get(i)))
                .collect(Collectors.joining(" "));
    }

    private static String symbol(Symbol symbol) {
        String base = symbol.style() == Symbol.Style.NAME
                ? "\\textit{" + LatexText.escape(symbol.text()) + "}"
                : EquationLines.isWord(symbol) ? text(symbol.text()) : letters(symbol.text());
        // LaTeX would put a space after a decimal comma.
        return (base.isEmpty()
                        ? "{}"
                        : symbol.style() == Symbol.Style.PLAIN ? base.replaceAll("(?<=\\d),(?=\\d)", "{,}") : base)
                + (symbol.subscript().isEmpty() ? "" : "_{" + letters(symbol.subscript()) + "}")
                + (symbol.superscript().isEmpty() ? "" : "^{" + letters(symbol.superscript()) + "}");
    }

    private static String letters(String text) {
        return EquationLines.tokens(text)
                .map(LatexMath::token)
                .collect(Collectors.joining())
                .strip();
    }

    private static String token(String token) {
        if (token.matches("[A-Za-z\\d.,+=/()\\[\\]<>|*-]+")) {
            return token;
        }
        String source = LatexText.escape(token);
        // A Greek letter or a sign comes as a formula of its own.
        return source.matches("\\$[^$]+\\$")
                ? source.substring(1, source.length() - 1) + " "
                : SIGNS.getOrDefault(token, text(token));
    }

    private static String text(String text) {
        return "\\text{" + LatexText.escape(text) + "}";
    }
}
