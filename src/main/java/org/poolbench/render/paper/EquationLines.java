package org.poolbench.render.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Symbol;
import org.poolbench.render.layout.TextWidth;

/** Breaks an equation before a plus sign wherever it would run into its number. */
final class EquationLines {
    /** In ems of Times at 12 points. Mathematical fonts are wider, and the number needs room on both sides. */
    private static final double ROOM = 30;

    private static final double SCRIPT_SIZE = 0.75;
    private static final double OPERATOR_SPACE = 0.5;
    private static final double SYMBOL_SPACE = 0.1;

    private static final Pattern TOKEN = Pattern.compile("\\d+(\\.\\d+)?|\\P{M}\\p{M}*");

    private EquationLines() {}

    /** The lines are as even as their number allows, and hold the equals and plus signs. */
    static List<List<Symbol>> of(Part.Equation equation) {
        List<List<Symbol>> pieces = new ArrayList<>();
        for (List<Symbol> addend : equation.addends()) {
            List<Symbol> piece = new ArrayList<>();
            if (pieces.isEmpty()) {
                piece.addAll(equation.left());
                piece.add(Symbol.plain("="));
            } else if (addend.isEmpty() || !isOperator(addend.get(0))) {
                piece.add(Symbol.plain("+"));
            }
            piece.addAll(addend);
            pieces.add(piece);
        }
        int count = fill(pieces, ROOM).size();
        double room = ROOM;
        while (count > 1 && room > 1 && fill(pieces, room - 1).size() == count) {
            room--;
        }
        return pieces.isEmpty() ? List.of(equation.left()) : fill(pieces, room);
    }

    private static List<List<Symbol>> fill(List<List<Symbol>> pieces, double room) {
        List<List<Symbol>> lines = new ArrayList<>();
        for (List<Symbol> piece : pieces) {
            if (lines.isEmpty() || width(lines.get(lines.size() - 1)) + width(piece) > room) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).addAll(piece);
        }
        return lines;
    }

    private static double width(List<Symbol> symbols) {
        return symbols.stream()
                .mapToDouble(symbol -> TextWidth.of(symbol.text())
                        + SCRIPT_SIZE * Math.max(TextWidth.of(symbol.subscript()), TextWidth.of(symbol.superscript()))
                        + (isOperator(symbol) ? OPERATOR_SPACE : SYMBOL_SPACE))
                .sum();
    }

    static boolean isOperator(Symbol symbol) {
        return symbol.style() == Symbol.Style.PLAIN && symbol.text().strip().matches("[=+−×·/-]");
    }

    /** Whether it is a function's name, such as ln. */
    static boolean isWord(Symbol symbol) {
        return symbol.style() == Symbol.Style.PLAIN && symbol.text().matches(".*[A-Za-z].*");
    }

    /** Whether a thin space must part the symbol from the one before it, as it does a coefficient from a name. */
    static boolean isSpaced(List<Symbol> line, int index) {
        if (index == 0) {
            return false;
        }
        Symbol before = line.get(index - 1);
        Symbol symbol = line.get(index);
        boolean worded = symbol.style() == Symbol.Style.NAME || isWord(symbol);
        boolean opens = before.style() == Symbol.Style.PLAIN && before.text().matches(".*[(\\[Δ ]");
        return !opens && !isOperator(before) && (worded || (isWord(before) && symbol.style() == Symbol.Style.LETTER));
    }

    /** The numbers and the single characters of a script or of a run of letters. */
    static Stream<String> tokens(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group);
    }
}
