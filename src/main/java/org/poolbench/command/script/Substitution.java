package org.poolbench.command.script;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Parser;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.Names;
import org.poolbench.workfile.Workspace;

/** Writes the values of variables into the text of a command. */
public final class Substitution {
    private static final Pattern BRACED = Pattern.compile("\\{([!%][\\p{L}\\p{N}_]+)}");
    private static final Pattern REFERENCE = Pattern.compile(
            "\"[^\"]*\"|(?<![\\p{L}\\p{N}_.@])([!%]?[\\p{L}_][\\p{L}\\p{N}_]*(?:\\.@[a-zA-Z0-9]+)?)(?![\\p{L}\\p{N}_?])(\\([^()]*\\))?");

    private Substitution() {}

    /** {%x} and {!i} stand for their text anywhere, even inside a name. */
    public static String ofBraces(String text, Workspace workspace) {
        return text.indexOf('{') < 0
                ? text
                : BRACED.matcher(text)
                        .replaceAll(match -> Matcher.quoteReplacement(
                                Calculator.text(new Calculator(workspace).evaluate(new Expr.Name(match.group(1))))));
    }

    /** In a command on series, control variables, scalars, elements and results of equations become their values. */
    public static String ofValues(String text, Workspace workspace) {
        if (workspace.variables().isEmpty() && text.indexOf('!') < 0 && !text.contains(".@")) {
            return text;
        }
        return REFERENCE
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null ? match.group() : replacement(match, workspace)));
    }

    /** Among options only control variables are filled in, since an option's word may also name a scalar. */
    public static String ofOptionValues(String options, Workspace workspace) {
        return ofBraces(options.replaceAll("(?<==)\\s*([!%][\\p{L}\\p{N}_]+)(?=\\s*(,|$))", "{$1}"), workspace);
    }

    private static String replacement(MatchResult match, Workspace workspace) {
        String name = match.group(1);
        String brackets = Objects.toString(match.group(2), "");
        boolean series = workspace.data().filter(panel -> panel.has(name)).isPresent();
        if (series || (Names.isUsable(name) && workspace.findVariable(name).isEmpty()) || Names.isReserved(name)) {
            return name + ofValues(brackets, workspace);
        }
        Calculator calculator = new Calculator(workspace);
        if (name.startsWith("%")) {
            return Calculator.text(calculator.evaluate(new Expr.Name(name))) + ofValues(brackets, workspace);
        }
        double value = calculator.number(Parser.parse(match.group()));
        return Double.isNaN(value) ? "na" : value < 0 ? "(" + Decimals.shortest(value) + ")" : Decimals.shortest(value);
    }
}
