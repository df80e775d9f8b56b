package org.poolbench.expr;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.poolbench.expr.Lexer.Kind;
import org.poolbench.expr.Lexer.Token;
import org.poolbench.panel.Names;

/** An expression with the text it was typed as: one entry of a list of regressors, or a condition. */
public record Term(String text, Expr expr) {
    public static final Term CONSTANT = parse("c");

    public static Term parse(String text) {
        return new Term(text.strip(), Parser.parse(text.strip()));
    }

    /** Spaces outside brackets separate the terms, and a range of lags gives several. */
    public static List<Term> parseList(String text) {
        return Syntax.words(text).stream()
                .flatMap(word -> LagRange.expand(word).stream())
                .map(Term::parse)
                .toList();
    }

    public static String write(List<Term> terms) {
        return terms.stream().map(Term::word).collect(Collectors.joining(" "));
    }

    public boolean isConstant() {
        return expr instanceof Expr.Name name && name.name().equalsIgnoreCase("c");
    }

    public boolean isCallOf(String function) {
        return expr instanceof Expr.Call call && call.name().equalsIgnoreCase(function);
    }

    /** The text of each argument, for a term that is a call. */
    public List<String> arguments() {
        int open = text.indexOf(
                '(', text.length() - text.replaceFirst("^[(\\s]+", "").length());
        return Syntax.items(text.substring(open + 1, Syntax.closingBracket(text, open)));
    }

    /** The text in a form that stays one term in a list. */
    public String word() {
        if (Syntax.words(text).size() == 1) {
            return text;
        }
        boolean hasWordOperator = Lexer.tokens(text).stream().anyMatch(Term::isWordOperator);
        return hasWordOperator ? "(" + text + ")" : join(this::source);
    }

    /** The text without {@code ?} or spaces, which names the term in JSON. */
    public String key() {
        return isConstant() ? "c" : join(token -> token.kind() == Kind.NAME ? token.value() : source(token));
    }

    public boolean isSameAs(Term other) {
        return Names.fold(key()).equals(Names.fold(other.key()));
    }

    /** The term as EViews prints it, such as {@code LOG(GSP?)}. */
    public String label() {
        List<Token> tokens = Lexer.tokens(text);
        return join(token -> {
                    if (token.kind() != Kind.NAME) {
                        return source(token);
                    }
                    String upper = token.value().toUpperCase(Locale.ROOT);
                    if (isWordOperator(token)) {
                        return " " + upper + " ";
                    }
                    return isSeries(token, tokens) ? upper + "?" : upper;
                })
                .strip();
    }

    /** The folded names of the series and key columns that the term reads. */
    public Set<String> seriesNames() {
        return namesIn(text);
    }

    /** The same text with one name in place of another. A function of that name, and quoted text, are left alone. */
    public static String renaming(String text, String from, String to) {
        List<Token> tokens = Lexer.tokens(text);
        StringBuilder renamed = new StringBuilder(text);
        for (int i = tokens.size() - 1; i >= 0; i--) {
            Token token = tokens.get(i);
            if (isSeries(token, tokens) && Names.fold(token.value()).equals(Names.fold(from))) {
                renamed.replace(token.start(), token.start() + token.value().length(), to);
            }
        }
        return renamed.toString();
    }

    /** The folded names in any list of expressions. */
    public static Set<String> namesIn(String text) {
        List<Token> tokens = Lexer.tokens(text);
        return tokens.stream()
                .filter(token -> isSeries(token, tokens))
                .map(token -> Names.fold(token.value()))
                .collect(Collectors.toSet());
    }

    public Term inside(String function) {
        return parse(function + "(" + text + ")");
    }

    public Term squared() {
        return parse(asFactor() + "^2");
    }

    public Term times(Term other) {
        return parse(asFactor() + "*" + other.asFactor());
    }

    private String asFactor() {
        return expr instanceof Expr.Name || expr instanceof Expr.Call ? text : "(" + text + ")";
    }

    /** The term one period earlier. */
    public Term lagged() {
        if (expr instanceof Expr.Name name && !name.name().startsWith("@")) {
            return parse(text + "(-1)");
        }
        if (expr instanceof Expr.Call call
                && call.arguments().size() == 1
                && text.endsWith(")")
                && !text.startsWith("(")) {
            String head = text.substring(0, text.indexOf('('));
            OptionalInt steps = call.arguments().get(0).wholeNumber();
            if (steps.isPresent()) {
                return parse(head + "(" + (steps.getAsInt() - 1) + ")");
            }
            if (!head.startsWith("@")) {
                return parse(text.substring(head.length() + 1, text.length() - 1))
                        .lagged()
                        .inside(head);
            }
        }
        return parse("@lag(" + text + ",1)");
    }

    private static boolean isWordOperator(Token token) {
        return token.is("and") || token.is("or") || token.is("not");
    }

    private static boolean isSeries(Token token, List<Token> tokens) {
        if (token.kind() != Kind.NAME
                || Names.isReserved(token.value())
                || token.value().startsWith("@")) {
            return false;
        }
        if (Builtin.find(token.value()).isEmpty() && !token.is("ar")) {
            return true;
        }
        List<Token> after = tokens.subList(tokens.indexOf(token) + 1, tokens.size());
        return !after.get(0).is("(")
                || (after.get(1).is("-")
                        && after.get(2).kind() == Kind.NUMBER
                        && after.get(3).is(")"));
    }

    private String source(Token token) {
        return text.substring(token.start(), token.end());
    }

    private String join(Function<Token, String> spelling) {
        return Lexer.tokens(text).stream().map(spelling).collect(Collectors.joining());
    }
}
