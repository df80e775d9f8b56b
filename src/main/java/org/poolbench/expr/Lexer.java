package org.poolbench.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/** Cuts the text of an expression into tokens. */
final class Lexer {
    enum Kind {
        NUMBER,
        NAME,
        QUOTED,
        SYMBOL,
        END
    }

    /** @param value a name without its {@code ?}, or quoted text without its quotes */
    record Token(Kind kind, String value, int start, int end) {
        boolean is(String symbolOrWord) {
            return (kind == Kind.SYMBOL || kind == Kind.NAME) && value.equalsIgnoreCase(symbolOrWord);
        }
    }

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern SYMBOL = Pattern.compile("<>|<=|>=|[-+*/^=<>(),]");

    private final String text;

    private Lexer(String text) {
        this.text = text;
    }

    /** The tokens, followed by one of kind {@code END}. */
    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            if (Names.isSpace(text.charAt(at))) {
                at++;
            } else {
                Token token = lexer.token(at);
                tokens.add(token);
                at = token.end();
            }
        }
        tokens.add(new Token(Kind.END, "", at, at));
        return tokens;
    }

    private Token token(int start) {
        int first = text.codePointAt(start);
        if (first == '"') {
            return quoted(start);
        }
        if (Names.isStart(first) || first == '@' || first == '!' || first == '%') {
            return name(start);
        }
        Matcher match = NUMBER.matcher(text).region(start, text.length());
        if (match.lookingAt()) {
            return new Token(Kind.NUMBER, match.group(), start, match.end());
        }
        if (match.usePattern(SYMBOL).lookingAt()) {
            return new Token(Kind.SYMBOL, match.group(), start, match.end());
        }
        throw UserError.of("expr.strange-character", Character.toString(first), text)
                .at(text, start);
    }

    private Token quoted(int start) {
        int close = Syntax.closingQuote(text, start);
        return new Token(Kind.QUOTED, Syntax.unquote(text.substring(start, close + 1)), start, close + 1);
    }

    /** A name may go on with a member, as in {@code p.@coefs}, or with a unit, as in {@code capital[GM]}. */
    private Token name(int start) {
        int at = text.offsetByCodePoints(start, 1);
        while (at < text.length()) {
            if (text.startsWith(".@", at)) {
                at += 2;
            } else if (Names.isPart(text.codePointAt(at))) {
                at = text.offsetByCodePoints(at, 1);
            } else {
                break;
            }
        }
        String name = text.substring(start, at);
        if (text.startsWith("?", at)) {
            at++;
        }
        int close = text.startsWith("[", at) ? text.indexOf(']', at) : -1;
        return close < 0
                ? new Token(Kind.NAME, name, start, at)
                : new Token(Kind.NAME, name + text.substring(at, close + 1), start, close + 1);
    }
}
